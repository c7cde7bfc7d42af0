// What the planner can do to the work. Each function returns new work.
import type { Contract, Plan, Request } from "#wasm";
import { withValueAt } from "./paths.ts";
import { type Futures, familiesOf, type Ruling, type Settings, type Work } from "./work.ts";

/** What a preset decides. The target, the unit, the spot market and the search outlast it. */
const MODEL = ["costs", "maxContracts", "families", "inventory"] as const;

export function withSetting(work: Work, path: string, value: unknown): Work {
  const inFamily = path.startsWith("families[");
  const settings = inFamily
    ? { ...work.settings, families: familiesOf(work.settings) }
    : work.settings;
  const outside = work.edited.filter((other) => !isWithin(other, path));
  const edited = outside.some((other) => isWithin(path, other)) ? outside : [...outside, path];
  return { ...keepingTypedVolumes(work), settings: withValueAt(settings, path, value), edited };
}

export function withModel(work: Work, preset: string, model: Request): Work {
  let { settings } = work;
  for (const key of MODEL) settings = withValueAt(settings, key, model[key] ?? undefined);
  const edited = work.edited.filter((path) => !MODEL.some((key) => isWithin(path, key)));
  return { ...keepingTypedVolumes(work), preset, settings, edited };
}

/** Lays a request's settings over the work, as if the planner had entered them. */
export function withRequest(work: Work, request: Request): Work {
  const {
    workload: _workload,
    scenarios: _scenarios,
    times: _times,
    keep,
    exclude,
    ...rest
  } = request;
  const rulings: Ruling[] = [...(keep ?? []), ...(exclude ?? []).map((id) => ({ id }))];
  const given = Object.entries(rest satisfies Settings).filter(([, value]) => value !== undefined);
  const laid = given.reduce((sum, [key, value]) => withSetting(sum, key, value ?? undefined), work);
  return keep || exclude ? { ...laid, rulings } : laid;
}

export function withFutures(work: Work, futures: Partial<Futures>): Work {
  return { ...keepingTypedVolumes(work), futures: { ...work.futures, ...futures } };
}

export function withRuling(work: Work, ruling: Ruling): Work {
  const { rulings, ...rest } = withoutRuling(work, ruling.id);
  return { ...rest, rulings: [...rulings, ruling] };
}

export function withoutRuling(work: Work, id: string): Work {
  const { rulings, ...rest } = keepingTypedVolumes(work);
  return { ...rest, rulings: rulings.filter((ruling) => ruling.id !== id) };
}

/** Prices `plan`'s contracts with another volume for one of them. A kept one is kept at it. */
export function withVolume(
  work: Work,
  plan: Plan,
  { id, when, kept }: Contract,
  volume: number,
): Work {
  if (kept && !work.trial) return withRuling(work, { id, when, volume });
  const { signings, typed, costBefore } = work.trial ?? {
    signings: plan.contracts.map(({ id, volume }) => ({ id, volume })),
    typed: [],
    costBefore: plan.cost.total,
  };
  const trial = {
    signings: signings.map((signing) => (signing.id === id ? { id, volume } : signing)),
    typed: [...typed.filter((ruling) => ruling.id !== id), { id, when, volume }],
    costBefore,
  };
  const rulings = work.rulings.map((ruling) => (ruling.id === id ? { id, when, volume } : ruling));
  return { ...work, trial, rulings };
}

/** Ends a trial. The typed volumes stay, as kept contracts, and the rest is planned again. */
export function keepingTypedVolumes({ trial, ...work }: Work): Work {
  if (!trial) return work;
  const others = work.rulings.filter(({ id }) => !trial.typed.some((typed) => typed.id === id));
  return { ...work, rulings: [...others, ...trial.typed] };
}

function isWithin(path: string, group: string): boolean {
  return path === group || path.startsWith(`${group}.`) || path.startsWith(`${group}[`);
}
