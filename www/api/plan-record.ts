import type { Plan, PlanRecord } from "#wasm";
import { badField } from "./errors.ts";

/** Leaves out the periods, which the module works out again faster than it could copy them. */
export function recordOf(plan: Plan): PlanRecord {
  try {
    const { cost, stopped, bound, gap, notices, madeFor } = plan;
    const contracts = plan.contracts.map(({ id, volume }) => ({ id, volume }));
    return {
      contracts,
      total: cost.total,
      stopped,
      bound,
      gap,
      notices,
      ...(madeFor && { madeFor }),
    };
  } catch {
    throw badField("plan", "must be a plan, as plan() and evaluate() give it.");
  }
}
