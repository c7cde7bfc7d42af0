// The markets' blocks, neutral hedges and Erlang C, against their trades' published figures.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as api from "../../dist/evenkeel.js";
import { isClose } from "../support/cases.js";
import { clockTimes, hourlyLoad } from "../support/series.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const near = (found, wanted) => assert.ok(isClose(found, wanted), `${found}, not ${wanted}`);
const block = (name, terms) => ({ kind: "custom", name, block: name, ...terms });
const hours = (day, days) => clockTimes(24 * days, { start: `${day}T00:00:00` });
const fieldOf = (call) => call.then(assert.fail, ({ field }) => field);

function offer(times, family) {
  const request = { workload: times.map(() => 1), times, families: [family] };
  return api.describeOffer(request, `custom:${family.name}`);
}

test("each market has its own peak, and off-peak is the rest", async () => {
  const peaks = [
    [hours("2020-01-01", 366), {}, 3144],
    [hours("2021-04-01", 91), { market: "australia", holidays: ["AU-NSW"] }, 930],
    // July 2021 has 22 weekdays and 5 Saturdays, and its Sunday the 4th moves to the Monday.
    [hours("2021-07-01", 31), { market: "gb" }, 22 * 12],
    [hours("2021-07-01", 31), { market: "us-east" }, 21 * 16],
    [hours("2021-07-01", 31), { market: "us-west" }, 26 * 16],
    // July 2020 has 23 weekdays and 4 Saturdays, and its Saturday the 4th stays.
    [hours("2020-07-01", 31), { market: "us-central" }, 23 * 16],
    [hours("2020-07-01", 31), { market: "us-west" }, 26 * 16],
  ];
  for (const [times, terms, wanted] of peaks) {
    const [peak, rest] = [
      await offer(times, block("peak", terms)),
      await offer(times, block("offPeak", terms)),
    ];
    assert.equal(sum(peak.shape), wanted, JSON.stringify(terms));
    assert.ok(peak.shape.every((share, t) => share + rest.shape[t] === 1));
  }
  const { when } = await offer(hours("2021-07-01", 7), block("peak", { market: "us-west" }));
  assert.equal(when, "Monday to Saturday except holidays, 06:00 to 22:00 (peak)");
});

test("a market's own holidays are named in the assumptions", async () => {
  const times = hours("2021-07-01", 7);
  const request = {
    workload: hourlyLoad(168),
    times,
    families: [block("peak", { market: "us-east" })],
  };
  assert.match((await api.modelAssumptions(request))[0].value, /NERC/);
});

test("a British month opens at 23:00 the evening before", async () => {
  const [times, july] = [
    hours("2025-06-30", 33),
    { firstDay: "2025-07-01", lastDay: "2025-07-31" },
  ];
  const { shape, when } = await offer(times, block("base", { market: "gb", ...july }));
  assert.deepEqual(
    [times[shape.indexOf(1)], times[shape.lastIndexOf(1)]],
    ["2025-06-30T23:00:00", "2025-07-31T22:00:00"],
  );
  assert.match(
    when,
    /from 23:00 on the eve of Tuesday 1 July 2025 to 23:00 on Thursday 31 July 2025/,
  );
  assert.doesNotMatch((await offer(times, block("peak", { market: "gb", ...july }))).when, /eve/);
});

test("neutral hedges match the published ones", async () => {
  const terms = { target: 0, per: "hour", families: [block("base")] };
  const workload = [...Array(31).fill(10), ...Array(5).fill(15)];
  const byVolume = await api.neutralHedge(
    { ...terms, workload, times: clockTimes(36) },
    { by: "volume" },
  );
  near(byVolume.contracts[0].volume, 10.69444);
  const months = { ...terms, workload: [1, 2], times: ["2020-01-01", "2020-02-01"] };
  const byValue = await api.neutralHedge(months, { by: "value", prices: [100, 200] });
  near(byValue.contracts[0].volume, 1.651685393);
  assert.deepEqual(byValue.cost, (await api.evaluate(months, byValue.contracts)).cost);
});

