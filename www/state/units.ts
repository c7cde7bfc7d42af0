// What Rust makes of a unit, and a dataset's amounts as rates or its rates as amounts.
import { Converter, type Per, type Scenario, type UnitForms, unitForms } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { clockIn } from "./clock.ts";
import type { Periods } from "./work.ts";

export function formsOf(unit: string | null | undefined): UnitForms {
  return callNow(() => unitForms(unit));
}

export function convertedUnit(unit: string | null | undefined, into: Per): string | undefined {
  return unit ? formsOf(unit)[into === "hour" ? "rate" : "amount"] : undefined;
}

/** Lends `use` a converter for these periods, which must have times. */
export function converting<T>(
  { times, timeAxis }: Periods,
  into: Per,
  use: (converter: Converter) => T,
): T {
  return callNow(() => {
    const converter = new Converter(times?.join("\n") ?? "", timeAxis ?? undefined, into);
    try {
      return use(converter);
    } finally {
      converter.free();
    }
  });
}

export function convertedSeries(periods: Periods, into: Per, values: number[]): number[] {
  return converting(periods, into, (it) => Array.from(it.series(new Float64Array(values))));
}

/** Its work and its limits on the spot market. Its prices mean what they did. */
export function convertedScenario(periods: Periods, into: Per, scenario: Scenario): Scenario {
  return converting(periods, into, (it) => {
    const series = (values: number[]): number[] => Array.from(it.series(new Float64Array(values)));
    const spot = scenario.spot && { ...scenario.spot };
    for (const side of ["buyLimit", "sellLimit"] as const) {
      const limit = spot?.[side];
      if (spot && limit) spot[side] = Array.isArray(limit) ? series(limit) : it.figure(limit);
    }
    return { ...scenario, workload: series(scenario.workload), ...(spot && { spot }) };
  });
}

/** The seconds that the data covers of a usual period, or 0 where nothing shows it. */
export function usualSeconds(periods: Periods): number {
  if (!periods.timeAxis?.covered) return clockIn(periods)?.seconds ?? 0;
  return converting(periods, "hour", (it) => it.usualCover());
}
