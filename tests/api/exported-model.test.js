// The exported model has our optimum in another solver, at any magnitude.
import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import { exportModel, plan } from "../../dist/evenkeel.js";
import { isClose } from "../support/cases.js";
import { UNHURRIED } from "../support/patience.js";
import { clockTimes, hourlyLoad } from "../support/series.js";

const highs = await loadHighs();
const WORKLOAD = [93, 31, 88, 47, 120, 15, 64, 72];

function solveWithHighs(format, data) {
  const model = highs.createModel({ format, data });
  model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
  model.run();
  const objective = model.getObjectiveValue();
  model.dispose();
  return objective;
}

async function assertExportCosts(request, cost) {
  for (const format of ["lp", "mps"]) {
    const found = solveWithHighs(format, await exportModel(request, format));
    assert.ok(isClose(found, cost), `${format}: ${found}, not ${cost}: ${JSON.stringify(request)}`);
  }
}

async function ourOptimum(request) {
  const result = await plan({ ...request, solver: UNHURRIED });
  assert.equal(result.status, "optimal");
  return result.cost.total;
}

/** Two contracts at a fixed cost, which cost 144 in units of 1. */
const twoContracts = (unit, terms) => ({
  workload: WORKLOAD.map((work) => work * unit),
  maxContracts: 2,
  families: [{ kind: "walsh", fixedCost: 5 * unit, ...terms }],
});

/** Every term that is counted in volume. */
const withEveryTerm = (unit, maxVolume) => ({
  workload: WORKLOAD.map((work) => work * unit),
  maxContracts: 3,
  families: [
    { kind: "walsh", fixedCost: 5 * unit, lotSize: 4 * unit, rampPeriods: 1, maxVolume },
    { kind: "oneShot", minPeriods: 6, minVolume: 9 * unit, outsourcePrice: 0.2, maxVolume },
  ],
  inventory: { capacity: 10 * unit, holdingCost: 0.2, opening: 3 * unit },
  spot: { buyPrice: 0.9, buyLimit: 5 * unit },
  keep: [{ id: "walsh:2", volume: -8 * unit }],
});

test("the optimum is the same in any unit", async () => {
  const cost = await ourOptimum(withEveryTerm(1));
  await assertExportCosts(twoContracts(1e-6), 144e-6);
  // In a smaller unit, the best two of these plans are within HiGHS's absolute tolerance on costs.
  for (const unit of [1e-3, 1, 1e4, 1e7, 1e9]) {
    await assertExportCosts(twoContracts(unit), 144 * unit);
    await assertExportCosts(withEveryTerm(unit), cost * unit);
  }
});

test("own capacity, late work, prices by the hour and no offsetting are exported too", async () => {
  const request = {
    ...withEveryTerm(1),
    times: clockTimes(8, { minutes: 15 }),
    per: "hour",
    costs: { idle: 4, unmet: 9 },
    capacity: { min: 20, max: 90, cost: 0.5, lotSize: 7 },
    inventory: { capacity: 2, holdingCost: 3, backlog: 4, backlogCost: 5, closing: -1 },
    families: [
      { kind: "walsh", sequencies: [2, 5] },
      { kind: "oneShot", maxPeriods: 3, outsourcePrice: 1, insourcePrice: 0.5 },
    ],
    maxContracts: 5,
  };
  const free = await ourOptimum(request);
  const banned = await ourOptimum({ ...request, offsetting: false });
  assert.ok(banned > free * 1.01, "the ban binds");
  await assertExportCosts(request, free);
  await assertExportCosts({ ...request, offsetting: false }, banned);
});

test("lots too fine for another solver to count do not change the optimum", async () => {
  for (const unit of [1e7, 1e9]) {
    await assertExportCosts(twoContracts(unit, { lotSize: 1 }), 144 * unit);
  }
});

test("a vast largest volume lets nothing through unpaid", async () => {
  const cost = await ourOptimum(withEveryTerm(1));
  for (const maxVolume of [1e6, 1e9, 1e15, 1e300]) {
    await assertExportCosts(twoContracts(1, { maxVolume }), 144);
    await assertExportCosts(withEveryTerm(1, maxVolume), cost);
  }
});

test("a vast volume that the optimum needs is not cut off", async () => {
  const offer = { kind: "custom", fixedCost: 5, maxVolume: 1e9 };
  const faint = { ...offer, name: "Faint", shape: [1e-4, 0] };
  const dear = { ...offer, name: "Dear", shape: [0, 1], fixedCost: 15 };
  // The faint offer levels the first period at a volume of 100,000. The other does not pay.
  await assertExportCosts({ workload: [110, 110], target: 100, families: [faint, dear] }, 15);
});

test("without a proof of our own, a vast volume is still tied to its binary", async () => {
  const families = [{ kind: "walsh", fixedCost: 90, maxVolume: 1e9 }];
  const text = await exportModel({ workload: hourlyLoad(128), families }, "lp");
  assert.match(text, /-1000000000 <= volume_1 <= 1000000000/);
  // With every binary as near to 0 as a solver takes for 0, no contract may deliver.
  const nearlyOff = text
    .replaceAll(/ 0 <= (sign_\d+) <= 1$/gm, " 0 <= $1 <= 0.000001")
    .replaceAll(/^ sign_\d+\n/gm, "");
  const nothing = await plan({ workload: hourlyLoad(128), maxContracts: 0 });
  assert.ok(isClose(solveWithHighs("lp", nearlyOff), nothing.cost.total));
});

test("a penalty is exported as it is", async () => {
  for (const unmet of [1e6, 1e9, 1e12]) {
    const families = [{ kind: "walsh", fixedCost: 10 }];
    const workload = [130, 110, 120, 100];
    await assertExportCosts({ workload, target: 100, costs: { idle: 0, unmet }, families }, 10);
  }
});
