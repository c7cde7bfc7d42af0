// Questions about the history itself, whatever scenarios are made of it.
import type { FoldSpan, Request, RollingBacktest, RunCosts } from "#wasm";
import type { JobOptions } from "../api/job.ts";
import { workloadHolidays } from "./holidays.ts";
import { isPast } from "./outlook.ts";
import { Requests } from "./request.ts";
import { aheadOf, hasHistory, NO_FUTURES, type Work } from "./work.ts";
import type { SuspendableWorker } from "./worker.ts";

/** The folds share one time limit, and older ones say less of what is to come. */
const LATEST_FOLDS = 8;

/** Several columns are forecasts, and so is data that has yet to begin. Neither is what happened. */
export function isTestable({ data, futures }: Work): boolean {
  return hasHistory(data) && futures.from !== "columns" && isPast(data.times?.[0] ?? "");
}

export class History {
  readonly #requests: Requests;

  constructor(private readonly worker: SuspendableWorker) {
    this.#requests = new Requests(worker);
  }

  /** The work's settings on the history's own periods. Rejects if `isWanted` has ceased to hold. */
  async request(work: Work, isWanted: () => boolean): Promise<Request> {
    const { request } = await this.#requests.build({ ...work, futures: NO_FUTURES });
    // Sent now, it would take the lane from the call that has replaced it.
    if (!isWanted()) throw new DOMException("The result is no longer wanted.", "AbortError");
    return request;
  }

  async rollingBacktest(
    work: Work,
    span: FoldSpan | undefined,
    { lane, options, isWanted }: { lane: string; options: JobOptions; isWanted(): boolean },
  ): Promise<RollingBacktest> {
    const request = await this.request(work, isWanted);
    const dates = aheadOf(work);
    const ahead = dates && { from: dates.from, to: dates.to };
    const settings = { span, ahead, latest: LATEST_FOLDS, holidays: workloadHolidays(work) };
    // Without reports of progress, each of which would copy a whole plan to the page as it is edited.
    const { signal } = options;
    return this.worker.latest(lane, "rollingBacktest", request, settings, { signal });
  }

  /** What some runs of it cost with no contract. `level` stands for a target that is left blank. */
  async costOfRuns(
    work: Work,
    runs: { start: number; end: number }[],
    level: number | undefined,
    isWanted: () => boolean,
  ): Promise<RunCosts> {
    const request = await this.request({ ...work, rulings: [], trial: undefined }, isWanted);
    const target = request.capacity ? undefined : (request.target ?? level);
    return this.worker.latest(
      "runs",
      "evaluateRuns",
      { ...request, target, families: [] },
      [],
      runs,
    );
  }
}
