// One question about the work. It is worked out while it is wanted, and forgotten when the work changes.
import type { Progress, Request } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import type { JobOptions } from "../api/job.ts";
import { type ApiWorker, isDropped } from "../worker/index.ts";
import { sameItems } from "./memo.ts";
import type { Answer } from "./solver.ts";
import type { Work } from "./work.ts";

export interface Job<T> {
  /** What the result depends on. */
  inputs(work: Work): unknown[];
  /** Undefined where the question does not arise. */
  start(
    answer: Answer,
    lane: string,
    options: JobOptions,
    isWanted: () => boolean,
  ): Promise<T> | undefined;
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
    readonly lane: string,
    private readonly worker: ApiWorker,
    private readonly changed: () => void,
    private readonly job: Job<T>,
  ) {}

  get running(): boolean {
    return this.#run !== undefined;
  }

  /** Forgets a result that `work` has outdated, and work under way that is no longer wanted. */
  follow(work: Work, answer: Answer | undefined, isWanted: boolean): void {
    const inputs = this.job.inputs(work);
    if (this.#inputs && (!sameItems(inputs, this.#inputs) || (this.running && !isWanted)))
      this.forget();
    if (answer && isWanted && !this.#inputs) void this.#ask(answer, inputs);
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
    const asking = this.job.start(
      answer,
      this.lane,
      { onProgress, signal: run.signal },
      () => this.#run === run,
    );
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
