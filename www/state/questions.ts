// The deeper questions. Each is worked out while its tab is open, and forgotten when the work changes.
import type { Assumption, Backtest, ModelPlan, Plan, Progress, Request, VersusMean } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import type { JobOptions } from "../api/job.ts";
import { type ApiWorker, isDropped } from "../worker/index.ts";
import { costingFor, withRealCurrency } from "./costing.ts";
import { defaults } from "./defaults.ts";
import { requestToCompare } from "./form.ts";
import { sameItems } from "./memo.ts";
import { Observable } from "./observable.ts";
import type { Answer } from "./solver.ts";
import type { Work } from "./work.ts";

export type Tab = "plan" | "data" | "frontier" | "compare" | "backtest" | "scenarios";

export interface Compared extends ModelPlan {
  /** Its offers and its store. */
  assumptions: Assumption[];
}

interface Job<T> {
  /** What the result depends on. */
  inputs(work: Work): unknown[];
  /** Undefined where the question does not arise. */
  start(answer: Answer, lane: string, options: JobOptions): Promise<T> | undefined;
}

export class Question<T> {
  result: T | undefined;
  /** The request that it was last asked of. */
  request: Request | undefined;
  error: EvenkeelError | undefined;
  progress: Pick<Progress, "done" | "total"> | undefined;
  stopped = false;
  #inputs: unknown[] | undefined;
  #run: AbortController | undefined;

  constructor(
    private readonly lane: Tab,
    private readonly worker: ApiWorker,
    private readonly changed: () => void,
    private readonly job: Job<T>,
  ) {}

  get running(): boolean {
    return this.#run !== undefined;
  }

  /** Forgets a result that `work` has outdated, and work under way that nobody is looking at. */
  follow(work: Work, answer: Answer | undefined, tab: Tab): void {
    const inputs = this.job.inputs(work);
    if (this.#inputs && (!sameItems(inputs, this.#inputs) || (this.running && tab !== this.lane)))
      this.forget();
    if (answer && tab === this.lane && !this.#inputs) void this.#ask(answer, inputs);
  }

  stop(): void {
    this.stopped = true;
    this.#run?.abort();
  }

  forget(): void {
    this.worker.drop(this.lane);
    this.result = this.error = this.progress = this.#inputs = this.#run = undefined;
    this.stopped = false;
  }

  async #ask(answer: Answer, inputs: unknown[]): Promise<void> {
    const run = new AbortController();
    const onProgress = ({ done, total }: Progress): void => {
      this.progress = { done, total };
      this.changed();
    };
    const asking = this.job.start(answer, this.lane, { onProgress, signal: run.signal });
    if (!asking) return;
    [this.request, this.#inputs, this.#run] = [answer.request, inputs, run];
    const outcome = await asking.then(
      (result) => ({ result }),
      (error: EvenkeelError) => (isDropped(error) ? {} : { error }),
    );
    if (this.#run !== run) return;
    Object.assign(this, outcome);
    this.#run = undefined;
    this.changed();
  }
}

export class Questions extends Observable {
  #upTo: number | undefined;
  #share: number | undefined;

  readonly frontier: Question<Plan[]>;
  readonly compare: Question<Compared[]>;
  readonly backtest: Question<Backtest>;
  readonly scenarios: Question<VersusMean>;

  constructor(worker: ApiWorker) {
    super();
    const question = <T>(tab: Tab, job: Job<T>): Question<T> =>
      new Question(tab, worker, () => this.changed(), job);
    const inputsOf = (
      { data, futures, rulings, trial, settings, refused }: Work,
      ...ignored: string[]
    ): unknown[] => {
      const entries = Object.entries(settings).filter(([key]) => !ignored.includes(key));
      return [data, futures, rulings, trial, ...entries.flat(), ...Object.entries(refused).flat()];
    };
    this.frontier = question("frontier", {
      inputs: (work) => [this.upTo, ...inputsOf(work, "maxContracts")],
      start: ({ request }, lane, options) =>
        worker.latest(
          lane,
          "frontier",
          { ...request, maxContracts: undefined },
          { upTo: this.upTo, ...options },
        ),
    });
    this.compare = question("compare", {
      inputs: inputsOf,
      start: async (answer, lane, options) => {
        const asked = requestToCompare(answer.work, answer.request);
        const request = withRealCurrency(asked, costingFor(worker.wording, answer));
        const { workload, scenarios, times, timeAxis } = request;
        const compared: Compared[] = [];
        for (const model of await worker.latest(lane, "compareModels", request, options)) {
          const solved = { ...model.settings, workload, scenarios, times, timeAxis };
          compared.push({ ...model, assumptions: await worker.call("modelAssumptions", solved) });
        }
        return compared;
      },
    });
    this.backtest = question("backtest", {
      inputs: (work) => [this.share, ...inputsOf(work)],
      start: ({ request }, lane, options) =>
        worker.latest(lane, "backtest", request, { share: this.share }, options),
    });
    this.scenarios = question("scenarios", {
      inputs: (work) => [work],
      start: ({ request, plan }, lane, options) => {
        const signings = plan.contracts.map(({ id, volume }) => ({ id, volume }));
        return request.scenarios
          ? worker.latest(lane, "versusMean", request, signings, options)
          : undefined;
      },
    });
  }

  /** The most contracts on the frontier. */
  get upTo(): number {
    return this.#upTo ?? defaults().frontierUpTo;
  }

  set upTo(count: number) {
    this.#upTo = count;
  }

  /** The share of the periods that the back-test plans on. */
  get share(): number {
    return this.#share ?? defaults().backtestShare;
  }

  set share(share: number) {
    this.#share = share;
  }

  get all(): Question<unknown>[] {
    return [this.frontier, this.compare, this.backtest, this.scenarios];
  }
}
