import * as api from "../api/index.ts";
import { inWording } from "../api/wording-now.ts";
import { type Answer, type CallOrder, type Order, packError } from "./messages.ts";

const HEARTBEAT_MILLISECONDS = 1000;

interface Running {
  stopper: AbortController;
  dropped: boolean;
}

/** Carries out orders with the API: in the worker, or on the page where no worker can start. */
export function serve(answer: (answer: Answer) => void): (order: Order) => void {
  const running = new Map<number, Running>();
  let wording: api.Wording | undefined;

  async function carryOut({ id, name, args, job, ...order }: CallOrder): Promise<void> {
    // Each order brings a copy, and the module makes its formatters anew for each new object.
    if (JSON.stringify(order.wording) !== JSON.stringify(wording)) wording = order.wording;
    const state: Running = { stopper: new AbortController(), dropped: false };
    running.set(id, state);
    if (job) {
      if (job.stopped) state.stopper.abort();
      const options: api.JobOptions = { ...(args[job.at] as object), signal: state.stopper.signal };
      if (job.reports)
        options.onProgress = (progress) => answer({ kind: "progress", id, progress });
      args[job.at] = options;
    }
    const heartbeat = setInterval(() => answer({ kind: "alive" }), HEARTBEAT_MILLISECONDS);
    try {
      const functions = api as Record<typeof name, unknown>;
      const run = functions[name] as (...args: unknown[]) => unknown;
      const result = await inWording(wording, () => run(...args));
      answer({ kind: "result", id, result: state.dropped ? undefined : result });
    } catch (error) {
      answer({ kind: "error", id, error: packError(error) });
    } finally {
      clearInterval(heartbeat);
      running.delete(id);
    }
  }

  return (order) => {
    if (order.kind === "call") return void carryOut(order);
    const state = running.get(order.id);
    if (!state) return;
    state.dropped ||= order.kind === "drop";
    state.stopper.abort();
  };
}
