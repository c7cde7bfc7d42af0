// The worker's script: dist/evenkeel-worker.js. It fetches nothing; the page sends it its modules.
import { type ModuleName, supplyModules } from "../api/modules.ts";
import { init } from "../api/runtime.ts";
import { type FromWorker, type ToWorker, unpackError } from "./messages.ts";
import { serve } from "./serve.ts";

const post = (message: FromWorker): void => postMessage(message);
const obey = serve(post);
const awaited = new Map<ModuleName, (message: ToWorker & { kind: "module" }) => void>();

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "module") awaited.get(data.name)?.(data);
  else obey(data);
});
addEventListener("messageerror", () => post({ kind: "unfit" }));

supplyModules(
  (name) =>
    new Promise((resolve, reject) => {
      awaited.set(name, ({ module, error }) => {
        if (module) resolve(module);
        else reject(error && unpackError(error));
      });
      post({ kind: "need", name });
    }),
);

/** Takes a lock for life, where locks exist. A killed worker raises no event, but its lock is freed. */
function holdLock(): Promise<string | undefined> {
  const name = `evenkeel-worker-${Math.random()}`;
  return new Promise<string>((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => undefined);
}

Promise.all([holdLock(), init()]).then(
  ([lock]) => post({ kind: "ready", lock }),
  () => post({ kind: "unfit" }),
);
