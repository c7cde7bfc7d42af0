import { type Clock, clockOf, type Request } from "#wasm";
import { callNow } from "../api/runtime.ts";

export const DAY_SECONDS = 86_400;

const known = new WeakMap<string[], Clock | undefined>();

/** Where the periods start and how long they are, if they have times. */
export function clockIn({
  times,
  timeAxis,
}: Pick<Request, "times" | "timeAxis">): Clock | undefined {
  if (!times) return undefined;
  if (known.has(times)) return known.get(times);
  const step = timeAxis?.step;
  // Where the axis states its step, a year of times need not be copied for Rust to find it.
  const lines = (step ? times[0] : times.join("\n")) ?? "";
  const clock = callNow(() => clockOf(lines, step ? { step } : undefined));
  known.set(times, clock);
  return clock;
}
