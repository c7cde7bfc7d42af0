// Turns the planner's work into a request for the API.
import type { CutScenarios, Notice, Request, Scenario } from "#wasm";
import { badField } from "../api/errors.ts";
import type { ApiWorker } from "../worker/index.ts";
import { Memo } from "./memo.ts";
import { isGroup } from "./paths.ts";
import { isCut, isLink, type Ruling, unitOf, type Work, wantedColumns } from "./work.ts";

export interface Asked {
  request: Request;
  /** Kept or struck contracts that these settings do not offer. */
  setAside: Ruling[];
  notices: Notice[];
}

type Periods = Pick<Request, "workload" | "scenarios" | "times"> &
  Partial<Pick<CutScenarios, "notices" | "periods">>;

export class Requests {
  readonly #cut = new Memo<CutScenarios>();
  readonly #offered = new Memo<boolean[]>();

  constructor(private readonly worker: ApiWorker) {}

  async build(work: Work): Promise<Asked> {
    const { notices = [], scenarios, periods, workload, times } = await this.#periods(work);
    const weighted = scenarios?.map((scenario, index) => ({
      ...scenario,
      weight: work.futures.weights[index] ?? scenario.weight,
    }));
    const settings = withColumns(work.settings, "", (name, path) => {
      const values = column(work, name, path);
      return periods?.map((period) => values[period] ?? 0) ?? values;
    }) as Request;
    const open: Request = { ...settings, workload, times, scenarios: weighted, unit: unitOf(work) };

    const inputs = [work.rulings, work.settings.families, work.data, work.futures.from];
    const offered = await this.#offered.get(inputs, () =>
      Promise.all(work.rulings.map((ruling) => this.#isOffered(open, ruling))),
    );
    const rulings = work.rulings.filter((_, index) => offered[index]);
    const keep = rulings.flatMap(({ id, volume }) =>
      volume === undefined ? [] : [{ id, volume }],
    );
    const exclude = rulings.filter(({ volume }) => volume === undefined).map(({ id }) => id);
    return {
      request: {
        ...open,
        ...(keep.length > 0 && { keep }),
        ...(exclude.length > 0 && { exclude }),
      },
      setAside: work.rulings.filter((_, index) => !offered[index]),
      notices,
    };
  }

  async #periods(work: Work): Promise<Periods> {
    const { data, futures } = work;
    const { values: workload, times } = data;
    const by = futures.from;
    if (by === "given" && data.scenarios) return { scenarios: data.scenarios, times };
    if (by === "columns" && futures.columns.length > 0) {
      const scenario = (name: string): Scenario => ({
        name,
        workload: column(work, name, "scenarios"),
      });
      return { scenarios: futures.columns.map(scenario), times };
    }
    if (!isCut(by) || !times) return { workload, times };
    const cut = await this.#cut.get([data, by], () =>
      this.worker.call("cutScenarios", { workload, times, by }),
    );
    if (Object.keys(wantedColumns(work)).length === 0) return cut;
    const message = `Settings that come from a column take the latest ${by}’s values in every scenario.`;
    return { ...cut, notices: [...cut.notices, { code: "latest-values", message }] };
  }

  /** An id can come to mean another contract, and the planner must never be held to that one. */
  async #isOffered(request: Request, { id, when }: Ruling): Promise<boolean> {
    if (when === undefined) return true;
    try {
      return (await this.worker.call("describeOffer", request, id)).when === when;
    } catch (error) {
      if ((error as { field?: string }).field === "id") return false;
      throw error;
    }
  }
}

/** `value` with each link replaced by its column's numbers. */
function withColumns(
  value: unknown,
  path: string,
  read: (column: string, path: string) => number[],
): unknown {
  if (isLink(value)) return read(value.column, path);
  if (!isGroup(value)) return value;
  if (Array.isArray(value))
    return value.map((item, index) => withColumns(item, `${path}[${index}]`, read));
  const entries = Object.entries(value).map(([key, part]) => [
    key,
    withColumns(part, path ? `${path}.${key}` : key, read),
  ]);
  return Object.fromEntries(entries);
}

function column({ data }: Work, name: string, path: string): number[] {
  const values = path === "target" ? data.file?.read.target : data.file?.read.columns[name];
  if (!values)
    throw badField(path, `needs the column “${name}”, which was not read. Choose another.`);
  return values;
}
