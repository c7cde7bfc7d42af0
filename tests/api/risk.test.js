// Risk, prices by scenario, limits by period and contracts' dates, as small business problems.
import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import * as api from "../../dist/evenkeel.js";
import { audit } from "../support/audit.js";
import { isClose } from "../support/cases.js";
import { UNHURRIED } from "../support/patience.js";
import { clockTimes, hourlyLoad, uncertainMonth } from "../support/series.js";

const highs = await loadHighs();
const near = (found, wanted) => assert.ok(isClose(found, wanted), `${found}, not ${wanted}`);
const refusal = (request) => api.plan(request).then(assert.fail, (error) => error);

/** Both engines, and HiGHS on the exported model, must prove one cost. */
async function best(request) {
  const plans = [];
  for (const engine of ["auto", "microlp"]) {
    const plan = await api.plan({ ...request, solver: { ...UNHURRIED, engine } });
    audit(request, plan);
    assert.equal(plan.status, "optimal");
    assert.deepEqual((await api.evaluate(request, plan.contracts)).cost, plan.cost);
    plans.push(plan);
  }
  near(plans[1].cost.total, plans[0].cost.total);
  const model = await api.exportModel(request, "lp");
  near(
    highs.solve(model, { output_flag: false, mip_rel_gap: 0 }).ObjectiveValue,
    plans[0].cost.total,
  );
  return plans[0];
}

const spotAt = (price) => ({ unmet: price, idle: 0 });
/** Ten units to buy: ahead at 60, or on the day at 40, which one time in five is 100. */
const HEDGE = {
  target: 0,
  scenarios: [
    { name: "Mild", weight: 4, workload: [10], costs: spotAt(40) },
    { name: "Cold", weight: 1, workload: [10], costs: spotAt(100) },
  ],
  families: [
    { kind: "custom", name: "Base", shape: [1], direction: "outsource", outsourcePrice: 60 },
  ],
};

test("a buyer hedges only once the dear case counts for more than the premium", async () => {
  const bold = await best({ ...HEDGE, risk: { aversion: 0.1, tail: 0.2 } });
  assert.deepEqual(bold.contracts, []);
  near(bold.cost.unmet, 520);
  near(bold.cost.risk, 48);
  assert.deepEqual(
    bold.scenarios.map(({ cost }) => [cost.total, cost.risk]),
    [
      [400, 0],
      [1000, 0],
    ],
  );

  const careful = await best({ ...HEDGE, risk: { aversion: 0.5, tail: 0.2 } });
  assert.deepEqual(
    [careful.contracts[0].volume, careful.cost.total, careful.cost.risk],
    [10, 600, 0],
  );
  near(careful.baseline, 760);
  const { baseline, plan } = careful.spread;
  assert.deepEqual(baseline, {
    lowest: 400,
    expected: 520,
    tailMean: 1000,
    highest: 1000,
    worst: 1,
  });
  assert.deepEqual([plan.lowest, plan.tailMean, plan.highest], [600, 600, 600]);
  near(
    (await api.worth({ ...HEDGE, risk: { aversion: 0.5, tail: 0.2 } }, careful.contracts))[0],
    160,
  );
});

test("without aversion, or with the whole as its tail, risk changes nothing", async () => {
  for (const risk of [undefined, {}, { aversion: 1, tail: 1 }]) {
    const { cost, contracts } = await best({ ...HEDGE, risk });
    assert.deepEqual([cost.total, cost.risk, contracts], [520, 0, []]);
  }
});

test("a scenario's costs and market replace the request's whole", async () => {
  const { scenarios } = await api.evaluate(
    {
      target: 0,
      costs: { unmet: 9, idle: 5 },
      spot: { buyPrice: 2, buyLimit: [1, 3, 0] },
      scenarios: [{}, { spot: {} }, { costs: { unmet: 4 } }].map((own) => ({
        workload: [2, 2, -1],
        ...own,
      })),
    },
    [],
  );
  assert.deepEqual(
    scenarios.map(({ cost }) => cost.total),
    [6 + 9 + 5, 36 + 5, 6 + 4 + 1],
  );
  assert.deepEqual(scenarios[0].periods.bought, [1, 2, 0]);
});

test("risk combines with a store, own capacity, lots and the ban on offsetting", async () => {
  const scenarios = [1, 2, 3, 4].map((seed) => ({
    weight: seed,
    workload: hourlyLoad(8, seed).map((load, t) => load + 25 * Math.sin(seed * t)),
    spot: { buyPrice: 1 + seed / 3, buyLimit: [0, 5, 10, 15, 0, 5, 10, 15] },
  }));
  const request = {
    scenarios,
    costs: { idle: 0.5, unmet: 3 },
    maxContracts: 3,
    families: [{ kind: "walsh", fixedCost: 8, lotSize: 5 }],
    risk: { aversion: 0.7, tail: 0.35 },
  };
  const more = [
    { capacity: { cost: 0.4 }, offsetting: false },
    { inventory: { capacity: 20, holdingCost: 0.1, backlog: 5 } },
  ];
  for (const terms of [{}, ...more])
    assert.ok((await best({ ...request, ...terms })).cost.risk > 0);
});

test("a month of twenty products is proven, and caution narrows its spread", async () => {
  const month = { ...uncertainMonth(12), solver: UNHURRIED };
  const [bold, careful] = [await api.plan({ ...month, risk: undefined }), await api.plan(month)];
  audit(month, careful);
  assert.equal(careful.status, "optimal");
  assert.ok(careful.spread.plan.tailMean < bold.spread.plan.tailMean);
  assert.ok(careful.spread.plan.expected > bold.spread.plan.expected);
  const { meanPlan, saving } = await api.versusMean(month, careful.contracts);
  assert.ok(saving > 0 && meanPlan.contracts.length > 0);
});

