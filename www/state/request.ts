// Turns the planner's work into a request for the API.
import type { Notice, Request } from "#wasm";
import { columnOf, periodsOf, readColumn } from "./datasets.ts";
import { withLotsFor } from "./form.ts";
import { type Horizon, Horizons } from "./futures.ts";
import { pathsForHolidays } from "./holidays.ts";
import { withoutLinks } from "./links.ts";
import { Memo } from "./memo.ts";
import { withValueAt } from "./paths.ts";
import { isSameContract, rulingOn } from "./rulings.ts";
import { differs, withOwnValues } from "./travelling.ts";
import { familiesOf, type Ruling, settingsAsTyped, unitOf, type Work } from "./work.ts";
import type { SuspendableWorker } from "./worker.ts";

/** The contract that a ruling's id stands for with some settings. */
export interface Namesake {
  ruling: Ruling;
  /** In the page's wording. */
  when: string;
}

export interface Asked {
  /** Hosts get it and projects hold it, so nothing in it depends on the locale. */
  request: Request;
  /** Kept or struck contracts that these settings do not offer. */
  setAside: Ruling[];
  namesakes: Map<Ruling, Namesake>;
  /** What each scenario's weight goes by. */
  scenarioKeys: string[];
  /** The scenarios' names in the page's wording, where they have one. */
  scenarioNames: string[];
  notices: Notice[];
  /** The paths at which the request holds something other than what was entered. */
  derived: string[];
  /** The names of the offers whose shape differs between the scenarios' days. */
  unevenShapes: string[];
  leftOut: Horizon["leftOut"];
}

const OWN_TARGETS: Notice = {
  code: "own-targets",
  message:
    "Each scenario has the target of its own days. The plan shows their mean, and moves each scenario’s workload by the difference, so that every gap stays as it is.",
};

export class Requests {
  readonly #horizons: Horizons;
  readonly #namesakes = new Memo<Map<Ruling, Namesake>>();

  constructor(private readonly worker: SuspendableWorker) {
    this.#horizons = new Horizons(worker);
  }

  async build(work: Work): Promise<Asked> {
    const horizon = await this.#horizons.of(work);
    // The lot gives way in the request alone, so that it is back when the trial is discarded.
    const open = withoutRulings(withLotsFor(work, work.trial?.signings), horizon);
    const { wording } = this.worker;
    const { rulings, settings, data, futures, holidays } = work;
    const inputs = [rulings, settings.families, data, futures, holidays, wording];
    const namesakes = await this.#namesakes.get(inputs, () => this.#lookUp(open, rulings));

    // An id can come to mean another contract, and the planner must never be held to that one.
    const applies = (ruling: Ruling): boolean => {
      const namesake = namesakes.get(ruling)?.ruling;
      return namesake ? isSameContract(ruling, namesake) : ruling.delivery === undefined;
    };
    const applied = [...new Map(work.rulings.filter(applies).map((it) => [it.id, it])).values()];
    const onTrial = (id: string): number | undefined =>
      work.trial?.typed.find((typed) => typed.id === id)?.volume;
    const keep = applied.flatMap(({ id, volume }) =>
      volume === undefined ? [] : [{ id, volume: onTrial(id) ?? volume }],
    );
    const exclude = applied.filter(({ volume }) => volume === undefined).map(({ id }) => id);
    const { own = [], common } = horizon;
    return {
      request: {
        ...open,
        ...(keep.length > 0 && { keep }),
        ...(exclude.length > 0 && { exclude }),
      },
      setAside: work.rulings.filter((ruling) => !applied.includes(ruling)),
      namesakes,
      scenarioKeys: horizon.keys,
      scenarioNames: horizon.names ?? [],
      notices: differs(own, "target") ? [...horizon.notices, OWN_TARGETS] : horizon.notices,
      derived: [...Object.keys({ ...own[0], ...common }), ...pathsForHolidays(work)],
      unevenShapes: familiesOf(settings).flatMap(({ name }, index) =>
        differs(own, `families[${index}].shape`) ? [name ?? `Offer ${index + 1}`] : [],
      ),
      leftOut: horizon.leftOut,
    };
  }

  /** Ties the rulings that have only an id, as a host gives them, to the contracts that they now mean. */
  async withDeliveries(work: Work): Promise<Work> {
    const { rulings, trial } = work;
    const loose = [...rulings, ...(trial?.typed ?? [])].filter((it) => it.delivery === undefined);
    if (loose.length === 0) return work;
    const namesakes = await this.#horizons
      .of(work)
      .then((horizon) => this.#lookUp(withoutRulings(work, horizon), loose))
      // The plan reports whatever is wrong with the settings.
      .catch(() => undefined);
    const tie = (ruling: Ruling): Ruling => ({ ...ruling, ...namesakes?.get(ruling)?.ruling });
    return {
      ...work,
      rulings: rulings.map(tie),
      trial: trial && { ...trial, typed: trial.typed.map(tie) },
    };
  }

  async scenarioKeys(work: Work): Promise<string[]> {
    return (await this.#horizons.of(work)).keys;
  }

  async #lookUp(request: Request, rulings: Ruling[]): Promise<Map<Ruling, Namesake>> {
    const found = new Map<Ruling, Namesake>();
    const lookUp = (ruling: Ruling): Promise<unknown> =>
      this.worker.call("describeOffer", request, ruling.id).then(
        (offer) => found.set(ruling, { ruling: rulingOn(request, offer), when: offer.when }),
        (error: { field?: string }) => error.field === "id" || Promise.reject(error),
      );
    await Promise.all(rulings.map(lookUp));
    return found;
  }
}

function withoutRulings(work: Work, horizon: Horizon): Request {
  const { workload, scenarios, times, timeAxis, own, common } = horizon;
  // What travels is put in below, so it need not be converted here.
  const entered = withoutLinks(settingsAsTyped(work), (name, path) =>
    own ? undefined : columnOf(work.data, name, path),
  );
  const settings = pathsForHolidays(work).reduce(
    (sum, path) => withValueAt(sum, path, work.holidays),
    entered,
  );
  const request = {
    ...settings,
    workload,
    times,
    ...(timeAxis && { timeAxis }),
    scenarios,
    unit: unitOf(work),
  };
  return Object.entries(common ?? {}).reduce(
    (sum, [path, values]) => withValueAt(sum, path, values),
    withOwnValues(request, own ?? []),
  );
}

/** The request with its scenarios named as on the page, for what people will read. */
export function requestToRead({ request, scenarioNames }: Asked): Request {
  const scenarios = request.scenarios?.map((scenario, index) => ({
    ...scenario,
    name: scenarioNames[index] ?? scenario.name,
  }));
  return { ...request, scenarios };
}

/** The data and the settings alone. This can be written whatever is wrong with the work. */
export function plainRequest(work: Work): Request {
  const settings = withoutLinks(work.settings, (name, path) => readColumn(work.data, name, path));
  return { ...settings, ...periodsOf(work.data), unit: unitOf(work) };
}