test("the open position is 0 over every offer, whatever overlaps, is kept or has a negative price", async () => {
  const times = clockTimes(336);
  const evening = {
    kind: "custom",
    name: "evening",
    hours: { days: ["mon", "sat"], from: 17, to: 21 },
  };
  const families = [
    block("base", { lotSize: 5 }),
    block("peak"),
    block("offPeak"),
    evening,
    { kind: "calendar" },
  ];
  const scenarios = [1, 2].map((weight) => ({ weight, workload: hourlyLoad(336, weight) }));
  const request = {
    scenarios,
    times,
    target: 500,
    families,
    keep: [{ id: "calendar:wed:08-12", volume: 40 }],
  };
  const prices = scenarios[0].workload.map((load) => (load - 900) / 3);
  assert.ok(Math.min(...prices) < 0);
  for (const by of ["volume", "value"]) {
    const { contracts, periods, notices } = await api.neutralHedge(request, { by, prices });
    assert.deepEqual(
      contracts.map(({ id }) => id),
      ["custom:base", "custom:peak", "custom:evening", "calendar:wed:08-12"],
    );
    assert.ok(notices.some(({ code }) => code === "breaks-terms"));
    const open = periods.workload.map(
      (load, t) => (load - periods.fit[t]) * (by === "value" ? prices[t] : 1),
    );
    for (const family of families.slice(0, 4)) {
      const { shape } = await offer(times, family);
      assert.ok(
        Math.abs(sum(shape.map((share, t) => share * open[t]))) < 1e-3,
        `${by}, ${family.name}`,
      );
    }
  }
});

test("a hedge that cannot be made says what it lacks", async () => {
  const request = { workload: [1, 3], target: 0, families: [block("base")] };
  assert.equal(await fieldOf(api.neutralHedge(request, { by: "value" })), "prices");
  assert.equal(
    await fieldOf(api.neutralHedge(request, { by: "value", prices: [5, -5] })),
    "prices",
  );
  assert.equal(await fieldOf(api.neutralHedge(request, { prices: 0 })), "prices");
  assert.equal(await fieldOf(api.neutralHedge({ workload: [1, 3] })), "families");
});

const CALLS = {
  calls: [100, 0],
  periodSeconds: 1800,
  handleSeconds: 180,
  serviceLevel: 0.8,
  answerSeconds: 20,
};

test("staffing matches the published figures, and no calls need no agents", async () => {
  const cases = [
    [0.85, 0, 14],
    [0.85, 0.3, 20],
    [0.7, 0, 15],
    [0.7, 0.3, 22],
  ];
  for (const [maxOccupancy, shrinkage, agents] of cases) {
    assert.deepEqual(await api.staffing({ ...CALLS, maxOccupancy, shrinkage }), {
      agents: [agents, 0],
    });
  }
  const [level, quiet] = await api.serviceLevels({ ...CALLS, shrinkage: 0.3 }, [20, 0]);
  assert.deepEqual([level.toFixed(5), quiet], ["0.88835", 1]);
  assert.deepEqual(await api.serviceLevels(CALLS, [10, 0]), [0, 1]);
});

test("at any size, the agents are the fewest that reach the level", async () => {
  const calls = [0.01, 1, 7, 350, 12_345, 5e6, 3e9];
  const request = {
    ...CALLS,
    calls,
    handleSeconds: calls.map((_, at) => 100 + 40 * at),
    serviceLevel: 0.95,
  };
  const { agents } = await api.staffing(request);
  assert.ok((await api.serviceLevels(request, agents)).every((level) => level >= 0.95));
  assert.ok(
    (
      await api.serviceLevels(
        request,
        agents.map((it) => it - 1),
      )
    ).every((level) => level < 0.95),
  );
});

test("staffing names a figure that is out of range", async () => {
  const wrong = [
    [{ calls: [1, -1] }, "calls[1]"],
    [{ calls: [1e15] }, "calls[0]"],
    [{ handleSeconds: [0, 0] }, "handleSeconds[0]"],
    ...[
      { periodSeconds: 0 },
      { serviceLevel: 80 },
      { serviceLevel: 1 },
      { shrinkage: 1 },
      { maxOccupancy: 0 },
    ].map((it) => [it, Object.keys(it)[0]]),
  ];
  for (const [change, field] of wrong)
    assert.equal(await fieldOf(api.staffing({ ...CALLS, ...change })), field);
});
