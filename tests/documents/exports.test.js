import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import * as api from "../../dist/evenkeel.js";

const times = ["00", "01", "02", "03"].map((hour) => `2025-03-03T${hour}:00:00`);
const request = {
  workload: [12.5, 7, 13, 8],
  times,
  unit: "MW",
  target: 10,
  costs: { unmet: 2 },
  families: [{ kind: "custom", name: "Odd hours", shape: [1, 0, 1, 0], fixedCost: 1 }],
};
const { id } = (await api.plan(request)).contracts[0];
const chosen = await api.evaluate(request, [{ id, volume: 2.5 }]);
const { description, when } = chosen.contracts[0];

const lines = (csv) =>
  csv
    .replace(/^\ufeff/, "")
    .trimEnd()
    .split("\r\n");

test("the contracts' CSV has a row a contract, with what it is worth", async () => {
  const csv = await api.exportContracts(request, chosen);
  assert.ok(csv.startsWith("\ufeffContract,Direction,Volume,"));
  // Without it, 5 more units are unmet at 2 each, and its fixed cost of 1 is saved.
  const [, row, ...more] = lines(csv).map((line) => line.replaceAll('"', ""));
  assert.equal(row, `${description},Outsource,2.5,MW,${when},2,5,9,No,${id},2025-03-03,2025-03-03`);
  assert.deepEqual(more, []);
});

test("the schedule's CSV has a row a period, with either decimal mark", async () => {
  assert.deepEqual(lines(await api.exportSchedule(request, chosen)).slice(1), [
    "1,2025-03-03 00:00:00,12.5,10,2.5,2.5,10,0,0",
    "2,2025-03-03 01:00:00,7,10,0,0,7,3,0",
    "3,2025-03-03 02:00:00,13,10,2.5,2.5,10.5,0,0.5",
    "4,2025-03-03 03:00:00,8,10,0,0,8,2,0",
  ]);
  const german = await api.exportSchedule(request, chosen, { decimalMark: "comma" });
  assert.equal(lines(german)[3], "3;2025-03-03 02:00:00;13;10;2,5;2,5;10,5;0;0,5");
});

test("the schedule reads back as the workload, from CSV and from the workbook", async () => {
  const csv = await api.exportSchedule(request, chosen, { decimalMark: "comma" });
  for (const [bytes, options] of [
    [new TextEncoder().encode(csv), {}],
    [await api.exportWorkbook(request, chosen), { sheet: "Schedule" }],
  ]) {
    const read = await api.readWorkload(bytes, options);
    assert.deepEqual([read.values, read.times], [request.workload, times]);
  }
});

test("a user's text is never a formula", async () => {
  const name = '=HYPERLINK("x")<b>';
  const scenarios = [{ name, workload: request.workload }];
  const families = [{ ...request.families[0], name }];
  const tricky = { ...request, workload: undefined, scenarios, families, unit: "=1+1" };
  const plan = await api.plan(tricky);
  for (const csv of [
    await api.exportContracts(tricky, plan),
    await api.exportSchedule(tricky, plan),
  ]) {
    assert.match(csv, /1\+1/);
    assert.doesNotMatch(csv, /(^|[,;])\s*"?=/m);
  }
  const parts = unzipSync(await api.exportWorkbook(tricky, plan));
  assert.match(strFromU8(parts["xl/sharedStrings.xml"]), /<t>=HYPERLINK\("x"\)&lt;b&gt;<\/t>/);
  for (const part of Object.values(parts))
    assert.doesNotMatch(strFromU8(part), /<f[ >]|<hyperlink/);
});

test("the workbook has the costs, which add up, and the assumptions", async () => {
  const parts = unzipSync(await api.exportWorkbook(request, chosen));
  const all = (path, pattern) => [...strFromU8(parts[path]).matchAll(pattern)].map((it) => it[1]);
  const sheets = all("xl/workbook.xml", /<sheet name="(\w+)"/g);
  assert.deepEqual(sheets, ["Contracts", "Costs", "Schedule", "Assumptions"]);
  const costs = all("xl/worksheets/sheet2.xml", /<c r="B\d+" s="\d+"><v>([^<]+)/g).map(Number);
  assert.deepEqual(costs, [1, 0, 5, 1, 0, 0, 7, 16, 9, 9 / 16]);
  assert.ok(
    all("xl/sharedStrings.xml", /<t>([^<]+)/g).includes("Cost of a unit unmet in a period"),
  );
});

test("the assumptions fill in the defaults, and claim a proof only where there is one", async () => {
  const of = async (request, plan) => {
    const list = await api.assumptions(request, plan);
    return Object.fromEntries(list.map(({ label, value }) => [label, value]));
  };
  assert.match((await of(request, chosen)).Result, /^Chosen contracts/);

  const bare = { workload: [1, 3], inventory: { capacity: 0.5 }, spot: { buyPrice: [1, 2] } };
  assert.deepEqual(await of(bare, await api.plan(bare)), {
    Periods: "2",
    Workload: "In units; 1 to 3, with a mean of 2",
    Target: "2, the mean workload",
    "Cost of a unit idle for a period": "1",
    "Cost of a unit unmet in a period": "1",
    "Most contracts": "No limit",
    "Walsh contracts": "2 on offer; no cost to sign; volumes from 0 to 4 (the default)",
    Inventory: "Holds up to 0.5, at 0 a unit a period; opens with 0 and closes with 0",
    "Spot market": "Takes any amount at a price of 1 to 2, with a mean of 1.5; gives no work",
    Result: "Proven the cheapest on these terms",
  });
});

test("a plan with no contract exports too", async () => {
  const nothing = await api.evaluate(request, []);
  assert.equal(lines(await api.exportContracts(request, nothing)).length, 1);
  assert.ok("xl/worksheets/sheet4.xml" in unzipSync(await api.exportWorkbook(request, nothing)));
});

test("the plan of another request is refused", async () => {
  for (const plan of [chosen, undefined, {}]) {
    const refusal = { code: "bad-request", field: "plan" };
    await assert.rejects(api.exportSchedule({ ...request, target: 11 }, plan), refusal);
  }
});

test("the separator can be chosen apart from the decimal mark", async () => {
  const firstRow = async (options) => lines(await api.exportSchedule(request, chosen, options))[1];
  const cells = ["1", "2025-03-03 00:00:00", "12.5", "10", "2.5", "2.5", "10", "0", "0"];
  for (const separator of [",", ";", "\t"]) {
    assert.equal(await firstRow({ separator }), cells.join(separator));
  }
  const withCommas = cells.join("\t").replaceAll(".", ",");
  assert.equal(await firstRow({ separator: "\t", decimalMark: "comma" }), withCommas);
  for (const options of [{ separator: ",", decimalMark: "comma" }, { separator: "|" }]) {
    await assert.rejects(firstRow(options), { code: "bad-request", field: "separator" });
  }
});
