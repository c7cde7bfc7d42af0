// A plan as spreadsheets. Each function takes a request and a plan of that request.
import type { Assumption, CsvOptions, Plan, Request } from "#wasm";
import * as wasm from "#wasm";
import instantiateWriter, { __wbg_reset_state as resetWriter, writeWorkbook } from "#workbook";
import { failure, messageOf } from "./errors.ts";
import { loadModule } from "./modules.ts";
import { recordOf } from "./plan-record.ts";
import { call } from "./runtime.ts";

export type { Assumption, CsvOptions };

/** The contracts as CSV, one a row. */
export function exportContracts(
  request: Request,
  plan: Plan,
  options?: CsvOptions,
): Promise<string> {
  return call(() => wasm.exportContracts(request, recordOf(plan), options));
}

/** What happens in each period as CSV, one a row. */
export function exportSchedule(
  request: Request,
  plan: Plan,
  options?: CsvOptions,
): Promise<string> {
  return call(() => wasm.exportSchedule(request, recordOf(plan), options));
}

/** An xlsx workbook with the contracts, the costs, the schedule and the assumptions. */
export async function exportWorkbook(
  request: Request,
  plan: Plan,
): Promise<Uint8Array<ArrayBuffer>> {
  const tables = await call(() => wasm.workbookTables(request, recordOf(plan)));
  await instantiateWriter({ module_or_path: await loadModule("evenkeel-workbook") });
  try {
    return writeWorkbook(tables) as Uint8Array<ArrayBuffer>;
  } catch (error) {
    const advice = "Export the schedule as CSV, or merge the periods";
    throw failure("crashed", `The workbook could not be written. ${advice}. (${messageOf(error)})`);
  } finally {
    // An instance never gives memory back, but a fresh one has taken none.
    resetWriter();
  }
}

/** Everything that the plan rests on, in words and with the defaults filled in. */
export function assumptions(request: Request, plan: Plan): Promise<Assumption[]> {
  return call(() => wasm.assumptions(request, recordOf(plan)));
}
