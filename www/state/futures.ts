// The periods that are planned for: one workload, or scenarios that each have a lasting key.
import type { Cut, Notice, Scenario } from "#wasm";
import type { ApiWorker } from "../worker/index.ts";
import { columnOf } from "./datasets.ts";
import { Memo } from "./memo.ts";
import { type Dataset, isCut, type Periods, type Work, wantedColumns } from "./work.ts";

export interface Horizon extends Periods {
  /** What each scenario is, such as `week:2024-01-08`. Its weight goes by this. */
  keys: string[];
  /** The scenarios' names in the page's wording, where the request has them in none. */
  names?: string[];
  notices: Notice[];
  /** Where history was cut, the index in it of each period. */
  periods?: number[];
}

export class Horizons {
  readonly #cut = new Memo<Horizon>();

  constructor(private readonly worker: ApiWorker) {}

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
    if (!isCut(from) || !times) return { ...whole, workload, keys: [] };
    const inputs = [data, from, this.worker.wording];
    const cut = await this.#cut.get(inputs, () => this.#cutHistory(data, times, from));
    if (Object.keys(wantedColumns(work)).length === 0) return cut;
    const message = `Settings that come from a column take the latest ${from}’s values in every scenario.`;
    return { ...cut, notices: [...cut.notices, { code: "latest-values", message }] };
  }

  async #cutHistory({ values, timeAxis }: Dataset, times: string[], by: Cut): Promise<Horizon> {
    const history = { workload: values, times, timeAxis, by };
    const { scenarios, firstDays, plain, ...cut } = await this.worker.call("cutScenarios", history);
    return {
      ...cut,
      scenarios: scenarios.map((one, index) => ({ ...one, name: plain?.names[index] ?? one.name })),
      names: scenarios.map(({ name }) => name ?? ""),
      // Users' files hold these: a week goes by its Monday, and a year by its number.
      keys: firstDays.map((day) => `${by}:${by === "year" ? day.slice(0, 4) : day}`),
    };
  }
}
