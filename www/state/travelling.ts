// Settings with a value for each period of history. They travel with their days into the scenarios.
import type { Request, Scenario } from "#wasm";
import { columnOf } from "./datasets.ts";
import { isLink, type Link } from "./links.ts";
import { stepsOf, valueAt, withValueAt } from "./paths.ts";
import { familiesOf, isFromHistory, type Work } from "./work.ts";

/** By the setting's path. */
export type Columns = Record<string, number[]>;

const PRICES = ["costs.unmet", "costs.idle", "spot.buyPrice", "spot.sellPrice"];
const BY_PERIOD = [...PRICES, "spot.buyLimit", "spot.sellLimit", "target"];

/** Those that are a column of the file, or a list as long as the data. */
export function travellers({ settings, data }: Work): [path: string, from: Link | number[]][] {
  const shapes = familiesOf(settings).map((_, index) => `families[${index}].shape`);
  return [...BY_PERIOD, ...shapes].flatMap((path) => {
    const value = valueAt(settings, path);
    const travels = isLink(value) || (Array.isArray(value) && value.length === data.values.length);
    return travels ? [[path, value]] : [];
  });
}

export function historyColumns(work: Work): Columns {
  const column = ([path, from]: [string, Link | number[]]): [string, number[]] => [
    path,
    isLink(from) ? columnOf(work.data, from.column, path) : from,
  ];
  return Object.fromEntries(travellers(work).map(column));
}

export function differs(own: Columns[], path: string): boolean {
  const first = own[0]?.[path] ?? [];
  return own.some((columns) => columns[path]?.some((value, period) => value !== first[period]));
}

/**
 * The request with each scenario's `own` costs and spot market, and their mean as its own.
 * A request has one target, so each scenario's work is moved to leave the gaps that it had.
 */
export function withOwnValues(request: Request, own: Columns[]): Request {
  const paths = Object.keys(own[0] ?? {});
  const { scenarios } = request;
  if (!scenarios || paths.length === 0) return request;
  const general = paths.reduce(
    (sum, path) => withValueAt(sum, path, meanOf(scenarios, own, path)),
    request,
  );
  const withOwn = (given: Scenario, index: number): Scenario => {
    let scenario = given;
    for (const [path, values] of Object.entries(own[index] ?? {})) {
      const [group] = stepsOf(path);
      if (group === "costs" || group === "spot") {
        const whole = { ...scenario, [group]: scenario[group] ?? general[group] };
        scenario = withValueAt(whole, path, values);
      } else if (group === "target") {
        const mean = general.target as number[];
        const moved = (work: number, at: number): number =>
          work + ((mean[at] ?? 0) - (values[at] ?? 0));
        scenario = { ...scenario, workload: scenario.workload.map(moved) };
      }
    }
    return scenario;
  };
  return { ...general, scenarios: scenarios.map(withOwn) };
}

function meanOf(scenarios: Scenario[], own: Columns[], path: string): number[] {
  const all = own.map((columns) => columns[path] ?? []);
  const [first = []] = all;
  const weights = scenarios.map(({ weight }) => weight ?? 1);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  // Weights that are all 0 are refused by the plan, which says it better.
  if (!(total > 0)) return first;
  return first.map((value, at) =>
    all.every((values) => values[at] === value)
      ? value
      : all.reduce((sum, values, index) => sum + (weights[index] ?? 0) * (values[at] ?? 0), 0) /
        total,
  );
}

/** The box that an error's field stands for. A scenario that is made of history has no boxes of its own. */
export function boxAtFault(field: string | undefined, work: Work | undefined): string | undefined {
  const path = field?.replace(/\[\d+\]$/, "");
  const isMade = work && isFromHistory(work.futures);
  return isMade ? path?.replace(/^scenarios\[\d+\]\.(?=costs|spot)/, "") : path;
}
