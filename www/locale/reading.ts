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
} satisfies Partial<Record<keyof ReadOptions, string>>;

const LABELS = new Map<string, string>(Object.entries(READ_LABELS));

/** The reader's complaint, pointing to the page's controls where it names the API's options. */
export function withReadLabels(message: string, field: string | undefined): string {
  const quoted = (option: string): string =>
    LABELS.has(option) ? `“${LABELS.get(option)}”` : option;
  const setting = /\b([Ss])et (\w+)(?: to "[^"]*"(?:(?:,| or) "[^"]*")*)?/g;
  const option = field?.split(/[.[]/)[0] ?? "";
  const named =
    field && message.startsWith(`${field} `)
      ? quoted(option) + message.slice(field.length)
      : message;
  return named
    .replace(setting, (whole, initial: string, name: string) =>
      LABELS.has(name) ? `${initial}et ${quoted(name)}` : whole,
    )
    .replace(/\b[a-z]+[A-Z]\w+\b(?!")/g, quoted);
}
