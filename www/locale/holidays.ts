// Holidays as they are typed and read.
import { regionOf } from "../state/holidays.ts";
import type { Format } from "./format.ts";

/** 30 February would be read as a day in March, and so come back changed. */
function isDate(text: string): boolean {
  return new Date(`${text}T00:00Z`).toJSON()?.slice(0, 10) === text;
}

export function parseHolidays(text: string): string[] {
  const all = text
    .toUpperCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  const odd = all.find((it) => !isDate(it) && !regionOf(it));
  if (odd === undefined) return all;
  throw new Error(
    `“${odd}” is no date or known region. Pick a country, or type dates as year-month-day, such as 2025-12-25, 2026-01-01.`,
  );
}

export function holidayWords(format: Format, holidays: string[]): string {
  return holidays.map((it) => regionOf(it)?.name ?? format.date(it)).join("; ");
}
