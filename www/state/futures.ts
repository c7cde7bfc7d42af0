// The periods that are planned for: one workload, or scenarios that each have a lasting key.
import type { Cut, CutScenarios, Notice, Request, Scenario } from "#wasm";
import type { ApiWorker } from "../worker/index.ts";
import { columnOf } from "./datasets.ts";
import { Memo } from "./memo.ts";
import { type Dataset, isCut, type Work, wantedColumns } from "./work.ts";

export interface Horizon extends Pick<Request, "workload" | "scenarios" | "times"> {
  /** What each scenario is, such as `week:2024-01-08`. Its weight goes by this. */
  keys: string[];
  notices: Notice[];
  /** Where history was cut, the index in it of each period. */
  periods?: number[];
}

const DAY_MILLISECONDS = 86_400_000;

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
    const { values: workload, scenarios, times } = data;
    const { from, columns } = futures;
    if (from === "given" && scenarios)
      return { scenarios, times, keys: scenarios.map((_, at) => `given:${at}`), notices: [] };
    if (from === "columns" && columns.length > 0) {
      const scenario = (name: string): Scenario => ({
        name,
        workload: columnOf(data, name, "scenarios"),
      });
      const keys = columns.map((name) => `column:${name}`);
      return { scenarios: columns.map(scenario), times, keys, notices: [] };
    }
    if (!isCut(from) || !times) return { workload, times, keys: [], notices: [] };
    const cut = await this.#cut.get([data, from], () => this.#cutHistory(data, times, from));
    if (Object.keys(wantedColumns(work)).length === 0) return cut;
    const message = `Settings that come from a column take the latest ${from}’s values in every scenario.`;
    return { ...cut, notices: [...cut.notices, { code: "latest-values", message }] };
  }

  async #cutHistory({ values }: Dataset, times: string[], by: Cut): Promise<Horizon> {
    const cut = (workload: number[]): Promise<CutScenarios> =>
      this.worker.call("cutScenarios", { workload, times, by });
    // Cutting the periods' own numbers shows which periods went into each scenario.
    const [history, numbers] = await Promise.all([cut(values), cut(values.map((_, at) => at))]);
    const middles = numbers.scenarios.map(({ workload }) => workload[workload.length >> 1] ?? 0);
    return { ...history, keys: middles.map((period) => keyOf(by, times[period] ?? "")) };
  }
}

/** The year that holds this time, or the week by its Monday. */
function keyOf(by: Cut, time: string): string {
  if (by === "year") return `year:${time.slice(0, 4)}`;
  const day = new Date(time.slice(0, 10));
  const monday = new Date(day.getTime() - ((day.getUTCDay() + 6) % 7) * DAY_MILLISECONDS);
  return `week:${monday.toISOString().slice(0, 10)}`;
}
