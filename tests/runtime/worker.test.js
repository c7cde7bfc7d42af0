import assert from "node:assert/strict";
import { test } from "node:test";
import { bundle } from "../../scripts/build/bundle.ts";
import { audit } from "../support/audit.js";
import { useBrowser } from "../support/browsers.js";
import { EASY, endless } from "../support/requests.js";
import { serve } from "../support/servers.js";

const open = useBrowser();
const bridge = await bundle("www/worker/index.ts");

/** Runs `scene` in a page that has the bridge. */
async function play(t, scene, { headers, files, meanwhile } = {}) {
  const { page, errors } = await open(t);
  const all = { "/bridge.js": bridge, "/blank.html": "<!doctype html>", ...files };
  await page.goto(`${(await serve(t, { headers, files: all })).url}blank.html`);
  const stage = await page.evaluateHandle(
    async (requests) => {
      const { ApiWorker, isDropped } = await import("/bridge.js");
      const workers = [];
      window.Worker = class extends Worker {
        constructor(address) {
          super(address);
          workers.push(this);
        }
      };
      const api = new ApiWorker();
      const outcome = (call) =>
        call.then(
          (plan) => plan.stopped,
          (error) => (isDropped(error) ? "dropped" : error.code),
        );
      /** Starts an endless plan, and resolves at its first report. */
      const busy = (signal) =>
        new Promise((resolve) => {
          const onProgress = ({ best }) => resolve({ ended, planning, reported: best });
          const planning = api.latest("plan", "plan", requests.endless, { signal, onProgress });
          const ended = outcome(planning);
        });
      return { ...requests, api, workers, outcome, busy };
    },
    { easy: EASY, endless: endless() },
  );
  const [result] = await Promise.all([page.evaluate(scene, stage), meanwhile?.(page)]);
  assert.deepEqual(errors, []);
  return result;
}

const PLACES = {
  worker: {},
  page: { "Content-Security-Policy": "worker-src 'none'" },
};

for (const [place, headers] of Object.entries(PLACES)) {
  test(`on the ${place}, calls overlap, errors keep their fields and Stop keeps the plan`, async (t) => {
    const scene = async ({ api, busy, outcome, easy, endless }) => {
      const stopper = new AbortController();
      const { planning, reported } = await busy(stopper.signal);
      const beside = await outcome(api.call("plan", easy));
      const field = await api.call("plan", { ...easy, target: "x" }).catch((error) => error.field);
      const unsendable = await outcome(api.call("plan", { ...easy, target: () => 1 }));
      stopper.abort();
      const early = await api.call("plan", endless, { signal: stopper.signal });
      const seen = [api.runsOn, beside, field, unsendable];
      return { seen, reported, stopped: await planning, early };
    };
    const { seen, reported, stopped, early } = await play(t, scene, { headers });
    assert.deepEqual(seen, [place, "proven", "target", "bad-request"]);
    for (const plan of [stopped, early]) {
      audit(endless(), plan);
      assert.deepEqual([plan.stopped, plan.status], ["aborted", "feasible"]);
    }
    assert.ok(stopped.saving > 0 && stopped.cost.total <= reported.cost.total * (1 + 1e-9));
  });

  test(`on the ${place}, only the latest call in a lane is answered`, async (t) => {
    const scene = async ({ api, busy, outcome, easy, endless }) => {
      const { ended } = await busy();
      const options = { onProgress() {} };
      const calls = [endless, endless, easy].map((it) => api.latest("plan", "plan", it, options));
      return Promise.all([ended, ...calls.map(outcome)]);
    };
    assert.deepEqual(await play(t, scene, { headers }), [
      "dropped",
      "dropped",
      "dropped",
      "proven",
    ]);
  });
}

test("stale work that will not end loses its worker", async (t) => {
  const scene = async ({ api, outcome, workers, easy, endless }) => {
    await api.call("init");
    const stuck = outcome(api.latest("plan", "plan", endless));
    return [await outcome(api.latest("plan", "plan", easy)), await stuck, workers.length];
  };
  assert.deepEqual(await play(t, scene), ["proven", "dropped", 2]);
});

test("a worker that is killed without a word is reported and replaced", async (t) => {
  const scene = async ({ api, busy, outcome, workers, easy }) => {
    const { ended } = await busy();
    workers[0].terminate();
    return [await ended, await outcome(api.call("plan", easy)), api.runsOn];
  };
  assert.deepEqual(await play(t, scene), ["crashed", "proven", "worker"]);
});

test("a worker that throws is reported and replaced", async (t) => {
  const scene = async ({ api, busy, outcome, workers, easy }) => {
    const { ended } = await busy();
    workers[0].dispatchEvent(new ErrorEvent("error"));
    return [await ended, await outcome(api.call("plan", easy)), workers.length];
  };
  assert.deepEqual(await play(t, scene), ["crashed", "proven", 2]);
});

test("closing drops the work and ends the worker", async (t) => {
  const scene = async ({ api, busy }) => {
    const { ended } = await busy();
    api.close();
    return ended;
  };
  const meanwhile = async (page) => {
    // Listening from the first moment, since the worker may end before a later turn.
    await new Promise((resolve) => page.on("worker", (worker) => worker.on("close", resolve)));
  };
  assert.equal(await play(t, scene, { meanwhile }), "dropped");
});

test("without its worker's file, the page still plans", async (t) => {
  const scene = async ({ api, outcome, easy }) => [
    await outcome(api.call("plan", easy)),
    api.runsOn,
  ];
  const files = { "/evenkeel-worker.js": null };
  assert.deepEqual(await play(t, scene, { files }), ["proven", "page"]);
});

test("the worker is sent the workbook's module when it first needs it", async (t) => {
  const scene = async ({ api, easy }) => {
    const fetched = () => performance.getEntries().some(({ name }) => name.includes("workbook"));
    const plan = await api.call("plan", easy);
    const before = fetched();
    const bytes = await api.call("exportWorkbook", easy, plan);
    return [before, fetched(), String.fromCharCode(bytes[0], bytes[1])];
  };
  assert.deepEqual(await play(t, scene), [false, true, "PK"]);
});
