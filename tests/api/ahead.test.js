// Looking ahead and the back-tests, as JavaScript gets them. The method is tested in Rust.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as api from "../../dist/evenkeel.js";
import { examplesIn } from "../support/examples.js";
import { CORPUS, NEEDS_CORPUS, ROOT } from "../support/paths.js";
import { UNHURRIED } from "../support/patience.js";
import { clockTimes } from "../support/series.js";

const times = clockTimes(31, { start: "2024-07-01T00:00:00", minutes: 1440 });
const workload = times.map((_, day) => (day % 7 < 5 ? 130 + day : 100));
const dates = { from: "2025-07-01", to: "2025-07-31" };

test("the example of docs/ahead.md prints what it says", () => {
  const [{ code }] = examplesIn("ahead.md");
  const expected = [...code.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map((it) => it[1]);
  const options = { cwd: ROOT, input: code, encoding: "utf8" };
  const printed = execFileSync(process.execPath, ["--input-type=module"], options);
  assert.equal(printed, `${expected.join("\n")}\n`);
});

test("scenarios ahead are named for the reader, and keyed for programs", async () => {
  assert.deepEqual(await api.datesAhead({ times, today: "2024-09-01" }), dates);
  const { lookAhead } = api.withWording({ locale: "de-DE" });
  const ahead = await lookAhead({ workload, times, ...dates, holidays: ["US"] });
  assert.match(ahead.scenarios[0].name, /0?1\.0?7\.2024/);
  assert.equal(ahead.plain.names[0], "Like the weeks from 2024-07-01 and 2024-07-08");
  assert.equal(ahead.keys[0], "from:2024-07-01");
  assert.deepEqual(new Set(ahead.sources.map((sources) => sources[3])), new Set([3]));
});

test("folds and points of the risk frontier have their contracts in words", async () => {
  const terms = { target: 100, unit: "MW", families: [{ kind: "custom", block: "base" }] };
  const settings = { ...terms, solver: UNHURRIED };
  const rolled = await api.rollingBacktest({ ...settings, workload, times }, { ahead: dates });
  assert.deepEqual([rolled.span, rolled.notices[0].code], ["week", "span-shortened"]);
  const { contracts, lastDay, saving, baseline, savingShare } = rolled.folds[0];
  assert.match(contracts[0].description, /^Outsource [\d.]+ MW, /);
  assert.deepEqual([lastDay, savingShare], ["2024-07-21", saving / baseline]);

  const scenarios = [{ workload: [100], weight: 9 }, { workload: [140] }];
  const points = await api.riskFrontier({ ...settings, scenarios }, { aversions: [0, 1] });
  const figures = points.map((it) => [it.expected, it.tailMean, it.contracts.length]);
  assert.deepEqual(
    figures.map((row) => row.map(Math.round)),
    [
      [4, 40, 0],
      [20, 20, 1],
    ],
  );
});

test("a cut has columns only where they are asked for, and prices what it leaves out", async () => {
  const cut = await api.cutScenarios({ workload, times, by: "week" });
  assert.deepEqual(Object.keys(cut.scenarios[0]), ["workload", "name"]);
  assert.match(cut.notices[0].message, /2024-07-29 to 2024-07-31/);
  const { total } = await api.evaluateRuns({ workload, target: 100 }, [], cut.leftOut);
  assert.equal(total.baseline, 58 + 59 + 60);
  const priced = await api.cutScenarios({ workload, times, by: "week", columns: { a: workload } });
  assert.deepEqual(priced.scenarios[2].columns, { a: cut.scenarios[2].workload });
});

test("bad input is refused by its field", async () => {
  const history = { workload, times, ...dates };
  for (const [field, call] of [
    ["from", () => api.lookAhead({ ...history, from: "July" })],
    ["holidays[0]", () => api.lookAhead({ ...history, holidays: ["Atlantis"] })],
    ["columns.a[0]", () => api.lookAhead({ ...history, columns: { a: ["dear"] } })],
    ["span", () => api.rollingBacktest({ workload, times }, { span: "day" })],
    ["today", () => api.datesAhead({ times })],
  ]) {
    await assert.rejects(call, { code: "bad-request", field });
  }
});

test("the NSW month ahead costs about what it did, and has a bad case", NEEDS_CORPUS, async () => {
  const bytes = readFileSync(join(CORPUS, "data", "aemo_nsw_202407_5min.csv"));
  const { values, times, columns } = await api.readWorkload(bytes, { priceColumns: ["RRP"] });
  const bill = (load, prices) => load.reduce((sum, mw, at) => sum + mw * prices[at], 0);
  const { scenarios } = await api.lookAhead({ workload: values, times, columns, ...dates });
  const bills = scenarios.map(
    (it) => bill(it.workload, it.columns.RRP) / bill(values, columns.RRP),
  );
  const expected = scenarios.reduce((sum, it, at) => sum + it.weight * bills[at], 0);
  assert.ok(Math.abs(expected - 1) < 0.05 && Math.max(...bills) > 1.15, bills.join());
});
