// Whether a plan's costs are money. Rust decides, from the request and what the planner entered.
import { type Costing, costingOf, type Plan, type Request, type Wording } from "#wasm";
import { callWorded } from "../api/runtime.ts";
import type { Work } from "./work.ts";

interface Planned {
  work: Work;
  request: Request;
  plan: Plan;
}

const known = new WeakMap<Request, { wording: Wording | undefined; costing: Costing }>();

export function costingFor(wording: Wording | undefined, planned: Planned): Costing {
  const { work, request, plan } = planned;
  const earlier = known.get(request);
  if (earlier && earlier.wording === wording) return earlier.costing;
  const presets = work.presets.presets.map(({ settings }) => settings);
  const isSample = work.data.summary !== undefined;
  const costing = callWorded(wording, () =>
    costingOf(withoutData(request), plan.units, work.edited, presets, isSample),
  );
  known.set(request, { wording, costing });
  return costing;
}

export function withoutData(request: Request): Request {
  const { workload: _workload, scenarios, times: _times, timeAxis: _axis, ...rest } = request;
  if (!scenarios?.some(({ costs, spot }) => costs || spot)) return rest;
  const bare = scenarios.map(({ costs, spot }) => ({
    workload: [],
    costs: costs && withoutLists(costs),
    spot: spot && withoutLists(spot),
  }));
  return { ...rest, scenarios: bare };
}

/** That a price is a list is all that matters here, and hundreds of them are slow to copy. */
function withoutLists<T extends object>(group: T): T {
  const fields = Object.entries(group).map(([key, it]) => [key, Array.isArray(it) ? [] : it]);
  return Object.fromEntries(fields);
}

/** For the exports that take no list of stand-ins, and would show those in the currency. */
export function withRealCurrency(request: Request, { currency }: Costing): Request {
  return { ...request, currency: currency ?? undefined };
}
