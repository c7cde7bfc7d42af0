// Own capacity, late work, prices by the hour and the ban on offsetting, as small business problems.
import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import * as api from "../../dist/evenkeel.js";
import { audit } from "../support/audit.js";
import { isClose } from "../support/cases.js";
import { UNHURRIED } from "../support/patience.js";
import { clockTimes, hourlyLoad } from "../support/series.js";

/** Both engines must prove one cost, which must also be the price of their contracts. */
async function best(request) {
  const plans = [];
  for (const engine of ["auto", "microlp"]) {
    const plan = await api.plan({ ...request, solver: { ...UNHURRIED, engine } });
    assert.equal(plan.status, "optimal");
    assert.deepEqual((await api.evaluate(request, signings(plan))).cost, plan.cost);
    plans.push(plan);
  }
  assert.ok(isClose(plans[0].cost.total, plans[1].cost.total));
  return plans[0];
}

const signings = ({ contracts }) => contracts.map(({ id, volume }) => ({ id, volume }));
const codes = ({ notices }) => notices.map(({ code }) => code);
const offer = (name, shape, terms) => ({ kind: "custom", name, shape, ...terms });

const DIP = {
  workload: [110, 110, 100, 110],
  target: 100,
  families: [offer("Base", [1, 1, 1, 1]), offer("Dip", [0, 0, 1, 0])],
};

test("a plan says how much it offsets, and does not where that is banned", async () => {
  const free = await best(DIP);
  assert.equal(free.cost.total, 0);
  assert.deepEqual(free.offsetting, { periods: 1, traded: 50, cancelled: 20 });

  const banned = { ...DIP, offsetting: false };
  const plan = await best(banned);
  audit(banned, plan);
  assert.deepEqual(signings(plan), [{ id: "custom:Base", volume: 10 }]);
  assert.deepEqual([plan.cost.total, plan.offsetting.periods], [10, 0]);
  assert.deepEqual(plan.imbalance, { baseline: 30, left: 10 });
  assert.deepEqual(codes(await api.evaluate(banned, signings(free))), ["breaks-terms"]);
});

test("a kept contract may be offset", async () => {
  const plan = await best({ ...DIP, offsetting: false, keep: [{ id: "custom:Base", volume: 10 }] });
  assert.deepEqual([plan.cost.total, plan.offsetting.periods, codes(plan)], [0, 1, []]);
});

test("without offsetting, Walsh contracts all go one way", async () => {
  const request = { workload: hourlyLoad(16), maxContracts: 4, offsetting: false };
  const { contracts } = await best(request);
  assert.equal(new Set(contracts.map(({ volume }) => Math.sign(volume))).size, 1);
});

test("by the hour, a day costs the same however finely it is cut", async () => {
  const totals = [];
  for (const minutes of [60, 15, 5]) {
    const workload = hourlyLoad(6).flatMap((load) => Array(60 / minutes).fill(load));
    const request = {
      workload,
      times: clockTimes(workload.length, { minutes }),
      per: "hour",
      target: 900,
      costs: { idle: 5, unmet: 300 },
      spot: { buyPrice: 200, buyLimit: 10 },
      inventory: { capacity: 30 },
      families: [{ kind: "custom", block: "base", outsourcePrice: 110, fixedCost: 50, lotSize: 5 }],
    };
    const plan = await best(request);
    audit(request, plan);
    totals.push(plan.cost.total);
  }
  assert.ok(
    totals.every((total) => isClose(total, totals[0], 1e-12)) && totals[0] > 0,
    `${totals}`,
  );
});

test("by the hour, months count by their days, and a gap makes no period longer", async () => {
  const hoursIn = async (times) => {
    const request = { workload: times.map(() => 1), times, per: "hour", target: 0 };
    return (await api.evaluate(request, [])).cost.unmet;
  };
  assert.equal(await hoursIn(["2024-01-01", "2024-02-01", "2024-03-01"]), 24 * (31 + 29 + 31));
  const twoMornings = ["06", "07"].flatMap((day) =>
    clockTimes(4, { start: `2025-01-${day}T08:00:00`, minutes: 30 }),
  );
  assert.equal(await hoursIn(twoMornings), 4);
  const autumn = ["01:00", "02:00", "02:00", "03:00"].map((time) => `2024-10-27T${time}:00`);
  assert.equal(await hoursIn(autumn), 4);
});

