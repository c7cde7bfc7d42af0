// The periods that are planned for: one workload, or scenarios that each have a lasting key.
import type { Cut, LeftOut, Notice, Scenario } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import { columnOf } from "./datasets.ts";
import { workloadHolidays } from "./holidays.ts";
import { isLink } from "./links.ts";
import { Memo } from "./memo.ts";
import { type Columns, historyColumns, travellers } from "./travelling.ts";
import { type Ahead, aheadOf, isCut, type Periods, type Work } from "./work.ts";
import type { SuspendableWorker } from "./worker.ts";

export interface Horizon extends Periods {
  /** What each scenario is, such as `week:2024-01-08`. Its weight goes by this. */
  keys: string[];
  /** The scenarios' names in the page's wording, where the request has them in none. */
  names?: string[];
  notices: Notice[];
  /** Where the scenarios are made of history, each one's values of the settings that travel. */
  own?: Columns[];
  /** Such values that are the same in every scenario. */
  common?: Columns;
  /** What a cut leaves out of the history. */
  leftOut?: LeftOut[];
}

interface Drawn {
  scenarios: (Scenario & { columns?: Columns })[];
  plain?: { names: string[] };
}

export class Horizons {
  readonly #fromHistory = new Memo<Horizon>();

  constructor(private readonly worker: SuspendableWorker) {}

  async of(work: Work): Promise<Horizon> {
    const horizon = await this.#unweighted(work);
    const scenarios = horizon.scenarios?.map((scenario, index) => ({
      ...scenario,
      weight: work.futures.weights[horizon.keys[index] ?? ""] ?? scenario.weight,
    }));
    return { ...horizon, scenarios };
  }

  async #unweighted(work: Work): Promise<Horizon> {
    const { data, futures } = work;
    const { values: workload, scenarios, times, timeAxis } = data;
    const whole = { times, timeAxis, notices: [] };
    const { from, columns } = futures;
    if (from === "given" && scenarios)
      return { ...whole, scenarios, keys: scenarios.map((_, at) => `given:${at}`) };
    if (from === "columns" && columns.length > 0) {
      const scenario = (name: string): Scenario => ({
        name,
        workload: columnOf(data, name, "scenarios"),
      });
      const keys = columns.map((name) => `column:${name}`);
      return { ...whole, scenarios: columns.map(scenario), keys };
    }
    const sources = travellers(work).flatMap(([path, it]) => [path, isLink(it) ? it.column : it]);
    const inputs = [data, from, this.worker.wording, ...sources];
    const ahead = aheadOf(work);
    if (ahead && times) {
      const all = [...inputs, ahead, workloadHolidays(work).join()];
      return this.#fromHistory.get(all, () => this.#lookAhead(work, times, ahead));
    }
    if (!isCut(from) || !times) return { ...whole, workload, keys: [] };
    return this.#fromHistory.get(inputs, () => this.#cutHistory(work, times, from));
  }

  async #lookAhead(work: Work, past: string[], dates: Ahead): Promise<Horizon> {
    const { target, ...columns } = historyColumns(work);
    const history = { workload: work.data.values, times: past, timeAxis: work.data.timeAxis };
    const { from, to, growth } = dates;
    const asked = {
      ...history,
      from,
      to,
      growth,
      holidays: workloadHolidays(work),
      columns,
      target,
    };
    const ahead = await this.worker
      .labelledAs("ahead", () => this.worker.call("lookAhead", asked))
      .catch((error: EvenkeelError) => {
        // So that the error leads to its box.
        if (error.field && error.field in dates) error.field = `ahead.${error.field}`;
        throw error;
      });
    const { times, timeAxis, keys, notices } = ahead;
    return {
      ...scenariosOf(ahead),
      times,
      timeAxis,
      notices,
      keys: keys.map((key) => `ahead:${key}`),
      common: ahead.target ? { target: ahead.target } : {},
    };
  }

  async #cutHistory(work: Work, past: string[], by: Cut): Promise<Horizon> {
    const columns = historyColumns(work);
    const history = { workload: work.data.values, times: past, timeAxis: work.data.timeAxis };
    const cut = await this.worker.call("cutScenarios", { ...history, by, columns });
    const { times, timeAxis, notices, leftOut, firstDays, periods } = cut;
    // A contract has one shape, and takes that of the days whose dates the scenarios have.
    const shapes = Object.entries(columns)
      .filter(([path]) => path.endsWith(".shape"))
      .map(([path, shares]) => [path, periods.map((period) => shares[period] ?? 0)]);
    return {
      ...scenariosOf(cut),
      times,
      timeAxis,
      notices,
      leftOut,
      // Users' files hold these: a week goes by its Monday, and a year by its number.
      keys: firstDays.map((day) => `${by}:${by === "year" ? day.slice(0, 4) : day}`),
      common: Object.fromEntries(shapes),
    };
  }
}

function scenariosOf({ scenarios, plain }: Drawn): Pick<Horizon, "scenarios" | "names" | "own"> {
  return {
    scenarios: scenarios.map(({ columns: _columns, ...one }, index) => ({
      ...one,
      name: plain?.names[index] ?? one.name,
    })),
    names: scenarios.map(({ name }) => name ?? ""),
    own: scenarios.map(({ columns }) => columns ?? {}),
  };
}
