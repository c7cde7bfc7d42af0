// The page's own words around a plan. Nothing here may claim more than the solver has shown.
import { actionOf, type Contract, type Line, type Notice, type Plan } from "#wasm";
import { callWorded } from "../api/runtime.ts";
import type { Answer } from "../state/solver.ts";
import { type Futures, isCut } from "../state/work.ts";
import type { Account } from "./account.ts";
import type { Format } from "./format.ts";

/** "Outsource 420 MW", as Rust words it, for a volume that `plan` does not sign. */
export function actionFor({ wording }: Format, volume: number, { units }: Plan): string {
  return callWorded(wording, () => actionOf(volume, units.volume));
}

/** A plan, or a point that a search has found. */
export type Searched = Pick<Plan, "status"> & Partial<Pick<Plan, "stopped">>;

export function isProven({ status, stopped }: Searched): boolean {
  return status === "optimal" && stopped !== "evaluated";
}

export function proofLabel(plan: Searched): string {
  if (plan.stopped === "evaluated") return "Priced only";
  return plan.status === "optimal" ? "Proven best" : "Best found";
}

const FOR_HEADLINE = [
  "little-recurs",
  "season-unseen",
  "days-unseen",
  "hours-differ",
  "level-moved",
  "dates-not-ahead",
];

/** Whether a notice qualifies the answer itself, and so stands beside the headline. */
export function isForHeadline({ code }: Notice): boolean {
  return FOR_HEADLINE.includes(code);
}

/** What must be read with the headline. */
export function remarksOn(account: Account, { plan, notices }: Answer): string[] {
  const weighty = [...notices, ...plan.notices].filter(isForHeadline).map(({ message }) => message);
  return [...account.summary(plan).remarks, ...weighty];
}

/** The stretch of time that a plan's costs are for. */
export function horizonOf({ from }: Futures): string {
  if (from === "ahead") return "the dates ahead";
  return isCut(from) ? `an average ${from}` : "the whole horizon";
}

/** When a contract delivers. A week or a year that was cut from history stands for any. */
export function datesOf({ work }: Answer, { dates }: Contract): string | undefined {
  return isCut(work.futures.from) ? undefined : dates;
}

/** The dates of all these contracts, if they are the same, and so need saying only once. */
export function sharedDates(answer: Answer, contracts: Contract[]): string | undefined {
  const [first, ...others] = contracts.map((contract) => datesOf(answer, contract));
  return others.length > 0 && others.every((dates) => dates === first) ? first : undefined;
}

export function scenarioName({ plan, scenarioNames }: Answer, index: number): string {
  return scenarioNames[index] ?? plan.scenarios[index]?.name ?? "";
}

/** Names the worst scenario. It is empty unless there are several. */
export function worstCase(answer: Answer): string {
  const { spread, scenarios } = answer.plan;
  if (!spread || scenarios.length < 2) return "";
  const [after, before] = [spread.plan, spread.baseline].map((it) =>
    scenarioName(answer, it.worst),
  );
  return spread.plan.worst === spread.baseline.worst
    ? `The worst scenario is “${after}”.`
    : `The worst scenario is “${after}” with this plan, and “${before}” without.`;
}

export interface Figure extends Line {
  unit: string;
}

/** The plan's cost or imbalance, beside that of doing nothing. */
export function keyFigures(account: Account, { plan, work }: Answer): Figure[] {
  const { before, after, saving, unit } = account.summary(plan).key;
  const terms = account.keyTerms;
  const { from } = work.futures;
  const expected = `Expected ${terms.noun}${isCut(from) ? `, a ${from}` : ""}`;
  return [
    { label: terms.before, value: before, unit },
    { label: plan.scenarios.length > 1 ? expected : terms.after, value: after, unit },
    { label: terms.saving, value: saving, unit },
  ];
}

export interface Breakdown {
  title: string;
  /** The last is the total. */
  lines: Line[];
}

export function breakdownOf(account: Account, plan: Plan): Breakdown {
  const lines = account.summary(plan).parts;
  return {
    title: `Where the ${account.terms.noun} comes from`,
    lines: lines.map(({ label, value }) => ({ label, value: account.withUnit(value) })),
  };
}

export function periodName(
  format: Format,
  period: number,
  times: string[] | undefined,
  byDay: boolean,
): string {
  const time = times?.[period];
  if (time === undefined) return `Period ${format.exact(period + 1)}`;
  return byDay ? format.date(time) : format.moment(time);
}
