// Holidays are entered once, for looking ahead and for every offer that has none of its own.
import { type Family, type HolidayRegion, holidayRegions } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { familiesOf, type Work } from "./work.ts";

let known: HolidayRegion[] | undefined;

/** Each country, followed by its regions. */
export function regions(): HolidayRegion[] {
  known ??= callNow(holidayRegions);
  return known;
}

export function regionOf(code: string | undefined): HolidayRegion | undefined {
  return regions().find((region) => region.code === code);
}

/** A block is an exchange's product, whose hours the planner's own holidays do not change. */
export function mayShareHolidays({ kind, hours }: Family): boolean {
  return kind === "calendar" || !!hours;
}

/** Where in the request the work's holidays go. */
export function pathsForHolidays({ settings, holidays }: Work): string[] {
  if (holidays.length === 0) return [];
  return familiesOf(settings).flatMap((family, index) =>
    mayShareHolidays(family) && !family.holidays ? [`families[${index}].holidays`] : [],
  );
}

/** Those on which the workload differs. A host and earlier work give them only to the calendar. */
export function workloadHolidays({ settings, holidays }: Work): string[] {
  if (holidays.length > 0) return holidays;
  return familiesOf(settings).find(({ kind }) => kind === "calendar")?.holidays ?? holidays;
}
