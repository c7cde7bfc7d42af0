// A plan in plain words. Nothing here may claim more than the solver has shown.
import { actionOf, type Plan, type Request } from "#wasm";
import { callWorded } from "../api/runtime.ts";
import { defaultAt } from "../state/defaults.ts";
import { type Futures, isCut } from "../state/work.ts";
import type { Format } from "./format.ts";

/** "Outsource 420 MW", as Rust words it, for a volume that no plan signs. */
export function actionFor({ wording }: Format, volume: number, { unit }: Request): string {
  return callWorded(wording, () => actionOf(volume, unit));
}

export function headline(format: Format, plan: Plan, request: Request): string {
  const { contracts, saving, savingShare } = plan;
  if (contracts.length === 0) {
    const isLevel = [plan.periods.idle, plan.periods.unmet].every((left) =>
      left.every((amount) => amount === 0),
    );
    if (isLevel && plan.baseline === 0) return "The workload is level without any contract";
    if (request.maxContracts === 0)
      return `With no contracts, the cost is ${format.cost(plan.cost.total)}`;
    return plan.status === "optimal"
      ? "No contract on offer is worth signing"
      : "No contract that saves money was found";
  }
  const verb = (word: string): string =>
    `${format.count(contracts.length, "contract")} ${word}${contracts.length === 1 ? "s" : ""}`;
  if (saving < 0) return `${verb("cost")} ${format.cost(-saving)} more than doing nothing`;
  if (savingShare === null || savingShare > 1 + 1e-9)
    return `${verb("save")} ${format.cost(saving)} against doing nothing`;
  return `${verb("cut")} the cost of imbalance by ${format.share(savingShare)}`;
}

export function isProven({ status, stopped }: Plan): boolean {
  return status === "optimal" && stopped !== "evaluated";
}

export function proofLabel(plan: Plan): string {
  if (plan.stopped === "evaluated") return "Priced only";
  return plan.status === "optimal" ? "Proven best" : "Best found";
}

/** What is known of how far from the best the plan is. */
export function proofDetail(format: Format, plan: Plan): string {
  if (plan.stopped === "evaluated")
    return "Exactly these contracts, with no search for better ones.";
  if (plan.status === "optimal") {
    // A proof that is looser than the default is named as such.
    return plan.gap > (defaultAt("solver.gap") ?? 0)
      ? `No plan with these offers and limits is more than ${format.shareAtMost(plan.gap)} cheaper.`
      : "No plan with these offers and limits costs less.";
  }
  const why =
    { "time-limit": "The time ran out. ", aborted: "You stopped the search. " }[
      plan.stopped as string
    ] ?? "";
  const known =
    plan.gap < 0.995
      ? `another plan could be at most ${format.shareAtMost(plan.gap)} cheaper`
      : "a much cheaper plan is not ruled out";
  return `${why}Not proven: ${known}.`;
}

/** The stretch of time that a plan's costs are for. */
export function horizonOf({ from }: Futures): string {
  return isCut(from) ? `an average ${from}` : "the whole horizon";
}

export interface Line {
  label: string;
  value: string;
}

function inMoney(format: Format, plan: Plan, amounts: [string, number][]): Line[] {
  return amounts.map(([label, amount]) => ({ label, value: format.cost(amount, plan.baseline) }));
}

/** The plan's cost, beside the cost of doing nothing. */
export function keyFigures(format: Format, plan: Plan, { from }: Futures): Line[] {
  const expected = isCut(from) ? `Expected cost, a ${from}` : "Expected cost";
  return inMoney(format, plan, [
    ["Cost of doing nothing", plan.baseline],
    [plan.scenarios.length > 1 ? expected : "Cost with this plan", plan.cost.total],
    ["Saving", plan.saving],
  ]);
}

/** The parts of a cost that are worth a line, and then their total. */
export function costLines(format: Format, plan: Plan): Line[] {
  const { cost } = plan;
  const optional: [string, number][] = [
    ["Signing the contracts", cost.fixed],
    ["Contract volumes, paid less earned", cost.volume],
    ["Holding stock", cost.holding],
    ["Spot market, paid less earned", cost.spot],
  ];
  return inMoney(format, plan, [
    ["Unmet work", cost.unmet],
    ["Idle capacity", cost.idle],
    ...optional.filter(([, amount]) => amount !== 0),
    ["Total", cost.total],
  ]);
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
