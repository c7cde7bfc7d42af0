// "#wasm": every binding and type from Rust, whichever module holds it.
import type { ReadOptions, Workload } from "#planner";
import * as reader from "#reader";
import * as writer from "#workbook";
import { callAside } from "./runtime.ts";
import { wordingNow } from "./wording-now.ts";

export * from "#planner";
export { refuseLargeFile as checkFileSize } from "#planner";

export function readWorkload(bytes: Uint8Array, options?: ReadOptions): Promise<Workload> {
  const wording = wordingNow();
  return callAside("evenkeel-reader", reader, () => {
    reader.useWording(wording);
    return reader.readWorkload(bytes, options);
  });
}

export function writeWorkbook(tables: Uint8Array): Promise<Uint8Array> {
  return callAside("evenkeel-workbook", writer, () => writer.writeWorkbook(tables));
}
