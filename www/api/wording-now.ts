// The wording of the call that is being made. A function that awaits must take it beforehand.
import type { Wording } from "#planner";

let now: Wording | undefined;

export function wordingNow(): Wording | undefined {
  return now;
}

/** Runs `work` in this wording, up to its first `await`. */
export function inWording<T>(wording: Wording | undefined, work: () => T): T {
  const before = now;
  now = wording;
  try {
    return work();
  } finally {
    now = before;
  }
}
