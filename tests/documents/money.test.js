// Exports with a currency, prices by the hour, own capacity and late work.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import * as api from "../../dist/evenkeel.js";

const british = api.withWording({ locale: "en-GB" });
const offer = { kind: "custom", name: "Cover", shape: [1, 0, 1, 1] };
const hourly = {
  workload: [130, 90, 140, 120],
  times: ["00", "15", "30", "45"].map((minute) => `2025-03-03T08:${minute}:00`),
  unit: "MW",
  per: "hour",
  currency: "EUR",
  offsetting: false,
  capacity: { min: 50, max: 100, cost: 22.003, lotSize: 10 },
  costs: { idle: 3.337, unmet: 300.5 },
  inventory: { capacity: 1, holdingCost: 0.5, backlog: 4, backlogCost: 7.01 },
  spot: { buyPrice: [200, 210, 220.5, 230], buyLimit: 3 },
  families: [{ ...offer, outsourcePrice: 40.003, fixedCost: 10.004 }],
};
const { id } = (await api.plan(hourly)).contracts[0];
const chosen = await api.evaluate(hourly, [{ id, volume: 20 }]);

/** The CSV's rows by their headers. */
function records(csv) {
  const [headers, ...rows] = csv
    .slice(1)
    .trimEnd()
    .split("\r\n")
    .map((line) => line.replaceAll('"', "").split("\t"));
  return rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at]])));
}

async function workbook(wording, ...args) {
  const parts = unzipSync(await wording.exportWorkbook(...args));
  const all = (path, pattern) => [...strFromU8(parts[path]).matchAll(pattern)].map((it) => it[1]);
  return {
    costs: all("xl/worksheets/sheet2.xml", /<c r="B\d+" s="\d+"><v>([^<]+)/g).map(Number),
    formats: all("xl/styles.xml", /formatCode="([^"]+)/g).map((it) => it.replaceAll("&quot;", "'")),
    texts: all("xl/sharedStrings.xml", /<t>([^<]+)/g),
  };
}

async function assumed(...args) {
  const lines = await british.assumptions(...args);
  return Object.fromEntries(lines.map(({ label, value }) => [label, value]));
}

test("a contract's delivery counts each period by its hours", async () => {
  const deliveryOf = async (request) => {
    const plan = await api.evaluate(request, [{ id, volume: 20 }]);
    const [row] = records(await api.exportContracts(request, plan, { separator: "\t" }));
    return [row["Volume summed over the periods"], ...Object.values(row).slice(9, 13)];
  };
  assert.deepEqual(await deliveryOf(hourly), ["15", id, "0.75", "MWh", "EUR"]);
  // January, March and April have 92 days.
  const times = ["01", "02", "03", "04"].map((month) => `2025-${month}-01`);
  assert.deepEqual(await deliveryOf({ ...hourly, times }), ["44160", id, "2208", "MWh", "EUR"]);
});

test("a block goes by its name, and its five-minute periods add up to whole hours", async () => {
  const start = (period) =>
    new Date(Date.UTC(2024, 6, 1, 0, 5 * period)).toISOString().slice(0, 19);
  const times = Array.from({ length: 8928 }, (_, period) => start(period));
  const families = [{ kind: "custom", block: "base" }];
  const month = {
    workload: times.map(() => 9),
    times,
    target: 1,
    unit: "calls",
    per: "hour",
    families,
  };
  const plan = await api.evaluate(month, [{ id: "custom:Base", volume: 1465 }]);
  const [row] = records(await api.exportContracts(month, plan, { separator: "\t" }));
  assert.deepEqual(
    [
      row["Hours on"],
      row["Volume summed over the periods"],
      row.Unit,
      row["Unit of the summed volume"],
    ],
    ["744", "1089960", "calls an hour", "calls"],
  );
  assert.ok('Offer "Base"' in (await assumed(month, plan)));
});

