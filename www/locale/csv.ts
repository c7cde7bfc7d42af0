// How a spreadsheet expects CSV to be written, which depends on where it is set up.
import type { CsvOptions } from "#wasm";

export const CSV_STYLES = {
  "comma-point": { label: "Commas, decimal points", separator: ",", decimalMark: "point" },
  "semicolon-point": { label: "Semicolons, decimal points", separator: ";", decimalMark: "point" },
  "semicolon-comma": { label: "Semicolons, decimal commas", separator: ";", decimalMark: "comma" },
  "tab-point": { label: "Tabs, decimal points", separator: "\t", decimalMark: "point" },
  "tab-comma": { label: "Tabs, decimal commas", separator: "\t", decimalMark: "comma" },
} as const satisfies Record<string, CsvOptions & { label: string }>;

export type CsvStyle = keyof typeof CSV_STYLES;

export function csvStyleNamed(name: string | undefined): CsvStyle | undefined {
  return (Object.keys(CSV_STYLES) as CsvStyle[]).find((style) => style === name);
}

/** `Intl` has no list separator. These regions use semicolons although their decimals follow a point. */
const SEMICOLON_REGIONS = ["CH", "LI"];

export function usualCsvStyle(locale: string): CsvStyle {
  if ((0.5).toLocaleString(locale).includes(",")) return "semicolon-comma";
  const { region = "" } = new Intl.Locale(locale).maximize();
  return SEMICOLON_REGIONS.includes(region) ? "semicolon-point" : "comma-point";
}
