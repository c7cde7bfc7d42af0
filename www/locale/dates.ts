// Which dates a plan is for.
import { clockIn, DAY_SECONDS } from "../state/clock.ts";
import { isPast } from "../state/outlook.ts";
import { aheadOf, isCut, type Work } from "../state/work.ts";
import type { Format } from "./format.ts";

export interface DatesWords {
  isPast: boolean;
  lead: string;
  rest: string;
}

/** Nothing where the data's own dates are still to come, or are a sample's. */
export function datesWords(format: Format, work: Work): DatesWords | undefined {
  const { times, summary } = work.data;
  const [first, last] = [times?.[0], times?.at(-1)];
  if (!first || !last) return undefined;
  const [ahead, history] = [aheadOf(work), format.dates(first, last)];
  if (ahead) {
    const { from, to, growth } = ahead;
    const size = `${format.exact(100 * Math.abs(growth))}%`;
    const change = growth === 0 ? "no growth" : `${size} ${growth > 0 ? "more" : "less"} work`;
    const over = isPast(to) ? " These dates have passed." : "";
    const isLong = (clockIn(work.data)?.seconds ?? 0) > DAY_SECONDS;
    const [noun, which] = isLong ? ["period", "the periods that start in "] : ["day", ""];
    const rest = `Each ${noun} draws on like ${noun}s of ${history}, with ${change}.${over}`;
    return { isPast: false, lead: `Contracts for ${which}${format.dates(from, to)}.`, rest };
  }
  if (summary || !isPast(last)) return undefined;
  const { from } = work.futures;
  const lead = `This plan is for ${isCut(from) ? `an average ${from} of ` : ""}past dates: ${history}.`;
  return { isPast: true, lead, rest: "" };
}
