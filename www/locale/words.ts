// A plan in plain words. Nothing here may claim more than the solver has shown.
import type { Contract, Cost, Plan, Request } from "#wasm";
import { defaultAt } from "../state/defaults.ts";
import { type Futures, isCut } from "../state/work.ts";
import type { Format } from "./format.ts";

function direction(volume: number): string {
  return volume < 0 ? "Insource" : "Outsource";
}

/** "Outsource 420 MW", with the number in the reader's locale. */
export function signing(format: Format, volume: number, unit: Request["unit"]): string {
  return [direction(volume), format.volume(Math.abs(volume)), unit].filter(Boolean).join(" ");
}

export function contractLine(
  format: Format,
  { volume, when }: Contract,
  unit: Request["unit"],
): string {
  return `${signing(format, volume, unit)}, ${when}`;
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

/** The parts of a cost that are worth a line. */
export function costParts(cost: Cost): [label: string, amount: number][] {
  const optional: [string, number][] = [
    ["Signing the contracts", cost.fixed],
    ["Contract volumes, paid less earned", cost.volume],
    ["Holding stock", cost.holding],
    ["Spot market, paid less earned", cost.spot],
  ];
  return [
    ["Unmet work", cost.unmet],
    ["Idle capacity", cost.idle],
    ...optional.filter(([, amount]) => amount !== 0),
  ];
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
