// What the reader's options are called on the page.
import type { ReadOptions } from "#wasm";

export const READ_LABELS = {
  sheet: "Sheet",
  valueColumn: "Workload column",
  separator: "Separator",
  decimalMark: "Decimal mark",
  dateOrder: "Date order",
  stamps: "Times mark",
  headerRow: "Header line",
  layout: "Time runs",
  encoding: "Text encoding",
  missing: "Blank values",
  repeats: "Rows with the same time",
  timeColumns: "Time columns",
  from: "From date",
  to: "To date",
  merge: "Merge periods into",
  filter: "Rows by",
} satisfies Partial<Record<keyof ReadOptions, string>>;