test("by the hour, opening hours cost the same when they are merged into days", async () => {
  const rows = ["06", "07", "08"].flatMap((day, index) =>
    clockTimes(6 - index, { start: `2025-01-${day}T09:00:00` }).map((time) => `${time},10`),
  );
  const costOf = async (options, split) => {
    const { values, times, timeAxis } = await api.readWorkload(rows.join("\n"), options);
    const request = { workload: values, times, timeAxis, per: "hour", target: 0, families: [] };
    return (split ? (await api.backtest(request, split)).later : await api.plan(request)).cost
      .total;
  };
  const merge = { into: "day", by: "mean" };
  assert.deepEqual([await costOf(), await costOf({ merge })], [150, 150]);
  assert.equal(await costOf({ merge }, { share: 0.6 }), 40);
});

test("late work is made up later, at its own cost", async () => {
  const request = {
    workload: [130, 100, 80, 100],
    target: 100,
    costs: { idle: 0, unmet: 10 },
    maxContracts: 0,
    inventory: { capacity: 0, backlog: 25, backlogCost: 2 },
  };
  const plan = await best(request);
  audit(request, plan);
  assert.deepEqual(plan.periods.inventory, [-20, -20, 0, 0]);
  assert.deepEqual([plan.cost.backlog, plan.cost.unmet, plan.cost.holding], [80, 100, 0]);
});

const STAFF = {
  workload: [10, 10, 30, 10],
  costs: { idle: 0, unmet: 100 },
  capacity: { max: 50, cost: 22, lotSize: 1 },
  families: [offer("Peak", [0, 0, 1, 0], { outsourcePrice: 28 })],
};

test("the plan and the baseline each keep the capacity that suits them", async () => {
  const plan = await best({ ...STAFF, maxContracts: 1, offsetting: false });
  audit(STAFF, plan);
  assert.deepEqual(plan.capacity, { level: 10, baseline: 30 });
  assert.deepEqual([plan.cost.capacity, plan.cost.volume, plan.baseline], [880, 560, 2640]);
  assert.deepEqual(plan.periods.fit, STAFF.workload);
  assert.deepEqual(await api.worth(STAFF, signings(plan)), [plan.saving]);
  const frontier = await api.frontier({ ...STAFF, solver: UNHURRIED }, { upTo: 1 });
  assert.deepEqual(
    frontier.map((it) => it.capacity.level),
    [30, 10],
  );
});

test("without a highest level, there is room for all the work that can be taken in", async () => {
  const flat = { workload: [10, 10], costs: STAFF.costs, capacity: { cost: 1 } };
  const terms = { direction: "insource", insourcePrice: 3, maxVolume: 20 };
  const insourcing = await best({ ...flat, families: [offer("Base", [1, 1], terms)] });
  assert.deepEqual([insourcing.capacity.level, insourcing.cost.total], [30, -60]);
  const spot = { sellPrice: 2, sellLimit: 500 };
  assert.equal((await best({ ...flat, families: [], spot })).capacity.level, 510);
  const endless = api.plan({ ...flat, spot: { sellPrice: 2 } });
  await assert.rejects(endless, { field: "capacity.max", message: /without end/ });
});

test("a back-test says when its contracts come to offset each other", async () => {
  const { later } = await api.backtest({
    workload: [5, -5, 5, 5],
    target: 0,
    offsetting: false,
    families: [offer("Out", [1, 0, 1, 1]), offer("In", [0, 1, 1, 0])],
    solver: UNHURRIED,
  });
  assert.deepEqual([later.offsetting.periods, codes(later)], [1, ["breaks-terms"]]);
});

test("work that is late at the start is so in every model that is compared", async () => {
  const inventory = { capacity: 5, backlog: 5, opening: -4, closing: 0 };
  const request = { workload: [5, 5, 5, 5], target: 5, maxContracts: 0, inventory };
  const totals = (await api.compareModels(request)).map(({ plan }) => plan.cost.total);
  assert.deepEqual(totals, [4, 4, 4, 4, 4]);
});

