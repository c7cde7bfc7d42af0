// Reading a workload from CSV, pasted cells or a workbook.
import type { Reading, ReadOptions, Remedy, Workload } from "#wasm";
import * as wasm from "#wasm";
import { bytesOf } from "./bytes.ts";
import { badField, type EvenkeelError } from "./errors.ts";
import type { FileContent } from "./project.ts";
import { call } from "./runtime.ts";
import { inWording, wordingNow } from "./wording-now.ts";

export type {
  ColumnRole,
  DateOrder,
  DecimalMark,
  LabelColumn,
  Layout,
  Merge,
  MergeBy,
  MergeInto,
  Missing,
  PeriodLength,
  Preview,
  PreviewColumn,
  PreviewRow,
  Reading,
  ReadOptions,
  Remedy,
  Repeats,
  RowRole,
  Stamps,
  Workload,
} from "#wasm";

/** What `readWorkload` rejects with when the file or an option is at fault. */
export interface ReadError extends EvenkeelError {
  /** Ways out, the likeliest first. Lay a remedy's `options` over those that were given. */
  remedies: Remedy[];
  /** The guesses and the preview, as far as the reader came. */
  reading: Reading;
}

/** Reads one series of periods. Whatever it detects, an option overrides. */
export async function readWorkload(
  file: FileContent | Blob,
  options?: ReadOptions,
): Promise<Workload> {
  if (file instanceof Blob) {
    const wording = wordingNow();
    await checkFileSize(file.size);
    const bytes = await file.arrayBuffer();
    return inWording(wording, () => readWorkload(bytes, options));
  }
  return call(() => {
    // Checked first, because the call copies the bytes into the module's memory.
    if (typeof file === "string") wasm.checkFileSize(file.length);
    const bytes = bytesOf(file, "file");
    wasm.checkFileSize(bytes.length);
    return wasm.readWorkload(bytes, options);
  });
}

/** Rejects with `too-large` if a file of this many bytes would be refused, so it need not be loaded. */
export function checkFileSize(bytes: number): Promise<void> {
  return call(() => {
    if (typeof bytes !== "number" || !(bytes >= 0))
      throw badField("bytes", "must be a number from 0 up.");
    wasm.checkFileSize(bytes);
  });
}
