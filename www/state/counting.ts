// Whether costs count by the hour or by the period.
import { formWithCounting, type Per, usualPer } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { clockIn } from "./clock.ts";
import { formOf, withForm } from "./form.ts";
import { formsOf } from "./units.ts";
import { unitOf, type Work } from "./work.ts";

export function perOf({ settings }: Work): Per {
  return settings.per ?? "period";
}

export function isPerChosen({ edited }: Work): boolean {
  return edited.includes("per");
}

/** `recounted` has the paths of the entries that now mean something else. */
export function withPer(
  work: Work,
  per: Per | undefined,
  isChosen: boolean,
): { work: Work; recounted: string[] } {
  const counting = { per, isChosen, clock: clockIn(work.data) };
  const { revised, recounted } = callNow(() => formWithCounting(formOf(work), counting));
  return { work: withForm(work, revised), recounted };
}

/** Counts as the unit suggests. */
export function withUsualPer(work: Work): Work {
  const per = callNow(() => usualPer(unitOf(work), !!work.data.times));
  return per === work.settings.per ? work : withPer(work, per, false).work;
}

/** For a host's request that has no `per`, and so means by the period. What was chosen stays. */
export function withUnstatedPer(work: Work): Work {
  return isPerChosen(work) || !work.settings.per ? work : withPer(work, undefined, false).work;
}

/** Why the planner should say how costs count, if there is a reason. A sample knows its own. */
export function doubtAboutPer(work: Work): "unknown unit" | "rate by the period" | undefined {
  if (!work.data.times || work.data.summary || isPerChosen(work)) return undefined;
  const { isRate, isAmount } = formsOf(unitOf(work));
  if (isRate) return perOf(work) === "hour" ? undefined : "rate by the period";
  return isAmount ? undefined : "unknown unit";
}