test("a long backlog at a slight cost is priced as HiGHS prices it", async () => {
  const request = {
    workload: hourlyLoad(1500).map((load, hour) => load + hour / 10),
    families: [],
    capacity: { cost: 0.9 },
    costs: { idle: 0.2, unmet: 3 },
    inventory: { capacity: 9000, holdingCost: 0.002, backlog: 40_000, backlogCost: 0.001 },
  };
  const plan = await api.evaluate(request, []);
  audit(request, plan);
  const exact = (await loadHighs()).solve(await api.exportModel(request, "lp"));
  assert.ok(isClose(plan.cost.total, exact.ObjectiveValue, 1e-9) && plan.cost.backlog > 0);
});

test("a back-test keeps the capacity that was chosen before the rest was known", async () => {
  const families = [offer("Peak", [0, 0, 1, 0, 0, 0, 1, 0], { outsourcePrice: 28 })];
  const workload = [...STAFF.workload, 15, 15, 35, 15];
  const { earlier, later } = await api.backtest({
    ...STAFF,
    workload,
    families,
    solver: UNHURRIED,
  });
  assert.deepEqual(later.capacity, earlier.capacity);
  assert.deepEqual([later.cost.total, later.baseline], [880 + 560 + 2000, 2640 + 500]);
});

test("a back-test does not pay again for an offer whose last day is past", async () => {
  const times = clockTimes(4, { minutes: 1440 });
  const families = [{ kind: "custom", block: "base", lastDay: "2025-01-07", fixedCost: 3 }];
  const request = { workload: [20, 20, 10, 10], times, target: 10, families, solver: UNHURRIED };
  const { earlier, later } = await api.backtest(request);
  assert.deepEqual([earlier.cost.fixed, later.cost.total, later.contracts], [3, 0, []]);
});

test("whoever plans for the mean chooses the capacity for the mean too", async () => {
  const scenarios = [{ workload: [10, 10] }, { workload: [30, 30] }];
  const request = { ...STAFF, workload: undefined, scenarios, families: [], solver: UNHURRIED };
  const { meanPlan, saving } = await api.versusMean(request, []);
  assert.deepEqual(meanPlan.capacity, { level: 20, baseline: 30 });
  assert.equal(saving, 2 * (20 * 22 + 5 * 100) - 2 * 30 * 22);
});

test("a currency changes no figure, and voids no proof", async () => {
  const [plain, inEuros] = [await best(DIP), await best({ ...DIP, currency: "EUR" })];
  assert.deepEqual([inEuros.cost, inEuros.madeFor], [plain.cost, plain.madeFor]);
});

test("each bad value is refused by its name", async () => {
  const late = (more) => ({ inventory: { capacity: 0, backlog: 5, ...more } });
  const refusals = [
    [{ per: "hour" }, "per", /Add times/],
    [{ times: clockTimes(2), timeAxis: { covered: [60, 0] } }, "timeAxis.covered[1]", /1 or more/],
    [{ times: clockTimes(2), timeAxis: { covered: [60] } }, "timeAxis.covered", /for 2 periods/],
    [{ per: "day" }, "per", /"period", "hour"/],
    [{ currency: "euro" }, "currency", /such as EUR/],
    [{ offsetting: "no" }, "offsetting", /true or false/],
    [{ capacity: {}, target: 3 }, "capacity", /cannot go with target/],
    [{ capacity: { min: 5, max: 4 } }, "capacity.min", /above capacity.max/],
    [{ capacity: { min: -1 } }, "capacity.min", /0 or more/],
    [{ capacity: { cost: -1 } }, "capacity.cost", /0 or more/],
    [{ capacity: { lotSize: 0 } }, "capacity.lotSize", /above 0/],
    [{ capacity: { lotSize: -1 } }, "capacity.lotSize", /above 0/],
    [{ capacity: { min: 1, max: 4, lotSize: 5 } }, "capacity.lotSize", /allows no level/],
    [late({ backlog: -1 }), "inventory.backlog", /0 or more/],
    [late({ backlogCost: -1 }), "inventory.backlogCost", /0 or more/],
    [late({ closing: -6 }), "inventory.closing", /lets only 5 be late/],
    [late({ backlog: 0, opening: -1 }), "inventory.opening", /0 or more/],
  ];
  for (const [settings, field, message] of refusals) {
    const refusal = { code: "bad-request", field, message };
    await assert.rejects(api.plan({ workload: [1, 2], ...settings }), refusal);
  }
});
