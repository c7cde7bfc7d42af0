// The deeper questions. Each is worked out while its tab is open, and the rolling back-test also unasked.
import type {
  Assumption,
  Backtest,
  FoldSpan,
  ModelPlan,
  Plan,
  RiskPoint,
  RollingBacktest,
  RunCosts,
  VersusMean,
} from "#wasm";
import { costingFor, withRealCurrency } from "./costing.ts";
import { defaults } from "./defaults.ts";
import { requestToCompare } from "./form.ts";
import { History, isTestable } from "./history.ts";
import { Observable } from "./observable.ts";
import { type Job, Question } from "./question.ts";
import { type Answer, SETTLED_MILLISECONDS } from "./solver.ts";
import { aheadOf, isFromHistory, type Work } from "./work.ts";
import type { SuspendableWorker } from "./worker.ts";

export type Tab = "plan" | "data" | "frontier" | "compare" | "backtest" | "risk" | "scenarios";

export interface Compared extends ModelPlan {
  /** Its offers and its store. */
  assumptions: Assumption[];
}

/** A kept contract was mostly fitted to the very history that it would be tested on, so a test has only the struck ones. */
function toTest({ work, setAside }: Answer): Work {
  const rulings = work.rulings.filter((it) => it.volume === undefined && !setAside.includes(it));
  return { ...work, rulings, trial: undefined };
}

export class Questions extends Observable {
  #upTo: number | undefined;
  #share: number | undefined;
  /** The request whose plan is waited on, and whether that has stood long enough. */
  #settling: { request: object; isSettled: boolean } | undefined;
  /** What the rolling back-test takes one at a time. Without it, the longest that suits. */
  span: FoldSpan | undefined;

  readonly frontier: Question<Plan[]>;
  readonly compare: Question<Compared[]>;
  readonly backtest: Question<Backtest>;
  readonly rolling: Question<RollingBacktest>;
  /** What the days that a cut leaves out cost. */
  readonly leftOut: Question<RunCosts>;
  readonly risk: Question<RiskPoint[]>;
  readonly scenarios: Question<VersusMean>;

  constructor(private readonly worker: SuspendableWorker) {
    super();
    const question = <T>(lane: Tab | "rolling" | "runs", job: Job<T>): Question<T> =>
      new Question(lane, worker, () => this.changed(), job);
    const inputsOf = (
      { data, futures, holidays, rulings, trial, settings, refused }: Work,
      ...ignored: string[]
    ): unknown[] => {
      const entries = Object.entries({ futures, trial, ...settings, ...refused });
      return [data, holidays, rulings, ...entries.filter(([key]) => !ignored.includes(key)).flat()];
    };
    const history = new History(worker);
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
      start: async (answer, lane, options, isWanted) => {
        // Dates ahead have no outcome yet, and an average week never happened.
        const tested = isFromHistory(answer.work.futures)
          ? await history.request(toTest(answer), isWanted)
          : { ...answer.request, keep: undefined };
        return worker.latest(lane, "backtest", tested, { share: this.share }, options);
      },
    });
    this.rolling = question("rolling", {
      inputs: (work) => {
        const { from, to } = aheadOf(work) ?? {};
        return [this.span, from, to, isTestable(work), ...inputsOf(work, "futures", "trial")];
      },
      start: (answer, lane, options, isWanted) =>
        isTestable(answer.work)
          ? history.rollingBacktest(toTest(answer), this.span, { lane, options, isWanted })
          : undefined,
    });
    this.leftOut = question("runs", {
      inputs: (work) => inputsOf(work, "families", "maxContracts", "risk", "solver", "trial"),
      start: ({ work, plan, leftOut }, _lane, _options, isWanted) =>
        leftOut?.length
          ? history.costOfRuns(work, leftOut, plan.periods.target[0], isWanted)
          : undefined,
    });
    this.risk = question("risk", {
      inputs: (work) => [work.settings.risk?.tail, ...inputsOf(work, "risk")],
      start: ({ request, plan }, lane, options) =>
        plan.scenarios.length > 1
          ? worker.latest(lane, "riskFrontier", request, {}, options)
          : undefined,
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
    return [...this.#ofTabs, this.rolling, this.leftOut];
  }

  get #ofTabs(): Question<unknown>[] {
    return [this.frontier, this.compare, this.backtest, this.risk, this.scenarios];
  }

  /** `answer` is the finished plan for `work`, if there is one. */
  follow(work: Work, answer: Answer | undefined, tab: Tab): void {
    for (const question of this.#ofTabs) question.follow(work, answer, tab === question.lane);
    this.leftOut.follow(work, answer, !this.worker.suspended);
    // In the background it gives way to every other search, and respects a Stop.
    const isIdle =
      this.#hasSettled(answer) &&
      answer?.plan.stopped !== "aborted" &&
      !this.#ofTabs.some(({ running }) => running);
    const isWanted = !!answer && !this.worker.suspended && (tab === "backtest" || isIdle);
    this.rolling.follow(work, answer, isWanted);
  }

  #hasSettled(answer: Answer | undefined): boolean {
    if (answer?.request === this.#settling?.request) return !!this.#settling?.isSettled;
    const settling = answer && { request: answer.request, isSettled: false };
    this.#settling = settling;
    if (!settling) return false;
    setTimeout(() => {
      settling.isSettled = true;
      if (this.#settling === settling) this.changed();
    }, SETTLED_MILLISECONDS);
    return false;
  }
}
