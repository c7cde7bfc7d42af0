// The bridge by which the page calls the API off its own thread.
import type { Wording } from "#wasm";
import { failure, messageOf } from "../api/errors.ts";
import type { JobOptions } from "../api/job.ts";
import { type Answer, type Api, type ApiName, type CallOrder, unpackError } from "./messages.ts";
import { startThread, type Thread } from "./thread.ts";

/** How long dropped work may hold newer work up, before its worker is replaced. */
const DROP_MILLISECONDS = 400;
/** A worker that is silent for this long while it has work counts as dead. */
const SILENT_SECONDS = 45;

interface Call extends JobOptions {
  id: number;
  name: ApiName;
  args: unknown[];
  wording: Wording | undefined;
  /** The index of the argument that holds `onProgress` and `signal`, or -1. */
  optionsAt: number;
  lane: string | undefined;
  sent: boolean;
  reported: boolean;
  /** Its promise has been rejected, and its thread has yet to let go of it. */
  dropped: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Whether a call was rejected only because its result is no longer wanted. */
export function isDropped(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

/** The API in a worker, which starts with the first call and again after it has died. */
export class ApiWorker {
  /** Of the calls that are made from now on. */
  wording: Wording | undefined;

  #calls = new Map<number, Call>();
  #lastId = 0;
  #thread: Thread | undefined;
  /** Stands for the thread that is starting or running, so that an older one's news is ignored. */
  #current: object | undefined;
  #watchdog: ReturnType<typeof setInterval> | undefined;
  #silentSeconds = 0;

  /** Where the work runs, once that is known. */
  get runsOn(): Thread["kind"] | undefined {
    return this.#thread?.kind;
  }

  /** Calls a function of the API with its own arguments, `onProgress` and `signal` included. */
  call<Name extends ApiName>(name: Name, ...args: Parameters<Api[Name]>): ReturnType<Api[Name]> {
    return this.#add(undefined, name, args) as ReturnType<Api[Name]>;
  }

  /** As `call`, but drops the earlier call in `lane`. A job needs options to be dropped quickly. */
  latest<Name extends ApiName>(
    lane: string,
    name: Name,
    ...args: Parameters<Api[Name]>
  ): ReturnType<Api[Name]> {
    this.drop(lane);
    return this.#add(lane, name, args) as ReturnType<Api[Name]>;
  }

  /** Ends the call in `lane`, which reports no more and rejects as `isDropped` tells. */
  drop(lane: string): void {
    for (const call of this.#calls.values()) if (call.lane === lane) this.#drop(call);
  }

  /** Drops every call and ends the worker. A later call starts another. */
  close(): void {
    for (const call of this.#calls.values()) this.#drop(call);
    this.#replaceThread();
  }

  #add(lane: string | undefined, name: ApiName, args: unknown[]): Promise<unknown> {
    const id = ++this.#lastId;
    const { wording } = this;
    const optionsAt = args.findIndex(isJobOptions);
    const { onProgress, signal } = (args[optionsAt] ?? {}) as JobOptions;
    const stop = (): void => {
      if (this.#calls.get(id)?.sent) this.#thread?.send({ kind: "stop", id });
    };
    signal?.addEventListener("abort", stop);
    return new Promise((resolve, reject) => {
      const call = { id, name, args, optionsAt, lane, onProgress, signal, resolve, reject };
      this.#calls.set(id, { ...call, wording, sent: false, reported: false, dropped: false });
      this.#advance();
    }).finally(() => signal?.removeEventListener("abort", stop));
  }

  /** Sends what is waiting. A lane holds one call at a time, so that stale ones never queue up. */
  #advance(): void {
    if (this.#calls.size > 0 && !this.#current) this.#start();
    for (const call of this.#calls.values()) {
      if (!this.#thread || call.sent || this.#isHeldUp(call)) continue;
      call.sent = true;
      try {
        this.#thread.send(orderFor(call));
      } catch (error) {
        this.#calls.delete(call.id);
        call.reject(failure("bad-request", `Pass plain data only: ${messageOf(error)}`));
      }
    }
    this.#watch();
  }

  #isHeldUp({ lane }: Call): boolean {
    if (lane === undefined) return false;
    return [...this.#calls.values()].some((other) => other.sent && other.lane === lane);
  }

  #start(): void {
    const current = {};
    this.#current = current;
    const isCurrent = (): boolean => this.#current === current;
    startThread({
      answer: (answer) => isCurrent() && this.#hear(answer),
      death: () => isCurrent() && this.#mourn(),
    }).then(
      (thread) => {
        if (!isCurrent()) return thread.close();
        this.#thread = thread;
        this.#advance();
      },
      (error: unknown) => isCurrent() && this.#fail([...this.#calls.values()], error),
    );
  }

  #hear(answer: Answer): void {
    this.#silentSeconds = 0;
    if (answer.kind === "alive") return;
    const call = this.#calls.get(answer.id);
    if (!call) return;
    if (answer.kind === "progress") {
      call.reported = true;
      if (!call.dropped) call.onProgress?.(answer.progress);
    } else if (answer.kind === "error" && answer.error.code === "out-of-memory") {
      // Only a new worker is sure to give the memory back.
      this.#fail([call], unpackError(answer.error));
    } else {
      this.#calls.delete(call.id);
      if (answer.kind === "result") call.resolve(answer.result);
      else call.reject(unpackError(answer.error));
      this.#advance();
    }
  }

  #drop(call: Call): void {
    if (call.dropped) return;
    call.dropped = true;
    call.reject(new DOMException("The result is no longer wanted.", "AbortError"));
    if (!call.sent) return void this.#calls.delete(call.id);
    this.#thread?.send({ kind: "drop", id: call.id });
    setTimeout(() => {
      const wouldLoseWork = [...this.#calls.values()].some((it) => it.reported && !it.dropped);
      if (this.#calls.has(call.id) && !wouldLoseWork) this.#replaceThread();
    }, DROP_MILLISECONDS);
  }

  #mourn(): void {
    const message =
      "The browser ended Evenkeel's background worker, perhaps for want of memory. Try again; " +
      "if it happens again, merge the periods into longer ones or offer fewer contracts.";
    const lost = [...this.#calls.values()].filter((call) => call.sent);
    this.#fail(lost, failure("crashed", message));
  }

  #fail(calls: Call[], error: unknown): void {
    for (const call of calls) {
      this.#calls.delete(call.id);
      call.reject(error);
    }
    this.#replaceThread();
  }

  /** Calls change nothing, so those that are still wanted simply begin again. */
  #replaceThread(): void {
    for (const call of this.#calls.values()) {
      if (call.sent) this.#thread?.send({ kind: "drop", id: call.id });
      if (call.dropped) this.#calls.delete(call.id);
      call.sent = false;
    }
    this.#thread?.close();
    this.#thread = undefined;
    this.#current = undefined;
    this.#advance();
  }

  /** Counts ticks rather than time, which would also pass while the computer sleeps. */
  #watch(): void {
    if (this.#calls.size > 0 && this.runsOn === "worker") {
      this.#watchdog ??= setInterval(() => {
        if (++this.#silentSeconds >= SILENT_SECONDS) this.#mourn();
      }, 1000);
    } else {
      clearInterval(this.#watchdog);
      this.#watchdog = undefined;
      this.#silentSeconds = 0;
    }
  }
}

function isJobOptions(value: unknown): boolean {
  const { onProgress, signal } = (value ?? {}) as JobOptions;
  return typeof onProgress === "function" || signal instanceof AbortSignal;
}

function orderFor({ id, name, args, wording, optionsAt: at, onProgress, signal }: Call): CallOrder {
  if (at < 0) return { kind: "call", id, name, args, wording };
  const { onProgress: _, signal: __, ...plain } = args[at] as JobOptions;
  const job = { at, reports: onProgress !== undefined, stopped: signal?.aborted === true };
  return { kind: "call", id, name, args: args.with(at, plain), wording, job };
}
