import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import * as evenkeel from "../../dist/evenkeel.js";
import { audit } from "../support/audit.js";
import { isClose } from "../support/cases.js";
import { UNHURRIED } from "../support/patience.js";
import { clockTimes, hourlyLoad } from "../support/series.js";

const { evaluate, exportModel, frontier, plan } = evenkeel;
const terms = { fixedCost: 90, minVolume: 25 };
/** No proof comes in seconds, so only the clock or a signal ends it. */
const endless = { workload: hourlyLoad(128), families: [{ kind: "walsh", ...terms }] };
const year = { workload: hourlyLoad(8760), times: clockTimes(8760), maxContracts: 6 };

/** Plans until `isEnough` holds for a report. */
function planUntil(request, isEnough) {
  const stop = new AbortController();
  const onProgress = (progress) => isEnough(progress) && stop.abort();
  const solver = { ...request.solver, ...UNHURRIED };
  return plan({ ...request, solver }, { onProgress, signal: stop.signal });
}

test("a plan is plain JSON, the same every time, and the same when priced again", async () => {
  const request = { workload: hourlyLoad(32), maxContracts: 5, solver: UNHURRIED };
  const result = await plan(request);
  audit(request, result);
  assert.equal(result.status, "optimal");
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
  assert.deepEqual(await plan(request), result);
  assert.deepEqual((await evaluate(request, result.contracts)).cost, result.cost);
});

test("better plans and a rising bound stream in, and stopping keeps the best", async () => {
  const request = { ...endless, workload: hourlyLoad(64) };
  const reports = [];
  const result = await planUntil(request, (progress) => {
    reports.push(progress);
    return new Set(reports.map(({ bound }) => bound)).size >= 4;
  });
  assert.equal(result.stopped, "aborted");
  reports.forEach(({ best, bound }, index) => {
    const next = reports[index + 1] ?? { best: result, bound: result.bound };
    audit(request, best);
    assert.ok(next.best.cost.total <= best.cost.total * (1 + 1e-9) && next.bound >= bound);
  });
});

test("a timer can stop a search, and so can the time limit, in either engine", async () => {
  for (const engine of ["auto", "microlp"]) {
    const signal = AbortSignal.timeout(100);
    const stopped = await plan({ ...endless, solver: { engine, ...UNHURRIED } }, { signal });
    const timed = await plan({ ...endless, solver: { engine, timeLimit: 0 } });
    assert.deepEqual([stopped.stopped, timed.stopped], ["aborted", "time-limit"]);
    for (const result of [stopped, timed]) {
      audit(endless, result);
      assert.equal(result.status, "feasible");
      assert.ok(result.contracts.length > 0);
    }
  }
});

const calendar = { kind: "calendar" };
const longModels = {
  "calendar contracts": { families: [calendar] },
  seasons: { families: [{ ...calendar, seasons: true }] },
  "Walsh contracts": {},
  "a store": { families: [calendar], inventory: { capacity: 200, holdingCost: 0.1 } },
  "one-shots": { families: [calendar, { kind: "oneShot", maxPeriods: 8, maxContracts: 2 }] },
  "ramps, lots and prices": {
    families: [{ ...calendar, rampPeriods: 1, lotSize: 25, outsourcePrice: 0.2, fixedCost: 500 }],
  },
  "microlp selected": { families: [calendar], solver: { engine: "microlp" } },
};
for (const [name, settings] of Object.entries(longModels)) {
  test(`a year with ${name} gets a lawful plan far cheaper than none`, async () => {
    const request = { ...year, ...settings };
    const result = await planUntil(request, ({ best }) => best.savingShare > 0.3);
    audit(request, result);
    assert.ok(result.savingShare > 0.3);
  });
}

test("HiGHS reads both exports and reaches our optimum", async () => {
  const highs = await loadHighs();
  const workload = hourlyLoad(8);
  const unmet = workload.map((_, period) => 1.5 + (period % 3));
  const requests = [
    { workload, maxContracts: 3 },
    { workload, families: [] },
    {
      scenarios: [{ workload, weight: 3 }, { workload: hourlyLoad(8, 2) }],
      costs: { unmet },
      maxContracts: 4,
      families: [
        { kind: "walsh", ...terms, lotSize: 25, rampPeriods: 1, maxContracts: 2 },
        { kind: "oneShot", minPeriods: 6, ...terms, outsourcePrice: 0.2, insourcePrice: 0.3 },
        {
          kind: "custom",
          name: "a\nEnd",
          shape: unmet.map((cost) => cost / 4),
          direction: "insource",
        },
      ],
      inventory: { capacity: 40, holdingCost: 0.2, opening: 10, closing: "free" },
      spot: { buyPrice: 0.9, sellPrice: -0.3, buyLimit: 20, sellLimit: 10 },
      keep: [{ id: "walsh:2", volume: -50 }],
      exclude: ["walsh:1"],
    },
  ];
  for (const request of requests) {
    const ours = await plan({ ...request, solver: UNHURRIED });
    audit(request, ours);
    for (const format of ["lp", "mps"]) {
      const model = highs.createModel({ format, data: await exportModel(request, format) });
      model.options.set({ output_flag: false, mip_rel_gap: 0 });
      model.run();
      assert.ok(isClose(model.getObjectiveValue(), ours.cost.total), format);
      model.dispose();
    }
  }
});

test("a stopped frontier still has every point, and never rises", async () => {
  const stop = new AbortController();
  const onProgress = ({ total }) => total === 6 && stop.abort();
  const request = { ...endless, solver: UNHURRIED };
  const plans = await frontier(request, { upTo: 5, onProgress, signal: stop.signal });
  assert.equal(plans.length, 6);
  plans.slice(1).forEach((each, before) => {
    assert.ok(each.cost.total <= plans[before].cost.total && each.contracts.length <= before + 1);
  });
});

test("every question names the field at fault, and the module works afterwards", async () => {
  const workload = [1, 2, 3, 4];
  const refusals = [
    ["workload[2]", () => plan({ workload: [1, 2, Number.NaN] })],
    ["target", () => plan({ workload, target: Infinity })],
    ["solver.timelimit", () => plan({ workload, solver: { timelimit: 1 } })],
    ["request", () => plan()],
    ["phase", () => evenkeel.spectrum({ workload, phase: "sideways" })],
    ["contracts[0].id", () => evaluate({ workload }, [{ id: "walsh:9", volume: 1 }])],
    ["contracts[0].volume", () => evenkeel.worth({ workload }, [{ id: "walsh:1" }])],
    ["upTo", () => frontier({ workload }, { upTo: 1.5 })],
    ["share", () => evenkeel.backtest({ workload }, { share: 1 })],
    ["format", () => exportModel({ workload }, "xml")],
  ];
  for (const [field, ask] of refusals) await assert.rejects(ask, { code: "bad-request", field });
  assert.deepEqual((await evenkeel.spectrum({ workload, target: 0 })).volumes, [4, -2, 0, -1]);
});
