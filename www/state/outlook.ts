// The dates ahead that the page offers for the present data.
import { Observable } from "./observable.ts";
import { type Ahead, type Dataset, hasHistory, type Work } from "./work.ts";
import type { SuspendableWorker } from "./worker.ts";

/** By this machine's own clock. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export function isPast(time: string): boolean {
  return time.slice(0, 10) < today();
}

export function isToCome(time: string): boolean {
  return time.slice(0, 10) > today();
}

export class Outlook extends Observable {
  #times: string[] | undefined;
  #usual: Omit<Ahead, "growth"> | undefined;

  constructor(private readonly worker: SuspendableWorker) {
    super();
  }

  follow(data: Dataset): void {
    const times = hasHistory(data) ? data.times : undefined;
    if (times === this.#times || this.worker.suspended) return;
    [this.#times, this.#usual] = [times, undefined];
    if (!times) return;
    this.worker.call("datesAhead", { times, timeAxis: data.timeAxis, today: today() }).then(
      ({ from, to }) => {
        if (this.#times !== times) return;
        this.#usual = { from, to };
        this.changed();
      },
      // Times that cannot be looked ahead from get no offer. A call that was only dropped is made again.
      () => {
        if (this.worker.suspended) this.#times = undefined;
      },
    );
  }

  /** The dates that the planner chose before, if they are still ahead, and otherwise the usual ones. */
  offerFor({ data, futures: { ahead } }: Work): Ahead | undefined {
    const usual = this.#usual;
    if (!usual || data.times !== this.#times) return undefined;
    const stillAhead = ahead && !isPast(ahead.to) && ahead.from > (data.times?.at(-1) ?? "");
    return stillAhead ? ahead : { ...usual, growth: ahead?.growth ?? 0 };
  }
}
