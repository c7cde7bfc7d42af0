// What the planner can do to the work. Each function returns new work.
import {
  type Family,
  formWithModel,
  formWithoutOffer,
  formWithStock,
  type Plan,
  type Remodelled,
  type Request,
  wellFormed,
} from "#wasm";
import { callNow } from "../api/runtime.ts";
import { followingOffers, formOf, withForm } from "./form.ts";
import { withoutLinks } from "./links.ts";
import { isWithin, stepsOf, withValueAt } from "./paths.ts";
import { isSameContract } from "./rulings.ts";
import {
  type Futures,
  familiesOf,
  type Ruling,
  type Settings,
  type Work,
  weightBox,
} from "./work.ts";

/** Enters a value. One that no request can hold, such as 2.5 contracts, is noted as refused. */
export function withSetting(work: Work, path: string, value: unknown): Work {
  const [group = ""] = stepsOf(path);
  const fits = (candidate: unknown): boolean => {
    const settings = withoutLinks(placed(work.settings, path, candidate));
    try {
      callNow(() => wellFormed({ [group]: settings[group as keyof Settings] }, "settings"));
      return true;
    } catch {
      return false;
    }
  };
  if (fits(value)) return withEntry(work, path, value);
  // What stands in for it must not pass for something that the planner typed.
  const entered = withEntry(work, path, fits(undefined) ? undefined : 0);
  return { ...entered, refused: { ...entered.refused, [path]: value ?? null } };
}

/** Notes text that cannot be read. The value in force stays. */
export function withUnreadText(work: Work, box: string, text: string): Work {
  return { ...work, unread: { ...work.unread, [box]: text } };
}

function withEntry(earlier: Work, path: string, value: unknown): Work {
  const work = keepingTypedVolumes(earlier);
  const settings = placed(work.settings, path, value);
  const outside = work.edited.filter((other) => !isWithin(other, path));
  // A new name gives an offer's contract a new id.
  const inPlace = familiesOf(settings).map((_, index) => index);
  return {
    ...work,
    settings,
    edited: outside.some((other) => isWithin(path, other)) ? outside : [...outside, path],
    refused: outsideOf(work.refused, path),
    unread: outsideOf(work.unread, path),
    rulings: isInOffer(path) ? followingOffers(work, settings, inPlace) : work.rulings,
  };
}

function placed(settings: Settings, path: string, value: unknown): Settings {
  const whole = isInOffer(path) ? { ...settings, families: familiesOf(settings) } : settings;
  return withValueAt(whole, path, value);
}

function isInOffer(path: string): boolean {
  return path.startsWith("families[");
}

function outsideOf<T>(byPath: Record<string, T>, group: string): Record<string, T> {
  return Object.fromEntries(Object.entries(byPath).filter(([path]) => !isWithin(path, group)));
}

export function withOffer(earlier: Work, family: Family): Work {
  const work = keepingTypedVolumes(earlier);
  const families = familiesOf(work.settings);
  const settings = { ...work.settings, families: [...families, family] };
  return { ...work, settings, edited: [...work.edited, `families[${families.length}]`] };
}

export function withoutOffer(work: Work, index: number): Work {
  const revised = callNow(() => formWithoutOffer(formOf(work), index));
  return withForm(keepingTypedVolumes(work), revised);
}

export function withStock(work: Work, on: boolean): Work {
  const model = work.presets.presets.find(({ settings }) => settings.inventory);
  const suggested = (on && model?.settings.inventory) || undefined;
  const revised = callNow(() => formWithStock(formOf(work), suggested));
  return withForm(keepingTypedVolumes(work), revised);
}

/** A preset, or a model that was compared. */
export interface Model {
  name: string;
  title: string;
  settings: Request;
}

/** The work under a model, with what that changed and what it left. */
export type ModelNews = { model: Model; work: Work } & Pick<Remodelled, "changes" | "kept">;

/** With `overrule`, the model's values replace those that the planner entered. */
export function withModel(work: Work, model: Model, overrule: boolean): ModelNews {
  const { revised, changes, kept } = callNow(() =>
    formWithModel(formOf(work), { settings: model.settings, overrule }),
  );
  const after = { ...withForm(keepingTypedVolumes(work), revised), preset: model.name };
  return { model, work: after, changes, kept };
}

/** Lays a well-formed request's settings over the work, as if the planner had entered them. */
export function withRequest(work: Work, request: Request): Work {
  const {
    workload: _workload,
    scenarios: _scenarios,
    times: _times,
    timeAxis: _timeAxis,
    keep,
    exclude,
    ...rest
  } = request;
  const given = Object.entries(rest satisfies Settings).filter(([, value]) => value !== undefined);
  const laid = given.reduce((sum, [key, value]) => withEntry(sum, key, value ?? undefined), work);
  if (!keep && !exclude) return laid;
  const ruled: Ruling[] = [...(keep ?? []), ...(exclude ?? []).map((id) => ({ id }))];
  const { rulings, ...settled } = keepingTypedVolumes(laid);
  const stays = ({ id, volume }: Ruling): boolean =>
    !(volume === undefined ? exclude : keep) && !ruled.some((other) => other.id === id);
  return { ...settled, rulings: [...rulings.filter(stays), ...ruled] };
}

export function withFutures(work: Work, futures: Partial<Futures>): Work {
  return { ...keepingTypedVolumes(work), futures: { ...work.futures, ...futures } };
}

export function withWeight(work: Work, key: string, weight: number): Work {
  const { [weightBox(key)]: _mended, ...unread } = work.unread;
  return withFutures({ ...work, unread }, { weights: { ...work.futures.weights, [key]: weight } });
}

export function withRuling(work: Work, ruling: Ruling): Work {
  const { rulings, ...rest } = withoutRuling(work, ruling);
  return { ...rest, rulings: [...rulings, ruling] };
}

export function withoutRuling(work: Work, contract: Ruling): Work {
  const { rulings, ...rest } = keepingTypedVolumes(work);
  return { ...rest, rulings: rulings.filter((ruling) => !isSameContract(ruling, contract)) };
}

/** Prices `plan`'s contracts with another volume for one of them. Outside a trial, a kept one is kept at it. */
export function withVolume(work: Work, plan: Plan, contract: Ruling, volume: number): Work {
  const { id } = contract;
  const isKept = plan.contracts.some((each) => each.id === id && each.kept);
  if (isKept && !work.trial) return withRuling(work, { ...contract, volume });
  const { signings, typed, costBefore } = work.trial ?? {
    signings: plan.contracts.map(({ id, volume }) => ({ id, volume })),
    typed: [],
    costBefore: plan.cost.total,
  };
  const trial = {
    signings: signings.map((signing) => (signing.id === id ? { id, volume } : signing)),
    typed: [...typed.filter((ruling) => ruling.id !== id), { ...contract, volume }],
    costBefore,
  };
  return { ...work, trial };
}

/** Ends a trial. The typed volumes stay, as kept contracts, and the rest is planned again. */
export function keepingTypedVolumes({ trial, ...work }: Work): Work {
  if (!trial) return work;
  const isTyped = (ruling: Ruling): boolean =>
    trial.typed.some((typed) => isSameContract(typed, ruling));
  return { ...work, rulings: [...work.rulings.filter((it) => !isTyped(it)), ...trial.typed] };
}
