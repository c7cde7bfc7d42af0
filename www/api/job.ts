// Runs a long job in slices, so that its thread still answers timers and messages.
import type { Progress } from "#wasm";
import { badField } from "./errors.ts";
import { call, callsUntilTrap } from "./runtime.ts";

/** The last argument of every long job. */
export interface JobOptions {
  /** Hears of the first plan at once, and then of better plans and bounds. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Ends the job, which then resolves with the best that it has. */
  signal?: AbortSignal | undefined;
}

/** A search inside the module. */
export interface Job {
  /** Works for about this long, and tells whether the job has ended. */
  step(milliseconds: number): boolean;
  /** How far it has come, if there is news. */
  progress(): Progress | undefined;
  stop(): void;
  result(): unknown;
  free(): void;
}

const SLICE_MILLISECONDS = 15;
/** Until the first report, so that it does not wait for a whole slice. */
const SHORT_SLICE_MILLISECONDS = 2;
/** A report copies a whole plan, so the job works this many times as long before the next. */
const WORK_PER_REPORT = 9;

/** Starts a job and sees it to its end. `T` is the type of its result. */
export async function runJob<T>(start: () => Job, options?: JobOptions): Promise<T> {
  const checked = checkJobOptions(options);
  return call(() => drive(start, checked)) as Promise<T>;
}

async function drive(start: () => Job, { onProgress, signal }: JobOptions): Promise<unknown> {
  const inModule = callsUntilTrap();
  const job = inModule(start);
  let nextReport: number | undefined;

  const report = (): void => {
    const began = performance.now();
    const progress = inModule(() => job.progress());
    if (!progress) return;
    onProgress?.(progress);
    const ended = performance.now();
    nextReport = ended + WORK_PER_REPORT * (ended - began);
  };

  try {
    for (;;) {
      if (signal?.aborted) inModule(() => job.stop());
      const owesFirstReport = onProgress !== undefined && nextReport === undefined;
      const slice = owesFirstReport ? SHORT_SLICE_MILLISECONDS : SLICE_MILLISECONDS;
      const ended = inModule(() => job.step(slice));
      const isDue = !ended && nextReport !== undefined && performance.now() >= nextReport;
      if (owesFirstReport || isDue) report();
      if (ended) return inModule(() => job.result());
      await nextTask();
    }
  } finally {
    inModule(() => job.free());
  }
}

/** Unlike `setTimeout`, this is not slowed to 4 ms, or to a second in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** `name` is what messages call the options as a whole. */
export function checkJobOptions(options: unknown, name = "options"): JobOptions {
  if (options === undefined || options === null) return {};
  if (Object.prototype.toString.call(options) !== "[object Object]") {
    throw badField(name, "must be an object such as { onProgress, signal }.");
  }
  const { onProgress, signal, ...others } = options as JobOptions;
  const unknown = Object.entries(others).find(([, value]) => value !== undefined);
  if (unknown) {
    throw badField(unknown[0], "is not a known option. Remove it, or use onProgress or signal.");
  }
  if (onProgress != null && typeof onProgress !== "function") {
    throw badField("onProgress", "must be a function.");
  }
  if (signal != null && typeof signal.aborted !== "boolean") {
    throw badField("signal", "must be an AbortSignal, such as the signal of an AbortController.");
  }
  return { onProgress: onProgress ?? undefined, signal: signal ?? undefined };
}
