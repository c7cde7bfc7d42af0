// Starts a worker in the best way that the host allows, or else works on the page.
import { inPackage } from "../api/addresses.ts";
import { loadModule } from "../api/modules.ts";
import { type Answer, type FromWorker, type Order, packError, type ToWorker } from "./messages.ts";
import { serve } from "./serve.ts";

/** Somewhere that carries out orders. */
export interface Thread {
  kind: "worker" | "page";
  send(order: Order): void;
  close(): void;
}

export interface ThreadListener {
  answer(answer: Answer): void;
  death(): void;
}

const START_MILLISECONDS = 10_000;

let inlineScript: string | undefined;

/** For the single file, whose worker is no file beside the script. */
export function supplyWorkerScript(script: string): void {
  inlineScript = script;
}

/** Rejects, with the reason, only where WebAssembly cannot be loaded at all. */
export async function startThread(listener: ThreadListener): Promise<Thread> {
  await loadModule("evenkeel");
  for (const spawn of waysToSpawn()) {
    const thread = await connect(spawn, listener).catch(() => undefined);
    if (thread) return thread;
  }
  const obey = serve((answer) => listener.answer(answer));
  return { kind: "page", send: obey, close: () => {} };
}

function waysToSpawn(): (() => Worker)[] {
  const script = inlineScript;
  if (script !== undefined) return [() => blobWorker(script)];
  const address = inPackage(new URL("./evenkeel-worker.js", import.meta.url));
  // A worker's own script must be of the page's origin, but what it imports need not be.
  const importer = (): Worker => blobWorker(`importScripts(${JSON.stringify(address.href)})`);
  return address.origin === globalThis.origin ? [() => new Worker(address), importer] : [importer];
}

function blobWorker(script: string): Worker {
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  // Not at once, since some browsers read the address only when the worker starts.
  setTimeout(() => URL.revokeObjectURL(address), START_MILLISECONDS);
  return new Worker(address);
}

function connect(spawn: () => Worker, listener: ThreadListener): Promise<Thread> {
  return new Promise((resolve, reject) => {
    const worker = spawn();
    const send = (message: ToWorker): void => worker.postMessage(message);
    let state: "starting" | "ready" | "closed" = "starting";

    const close = (): void => {
      state = "closed";
      clearTimeout(patience);
      worker.terminate();
    };
    const fail = (): void => {
      const wasReady = state === "ready";
      close();
      if (wasReady) listener.death();
      else reject(new Error("The worker did not start."));
    };
    const patience = setTimeout(fail, START_MILLISECONDS);

    worker.onerror = (event) => {
      event.preventDefault();
      fail();
    };
    worker.onmessageerror = fail;
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (state === "closed") return;
      if (data.kind === "ready") {
        state = "ready";
        clearTimeout(patience);
        if (data.lock) navigator.locks?.request(data.lock, fail).catch(() => {});
        resolve({ kind: "worker", send, close });
      } else if (data.kind === "need") {
        const { name } = data;
        loadModule(name)
          .then((module) => send({ kind: "module", name, module }))
          .catch((error: unknown) => send({ kind: "module", name, error: packError(error) }));
      } else if (data.kind === "unfit") {
        fail();
      } else {
        listener.answer(data);
      }
    };
  });
}