test("calendar contracts get a first plan under risk", async () => {
  const scenarios = [1, 2, 3].map((seed) => ({ workload: hourlyLoad(168, seed) }));
  const settings = { maxContracts: 3, families: [{ kind: "calendar" }], solver: { timeLimit: 0 } };
  const request = {
    scenarios,
    times: clockTimes(168),
    risk: { aversion: 1, tail: 0.3 },
    ...settings,
  };
  const plan = await api.plan(request);
  audit(request, plan);
  assert.ok(plan.savingShare > 0.3);
});

test("the scenarios of lookAhead make a request as they are", async () => {
  const [workload, times] = [hourlyLoad(504), clockTimes(504)];
  const dates = { from: "2025-02-03", to: "2025-02-09" };
  const ahead = await api.lookAhead({ workload, times, ...dates, columns: { price: workload } });
  const bare = ahead.scenarios.map(({ workload, weight }) => ({ workload, weight }));
  const costOf = async (scenarios) => (await api.evaluate({ scenarios }, [])).cost;
  assert.deepEqual(await costOf(ahead.scenarios), await costOf(bare));
});

test("a bad value names its scenario and its place", async () => {
  const withOwn = (own) => ({ scenarios: [{ workload: [1, 2] }, { workload: [1, 2], ...own }] });
  const refusals = [
    [{ ...HEDGE, risk: { aversion: 1.5 } }, "risk.aversion"],
    [{ ...HEDGE, risk: { tail: 0 } }, "risk.tail"],
    [{ ...HEDGE, risk: { tial: 0.1 } }, "risk.tial"],
    [withOwn({ costs: { unmet: [1] } }), "scenarios[1].costs.unmet"],
    [withOwn({ costs: { idle: -3 } }), "scenarios[1].costs.idle"],
    [withOwn({ spot: { sellPrice: 5 } }), "scenarios[1].spot.sellLimit"],
    [withOwn({ spot: { buyLimit: [0, 1] } }), "scenarios[1].spot.buyPrice"],
    [withOwn({ spot: { buyPrice: 1, buyLimit: [1, -1] } }), "scenarios[1].spot.buyLimit[1]"],
    [{ workload: [1, 2], spot: { buyPrice: 1, buyLimit: [1] } }, "spot.buyLimit"],
  ];
  for (const [request, field] of refusals) assert.equal((await refusal(request)).field, field);
});

test("costs that add up to less than 0 are refused where they are lowest", async () => {
  const scenarios = [
    [5, -9.5],
    [-48.56, -20],
  ].map((unmet) => ({ workload: [1, 2], costs: { unmet } }));
  const { field, message } = await refusal({ scenarios });
  assert.equal(field, "scenarios[1].costs.unmet");
  assert.match(message, /in period 1: .* 47\.56\d* more on either cost/);
});

test("an exported worth is what is expected to be paid, whatever the risk", async () => {
  const request = { ...HEDGE, risk: { aversion: 1, tail: 0.2 } };
  const csv = await api.exportContracts(request, await api.plan(request), { separator: ";" });
  assert.equal(csv.split("\r\n")[1].split(";")[7], "-80");
});

test("the exports and the project keep risk apart from what is paid", async () => {
  const request = { ...HEDGE, risk: { aversion: 0.1, tail: 0.2 } };
  request.scenarios = HEDGE.scenarios.map((it) => ({
    ...it,
    spot: { buyPrice: 200, buyLimit: [3] },
  }));
  const plan = await api.plan(request);
  const lines = Object.fromEntries(
    (await api.assumptions(request, plan)).map((it) => [it.label, it.value]),
  );
  assert.match(lines.Risk, /expected cost counts for 90%.*dearest 20%.*for 10%/);
  assert.match(lines["Cost of a unit unmet in a period"], /^40 to 100.*each scenario has its own/);
  assert.match(lines["Spot market"], /^Takes up to .*3.* at a price of 200/);
  const opened = await api.openProject(await api.saveProject({ request, plan }));
  assert.deepEqual([opened.request, opened.plan.status], [request, "optimal"]);
  const bolder = { ...request, risk: { aversion: 0, tail: 0.2 } };
  await assert.rejects(api.exportContracts(bolder, plan), { field: "plan" });
});

test("a contract runs from its first delivery to its last", async () => {
  const daysOf = async (times, family) => {
    const request = {
      workload: times.map(() => 1),
      times,
      families: [{ kind: "custom", name: "A", ...family }],
    };
    const plan = await api.evaluate(request, [{ id: "custom:A", volume: 1 }]);
    const [header, row] = (await api.exportContracts(request, plan)).split("\r\n");
    const { firstDay, lastDay } = plan.contracts[0];
    assert.ok(header.endsWith(",First day,Last day") && row.endsWith(`,${firstDay},${lastDay}`));
    return [firstDay, lastDay];
  };
  const july = clockTimes(744, { start: "2027-07-01T00:00:00" });
  assert.deepEqual(await daysOf(july, { block: "base" }), ["2027-07-01", "2027-07-31"]);
  const mondayNights = { hours: { days: ["mon"], from: 22, to: 6 } };
  assert.deepEqual(await daysOf(july, mondayNights), ["2027-07-05", "2027-07-27"]);
  const months = ["01", "02", "03"].map((month) => `2028-${month}-01T00:00:00`);
  assert.deepEqual(await daysOf(months, { shape: [1, 1, 0] }), ["2028-01-01", "2028-02-29"]);
  assert.equal((await api.plan({ workload: [1, 3] })).contracts[0].firstDay, undefined);
});
