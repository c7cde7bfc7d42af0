// Keeps a plan in step with the work: every change solves again, and stale results are dropped.
import type { Assumption, Plan, Request, Spectrum } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import { isDropped } from "../worker/index.ts";
import { costingFor } from "./costing.ts";
import { defaultAt } from "./defaults.ts";
import { Memo } from "./memo.ts";
import { Observable } from "./observable.ts";
import { restated, withoutPeriods } from "./plans.ts";
import { type Asked, Requests, requestToRead } from "./request.ts";
import { aheadOf, familiesOf, type Work } from "./work.ts";
import type { SuspendableWorker } from "./worker.ts";

/** A plan, with the work and the request that it answers. */
export interface Answer extends Asked {
  work: Work;
  plan: Plan;
  /** Whether its search has ended. */
  finished: boolean;
  spectrum: Spectrum | undefined;
  /** The family whose contracts the spectrum shows, if Walsh contracts are on offer. */
  walshFamily: number | undefined;
  /** For each contract, how much dearer the plan is without it, on average. */
  worth?: number[];
  /** Worked out ahead for the report, where doing so as it prints would pause the page. */
  assumptions?: Assumption[] | undefined;
}

/** Gives a plan that is already known to answer `request`, so that no search is needed. */
export type KnownPlan = (request: Request) => Plan | undefined | Promise<Plan | undefined>;

export interface SolverListener {
  finished(answer: Answer): void;
  failed(error: EvenkeelError): void;
}

interface Task {
  work: Work;
  known: KnownPlan | undefined;
  /** Whether the listener has heard of its failure already. */
  hasFailed?: boolean;
}

/** Past this many periods a request is slow to copy, so it waits for a pause in the typing. */
const LONG_HORIZON = 2000;
const PAUSE_MILLISECONDS = 150;
/** Most small searches end within this time, and their first rough plan would only flicker. */
const GRACE_MILLISECONDS = 40;
/** A plan that has stood this long is likely to be looked at, and perhaps printed. */
export const SETTLED_MILLISECONDS = 1000;
const TICK_MILLISECONDS = 250;

function isLong(work: Work): boolean {
  return work.data.values.length > LONG_HORIZON || !!aheadOf(work);
}

export class Solver extends Observable {
  /** The latest plan. It stays while newer work is solved, and when that fails. */
  answer: Answer | undefined;
  error: EvenkeelError | undefined;
  /** How long the search has run, and may run. */
  seconds = 0;
  timeLimit = 0;

