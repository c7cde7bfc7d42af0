import type { HolidayRegion, HolidayRequest } from "#wasm";
import * as wasm from "#wasm";
import { call } from "./runtime.ts";

export type { HolidayRegion, HolidayRequest };

/** The codes that `holidays` takes: each country, followed by its regions. */
export function holidayRegions(): Promise<HolidayRegion[]> {
  return call(() => wasm.holidayRegions());
}

/** The holidays from `from` to `to`, both inclusive, in order, as dates like `2025-12-25`. */
export function holidayDates(request: HolidayRequest): Promise<string[]> {
  return call(() => wasm.holidayDates(request));
}
