// A plan in the forms that the page needs beside the one that it shows.
import type { Cost, Plan, Request } from "#wasm";
import type { ApiWorker } from "../worker/index.ts";

const plainPlans = new WeakMap<Plan, Plan>();

/** As the API words it without a locale, which is how hosts get it and how it is saved. */
export function plainPlan(worded: Plan): Plan {
  const { plain, ...plan } = worded;
  const known = plainPlans.get(worded) ?? {
    ...plan,
    ...plain,
    contracts: plan.contracts.map(({ plain, ...contract }) => ({ ...contract, ...plain })),
  };
  plainPlans.set(worded, known);
  return known;
}

/** What is paid on average. The total also holds what risk weighs, which nobody pays. */
export function paid({ total, risk = 0 }: Cost): number {
  return total - risk;
}

/** Rust works them out again, and copying a year of them to the worker would hold up typing. */
export function withoutPeriods(plan: Plan): Plan {
  const contracts = plan.contracts.map((contract) => ({ ...contract, shape: [] }));
  return { ...plan, contracts, scenarios: [], periods: {} as Plan["periods"] };
}

/** The same contracts under `request`, in the worker's wording. Rust keeps a proof only if it holds. */
export async function restated(
  worker: ApiWorker,
  request: Request,
  plan: Plan,
): Promise<Plan | undefined> {
  const project = await worker.call("saveProject", { request, plan: withoutPeriods(plan) });
  return (await worker.call("openProject", project)).plan;
}