  readonly requests: Requests;
  readonly #spectrum = new Memo<Spectrum>();
  #run: AbortController | undefined;
  #task: Task | undefined;
  /** When the first change came that no plan has answered. Dragging a slider does not move it. */
  #waitingSince: number | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;
  #settling: ReturnType<typeof setTimeout> | undefined;
  #ticker: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly worker: SuspendableWorker,
    private readonly listener: SolverListener,
  ) {
    super();
    this.requests = new Requests(worker);
  }

  get running(): boolean {
    return this.#run !== undefined;
  }

  /** Whether the search has lasted long enough to deserve a progress bar. */
  get isSlow(): boolean {
    return this.running && this.seconds > 0;
  }

  solve(work: Work, known?: KnownPlan): Promise<void> {
    return this.#carryOut({ work, known });
  }

  /** Puts the plan and the error into the worker's present wording. Only a running search restarts. */
  reword(): void {
    const task = this.#task;
    if (task && (this.running || this.error?.plain)) {
      const known: KnownPlan = async (request) => {
        const plan = await task.known?.(request);
        return plan && restated(this.worker, request, plan);
      };
      void this.#carryOut({ ...task, known });
    }
    // If that fails, the plan stands in its earlier words.
    if (this.answer?.finished) this.#rewordAnswer(this.answer).catch(() => {});
  }

  async #rewordAnswer({ work, request, plan: earlier }: Answer): Promise<void> {
    const { wording } = this.worker;
    const asked = await this.requests.build(work);
    const plan = await restated(this.worker, request, earlier);
    if (!plan || this.answer?.plan !== earlier || wording !== this.worker.wording) return;
    this.answer = { ...this.answer, ...asked, request, plan, assumptions: undefined };
    this.changed();
    this.#prepareAssumptions(this.answer);
  }

  async #carryOut(task: Task): Promise<void> {
    const { work, known } = task;
    this.#task = task;
    const run = this.#begin(work);
    const isWanted = (): boolean => this.#run === run;
    try {
      if (isLong(work) && work.data === this.answer?.work.data) {
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
      }
      if (!isWanted()) return;
      const asked = await this.requests.build(work);
      let spectral = await this.#spectrumOf(work, asked.request);
      if (!isWanted()) return;
      const onProgress = ({ best }: { best: Plan }): void =>
        this.#showSoon({ ...asked, ...spectral, work, plan: best, finished: false });
      let plan = await known?.(asked.request);
      if (!isWanted()) return;
      plan ??= await (work.trial
        ? this.worker.latest("plan", "evaluate", asked.request, work.trial.signings)
        : this.worker.latest("plan", "plan", asked.request, { onProgress, signal: run.signal }));
      if (plan.capacity && isWanted())
        spectral = await this.#spectrumOf(work, asked.request, plan.capacity.level);
      if (isWanted()) this.#finish({ ...asked, ...spectral, work, plan, finished: true });
    } catch (error) {
      if (isWanted() && !isDropped(error)) this.#fail(task, error as EvenkeelError);
    }
  }

  /** Ends the search with the best plan so far. */
  stop(): void {
    this.#run?.abort();
  }

  /** Ends the search and wants nothing from it. */
  cancel(): void {
    this.worker.drop("plan");
    this.worker.drop("worth");
    this.worker.drop("assumptions");
    clearTimeout(this.#settling);
    this.error = undefined;
    this.#end();
  }

  #begin(work: Work): AbortController {
    this.cancel();
    const began = performance.now();
    this.#waitingSince ??= began;
    this.timeLimit = work.settings.solver?.timeLimit ?? defaultAt("solver.timeLimit") ?? 0;
    this.#ticker = setInterval(() => {
      this.seconds = (performance.now() - began) / 1000;
      this.changed();
    }, TICK_MILLISECONDS);
    this.#run = new AbortController();
    return this.#run;
  }

  #showSoon(answer: Answer): void {
    const show = (): void => {
      [this.answer, this.#waitingSince] = [answer, undefined];
      this.changed();
    };
    const wait = (this.#waitingSince ?? 0) + GRACE_MILLISECONDS - performance.now();
    clearTimeout(this.#grace);
    if (wait > 0) this.#grace = setTimeout(show, wait);
    else show();
  }

  #end(): void {
    clearTimeout(this.#grace);
    clearInterval(this.#ticker);
    this.#run = undefined;
    this.seconds = 0;
    this.changed();
  }

  #finish(answer: Answer): void {
    [this.answer, this.#waitingSince] = [answer, undefined];
    this.#end();
    this.listener.finished(answer);
    const signings = answer.plan.contracts.map(({ id, volume }) => ({ id, volume }));
    // A worth is shown as money, which what risk weighs is not.
    this.worker.latest("worth", "worth", { ...answer.request, risk: undefined }, signings).then(
      (worth) => {
        if (this.answer?.request !== answer.request) return;
        this.answer = { ...this.answer, worth };
        this.changed();
      },
      // The plan stands without them.
      () => {},
    );
    this.#prepareAssumptions(answer);
  }

  #prepareAssumptions(answer: Answer): void {
    const { plan, work } = answer;
    if (!isLong(work)) return;
    const prepare = async (): Promise<void> => {
      const { standIns } = costingFor(this.worker.wording, answer);
      const asked = [requestToRead(answer), withoutPeriods(plan), { standIns }] as const;
      const assumptions = await this.worker.latest("assumptions", "assumptions", ...asked);
      if (this.answer?.plan === plan) this.answer = { ...this.answer, assumptions };
    };
    clearTimeout(this.#settling);
    // Without them, the report works them out itself.
    this.#settling = setTimeout(() => prepare().catch(() => {}), SETTLED_MILLISECONDS);
  }

  #fail(task: Task, error: EvenkeelError): void {
    this.error = error;
    this.#end();
    if (!task.hasFailed) this.listener.failed(error);
    task.hasFailed = true;
  }

  /** Where the plan chooses the capacity, there is no spectrum until its `level` is known. */
  async #spectrumOf(
    work: Work,
    request: Request,
    level?: number,
  ): Promise<Pick<Answer, "spectrum" | "walshFamily">> {
    const families = familiesOf(request);
    const index = families.findIndex(({ kind }) => kind === "walsh");
    const { slots, slotPeriods, phase } = families[index] ?? {};
    const walshFamily = index < 0 ? undefined : index;
    if (request.capacity && level === undefined) return { spectrum: undefined, walshFamily };
    const { workload, scenarios, times, timeAxis } = request;
    const target = level ?? request.target;
    const inputs = [
      work.data,
      work.futures,
      times,
      level ?? work.settings.target,
      slots,
      slotPeriods,
      phase,
    ];
    const spectrum = await this.#spectrum
      .get(inputs, () =>
        this.worker.latest("spectrum", "spectrum", {
          workload,
          scenarios,
          times,
          timeAxis,
          target,
          slots,
          slotPeriods,
          phase,
        }),
      )
      // The plan's own error says it better.
      .catch(() => undefined);
    return { spectrum, walshFamily };
  }
}
