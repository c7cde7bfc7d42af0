// A plan as spreadsheets. Each function takes a request and a plan of that request.
import type { Assumption, CsvOptions, Plan, ReportOptions, Request } from "#wasm";
import * as wasm from "#wasm";
import { recordOf } from "./plan-record.ts";
import { call } from "./runtime.ts";

export type { Assumption, CsvOptions, ReportOptions };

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
  options?: ReportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const tables = await call(() => wasm.workbookTables(request, recordOf(plan), options));
  return (await wasm.writeWorkbook(tables)) as Uint8Array<ArrayBuffer>;
}

/** Everything that the plan rests on, in words and with the defaults filled in. */
export function assumptions(
  request: Request,
  plan: Plan,
  options?: ReportOptions,
): Promise<Assumption[]> {
  return call(() => wasm.assumptions(request, recordOf(plan), options));
}

/** Those of the assumptions in which the models differ: the offers and the store. */
export function modelAssumptions(request: Request): Promise<Assumption[]> {
  return call(() => wasm.modelAssumptions(request));
}
