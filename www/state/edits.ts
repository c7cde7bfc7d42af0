// What the planner can do to the work. Each function returns new work.
import {
  type Family,
  formWithModel,
  formWithOwnCapacity,
  formWithoutOffer,
  formWithStock,
  type Plan,
  type Remodelled,
  type Request,
  wellFormed,
} from "#wasm";
import { callNow } from "../api/runtime.ts";
import { clockIn } from "./clock.ts";
import { isPerChosen, withPer, withUnstatedPer, withUsualPer } from "./counting.ts";
import { followingOffers, formOf, withForm, withLotsForKept } from "./form.ts";
import { withoutLinks } from "./links.ts";
import { isWithin, stepsOf, withValueAt } from "./paths.ts";
import { paid } from "./plans.ts";
import { isSameContract } from "./rulings.ts";
import { isSame } from "./sameness.ts";
import {
  type Ahead,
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
  // Work that does not state `per` was priced by the period, and stays so until the planner says.
  if (path === "unit" && work.settings.per && !isPerChosen(work))
    return withUsualPer(withEntry(work, path, value));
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
    edited: [...outside, path],
    refused: outsideOf(work.refused, path),
    unread: outsideOf(work.unread, path),
    rulings: isInOffer(path) ? followingOffers(work, settings, inPlace) : work.rulings,
  };
}

function placed(settings: Settings, path: string, value: unknown): Settings {
  const whole = isInOffer(path) ? { ...settings, families: familiesOf(settings) } : settings;
  if (path.startsWith("inventory.backlog")) {
    // Late work needs no store, but a request lists it with one.
    const late = withValueAt(
      { ...whole, inventory: whole.inventory ?? { capacity: 0 } },
      path,
      value,
    );
    const isLeftEmpty = isSame(late.inventory, { capacity: 0 });
    return isLeftEmpty ? withValueAt(whole, "inventory", undefined) : late;
  }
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

export function withoutOffer(earlier: Work, index: number): Work {
  const work = keepingTypedVolumes(earlier);
  const revised = callNow(() => formWithoutOffer(formOf(work), index));
  return withForm(work, revised);
}

export function withStock(earlier: Work, on: boolean): Work {
  const work = keepingTypedVolumes(earlier);
  const model = work.presets.presets.find(({ settings }) => settings.inventory);
  const suggested = (on && model?.settings.inventory) || undefined;
  const revised = callNow(() => formWithStock(formOf(work), suggested, clockIn(work.data)));
  return withForm(work, revised);
}

/** Lets the plan choose the capacity, or levels to a target. The other's entries are set aside. */
export function withOwnCapacity(earlier: Work, on: boolean): Work {
  const work = keepingTypedVolumes(earlier);
  const revised = callNow(() => formWithOwnCapacity(formOf(work), on));
  return withForm(work, revised);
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
export function withModel(earlier: Work, model: Model, overrule: boolean): ModelNews {
  const work = keepingTypedVolumes(earlier);
  const { revised, changes, kept } = callNow(() =>
    formWithModel(formOf(work), { settings: model.settings, overrule, clock: clockIn(work.data) }),
  );
  const after = { ...withForm(work, revised), preset: model.name };
  return { model, work: withLotsForKept(after), changes, kept };
}

const GROUPS_WITH_PRICES = ["costs", "families", "inventory", "spot", "capacity"] as const;

/** Lays a host's settings over the work, without what the page assumed in their place. */
export function withRequest(earlier: Work, request: Request): Work {
  const { per, families, target, capacity } = request;
  let work = earlier;
  if (per) work = withPer(work, per, true).work;
  else if (GROUPS_WITH_PRICES.some((group) => request[group])) work = withUnstatedPer(work);
  // A preset's ban is made for its own offers.
  if (families && !work.edited.includes("offsetting"))
    work = { ...work, settings: withValueAt(work.settings, "offsetting", undefined) };
  if (capacity || (work.settings.capacity && (target ?? undefined) !== undefined))
    work = withOwnCapacity(work, !!capacity);
  return withLotsForKept(withSettingsOf(work, request));
}

/** Lays a well-formed request's settings over the work, as if the planner had entered them. */
export function withSettingsOf(work: Work, request: Request): Work {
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

/** Plans for these dates ahead. `box` is the one that they were typed into, if any. */
export function withAhead(work: Work, ahead: Ahead, box = ""): Work {
  const unread = box in work.unread ? outsideOf(work.unread, box) : work.unread;
  return withFutures({ ...work, unread }, { from: "ahead", ahead });
}

export function withHolidays(work: Work, holidays: string[]): Work {
  return { ...keepingTypedVolumes(work), holidays, unread: outsideOf(work.unread, "holidays") };
}

export function withWeight(work: Work, key: string, weight: number): Work {
  const { [weightBox(key)]: _mended, ...unread } = work.unread;
  return withFutures({ ...work, unread }, { weights: { ...work.futures.weights, [key]: weight } });
}

export function withRuling(work: Work, ruling: Ruling): Work {
  const { rulings, ...rest } = withoutRuling(work, ruling);
  return withLotsForKept({ ...rest, rulings: [...rulings, ruling] });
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
    costBefore: paid(plan.cost),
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
  const rulings = [...work.rulings.filter((it) => !isTyped(it)), ...trial.typed];
  return withLotsForKept({ ...work, rulings });
}
