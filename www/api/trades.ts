// The trades' own reckonings: agents for calls, and neutral hedges.
import type { HedgeOptions, Plan, Request, Staffing, StaffingRequest } from "#wasm";
import * as wasm from "#wasm";
import { call } from "./runtime.ts";

export type { HedgeOptions, Market, Neutrality, Staffing, StaffingRequest } from "#wasm";

/** The agents that each period's calls need, by Erlang C. */
export function staffing(request: StaffingRequest): Promise<Staffing> {
  return call(() => wasm.staffing(request));
}

/** The share of each period's calls that so many agents answer in time. */
export function serviceLevels(
  request: StaffingRequest,
  agents: readonly number[],
): Promise<number[]> {
  return call(() => wasm.serviceLevels(request, agents));
}

/** The plan whose open position sums to 0 over each custom offer's hours, by volume or by value. */
export function neutralHedge(request: Request, options?: HedgeOptions): Promise<Plan> {
  return call(() => wasm.neutralHedge(request, options));
}