test("the schedule has the periods' hours and late work, and still reads back", async () => {
  const csv = await api.exportSchedule(hourly, chosen, { separator: "\t" });
  const [first] = records(csv);
  assert.deepEqual(Object.entries(first).at(-1), ["Length in hours", "0.25"]);
  assert.ok(Number(first["Stock at the end, MWh, late work below 0"]) < 0);
  assert.deepEqual((await api.readWorkload(csv)).values, hourly.workload);
});

test("the workbook's money is in the reader's form, and adds up to the cent", async () => {
  assert.ok(chosen.cost.capacity > 0 && chosen.cost.backlog > 0);
  const { costs, formats, texts } = await workbook(british, hourly, chosen);
  const cents = costs.map((sum) => Math.round(100 * sum));
  const [total, baseline, saving] = cents.splice(8);
  assert.equal(
    cents.reduce((sum, part) => sum + part),
    total,
  );
  assert.deepEqual([total, baseline - total], [Math.round(100 * chosen.cost.total), saving]);
  assert.ok(formats.includes("'€'#,##0.00"));
  assert.ok(texts.includes("Own capacity") && texts.includes("Late work"));

  const german = await workbook(api.withWording({ locale: "de-DE" }), hourly, chosen);
  assert.ok(german.formats.includes("#,##0.00'\u00a0€'"));
});

test("the assumptions give every term with its unit", async () => {
  const lines = await assumed(hourly, chosen);
  for (const [label, value] of Object.entries({
    "Own capacity": /^100 MW, chosen from 50 to 100 in lots of 10, at €22\.003 a MWh, used or not/,
    Currency: /^Euro \(EUR\)$/,
    "Cost of a unit unmet for an hour": /^€300\.50 a MWh$/,
    'Offer "Cover"': /cost to sign €10\.004; .* MW .*€40\.003 paid for a MWh outsourced/,
    Offsetting: /^Not allowed/,
    Inventory: /^Holds up to 1 MWh, at €0\.50 a MWh an hour;/,
    "Late work": /^Up to 4 MWh may be late, at €7\.01 a MWh an hour$/,
    "Spot market": /^Takes up to 3 MW at a price of €200 to €230, /,
  })) {
    assert.match(lines[label], value);
  }
  assert.equal(lines.Target, undefined);
});

test("costs that nobody entered are not written as money", async () => {
  const { workload, times } = hourly;
  const data = { workload, times, unit: "MW", per: "hour", currency: "EUR", families: [offer] };
  const options = { standIns: ["costs.idle", "costs.unmet"] };
  for (const [unmet, heading] of [
    [1, "Imbalance, MWh"],
    [2, "Score, points"],
  ]) {
    const request = { ...data, costs: { idle: 1, unmet } };
    const plan = await api.plan(request);
    const { formats, texts } = await workbook(british, request, plan, options);
    assert.ok(texts.includes(heading));
    assert.doesNotMatch([...formats, ...texts].join(), /€|EUR|cheapest/);
    assert.match((await assumed(request, plan, options)).Costs, /^No costs are entered/);
  }
});

test("a contract for an amount says per what, wherever it is written", async () => {
  const times = ["03", "10", "17", "24"].map((day) => `2025-03-${day}`);
  const old = { workload: hourly.workload, times, unit: "pallets", families: [offer] };
  const request = { ...old, per: "period" };
  const [before, plan] = await Promise.all(
    [old, request].map((it) => api.evaluate(it, [{ id, volume: 140 }])),
  );
  assert.equal(before.contracts[0].action, "Outsource 140 pallets");
  const { action, description } = plan.contracts[0];
  assert.equal(action, "Outsource 140 pallets a week");
  assert.ok((await api.exportContracts(request, plan)).replaceAll('""', '"').includes(description));
  const opened = await api.openProject(await api.saveProject({ request, plan }));
  assert.equal(opened.plan.contracts[0].description, description);
});
