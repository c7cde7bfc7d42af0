// The dates ahead, the honest figure, risk, and prices by scenario.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { useBrowser } from "../support/browsers.js";
import {
  assign,
  box,
  button,
  canvas,
  chooseFile,
  exported,
  headline,
  limitTime,
  planFile,
  planOf,
  projectOf,
  requestOf,
  set,
  showTab,
  start,
  unfold,
} from "./planner.js";

const open = useBrowser();
const TODAY = "2024-06-12T12:00:00";
const number = (text) => Number(text.replaceAll(",", ""));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const textOf = (page, selector) => page.locator(selector).innerText();

/** From Monday 1 January 2024, by six hours. Each week's weekday evenings are busier and dearer than the last's, but for New Year's Day. */
function history(days = 31) {
  return Array.from({ length: 4 * days }, (_, period) => {
    const time = new Date(Date.UTC(2024, 0, 1, 6 * period));
    const week = Math.floor(period / 28);
    const isPeak = time.getUTCDay() % 6 !== 0 && period % 4 === 3 && period > 3;
    const [load, price] = isPeak ? [1300 + 40 * week, 100 + 100 * week] : [1000, 50];
    return { time: time.toISOString().slice(0, 16), load, price, room: 1000 - 10 * week };
  });
}

const csvOf = (rows) =>
  ["Time,Load (MW),Price,Room", ...rows.map((row) => Object.values(row).join())].join("\n");

async function withHistory(t, days) {
  const { page } = await start(open, t);
  await page.clock.setFixedTime(TODAY);
  await planFile(page, "load.csv", csvOf(history(days)));
  return page;
}

async function lookAhead(page) {
  await page.getByRole("button", { name: /^Plan for \d/ }).click();
  await set(page, "Contract from", "2025-01-06");
  return set(page, "Contract to", "2025-01-19");
}

async function reopened(page) {
  const project = await projectOf(page);
  await page.getByLabel("Samples").selectOption("plant");
  await page.locator(".data-line", { hasText: "plant" }).waitFor();
  await chooseFile(page, "work.json", JSON.stringify(project));
  await page.locator(".data-line", { hasText: project.name }).waitFor();
  assert.deepEqual(await requestOf(page), project.request);
}

test("past dates lead to the dates ahead, whose entries are planned for and saved", async (t) => {
  const page = await withHistory(t);
  assert.match(await textOf(page, ".past-dates"), /past dates: 1 Jan 2024 – 31 Jan 2024.*forecast/);
  await button(page, "Keep contract 1").click();
  const [kept] = (await requestOf(page)).keep;
  await box(page, "Column for Cost of unmet work").selectOption("Price");
  await planOf(page);
  const level = await lookAhead(page);
  assert.match(await textOf(page, ".plan-dates"), /^Contracts for 6 Jan 2025 – 19 Jan 2025/);
  assert.match(await page.locator(".contract-dates").first().innerText(), /2025/);

  const grown = await set(page, "Growth", "10");
  assert.ok(Math.abs(sum(grown.periods.workload) / sum(level.periods.workload) - 1.1) < 1e-9);
  await box(page, "Country for Holidays").selectOption("DE");
  await box(page, "Region for Holidays").selectOption("DE-BY");
  const { scenarios, times, families, keep } = await requestOf(page);
  assert.deepEqual([times[0].slice(0, 10), families[0].holidays], ["2025-01-06", ["DE-BY"]]);
  assert.deepEqual(keep, [kept]);
  for (const { workload, costs } of scenarios) {
    assert.equal(costs.unmet[3], 50, "Epiphany is a holiday in Bavaria");
    const [busiest, dearest] = [workload, costs.unmet].map((it) => it.indexOf(Math.max(...it)));
    assert.equal(busiest, dearest);
  }

  await reopened(page);
  await unfold(page, "Contracts on offer");
  await box(page, "Give it holidays of its own").check();
  await set(page, "Holidays of this offer", "");
  assert.deepEqual((await requestOf(page)).families[0].holidays, []);
  await box(page, "Give it holidays of its own").uncheck();
  await set(page, "Holidays", "");
  assert.equal((await requestOf(page)).families[0].holidays, undefined);
  await box(page, "Contract to").fill("2025-01-01");
  await page.getByRole("alert").getByText("“Contract to” is before the first day").waitFor();
  await set(page, "Contract to", "2025-07-31");
  assert.match(await textOf(page, ".answer"), /seen little or nothing of .*July/);

  const { bytes } = await exported(page, "Workbook (xlsx)");
  const words = strFromU8(unzipSync(bytes)["xl/sharedStrings.xml"]);
  assert.match(words, /with 10% more work.*seen little or nothing of/s);

  await planFile(page, "forecast.csv", csvOf(history(14)).replaceAll("2024-01-", "2024-07-"));
  assert.equal((await requestOf(page)).times[0].slice(0, 10), "2024-07-01");
});

test("a host's lists travel with their days, and come back whole from a project", async (t) => {
  const { page } = await start(open, t);
  await page.clock.setFixedTime(TODAY);
  const rows = history();
  const [values, times, buyLimit] = ["load", "time", "room"].map((key) =>
    rows.map((it) => it[key]),
  );
  await limitTime(page, 0);
  const settings = { spot: { buyPrice: 0.5, buyLimit }, risk: { aversion: 0.5, tail: 0.25 } };
  await assign(page, { data: { values, times, name: "Given" }, settings });
  await page.locator(".past-dates").waitFor();
  await lookAhead(page);
  const { scenarios, risk } = await requestOf(page);
  assert.deepEqual(risk, settings.risk);
  assert.ok(new Set(scenarios.map(({ spot }) => spot.buyLimit.join())).size > 1);

  await reopened(page);
  await box(page, "Dates to contract for").selectOption({ index: 0 });
  const back = await requestOf(page);
  assert.deepEqual([back.workload, back.spot], [values, settings.spot]);
});

test("what such plans saved on unseen data stands by the headline, or that history is too short", async (t) => {
  const page = await withHistory(t, 42);
  const line = page.locator(".record", { hasText: "such plans" });
  const [, delivered, claimed] = /removed (\d+%).*claimed (\d+%).*4 weeks/.exec(
    await line.innerText(),
  );
  assert.ok(Number.parseInt(delivered, 10) < Number.parseInt(claimed, 10));
  await button(page, "See the back-test").click();
  const table = page.getByRole("group", { name: "Claimed and delivered in each week" });
  assert.equal(await table.locator("tbody tr").count(), 4);
  assert.deepEqual(await table.locator("tfoot .saving").allInnerTexts(), [claimed, delivered]);

  // Contracts that were fitted to these very weeks must not flatter the figure.
  await showTab(page, "Plan");
  await button(page, "Keep contract 1").click();
  const withKept = page.locator(".record", { hasText: "leaves out the kept contracts" });
  assert.match(await withKept.innerText(), new RegExp(`removed ${delivered}.*claimed ${claimed}`));

  await chooseFile(page, "short.csv", csvOf(history(10)));
  await page.locator(".record", { hasText: "too short to judge" }).waitFor();
});

test("weeks keep their own prices and targets, and a guard is never shown as money", async (t) => {
  const page = await withHistory(t);
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  await box(page, "Column for Cost of unmet work").selectOption("Price");
  await planOf(page);
  await box(page, "Column for Target capacity").selectOption("Room");
  const { scenarios } = await planOf(page);
  const costOf = (rows) => sum(rows.map(({ load, room, price }) => 6 * (load - room) * price));
  const weeks = [0, 1, 2, 3, 4].map((week) => costOf(history().slice(28 * week, 28 * week + 28)));
  assert.deepEqual(
    scenarios.map(({ baseline }) => Math.round(baseline)),
    weeks.slice(0, 4),
  );
  const leftOut = new RegExp(`29 Jan 2024 – 31 Jan 2024.* ${weeks[4].toLocaleString("en")}`);
  await page.locator(".remarks", { hasText: leftOut }).waitFor();

  await unfold(page, "Contracts on offer");
  await set(page, "Outsourcing price", "260");
  const { cost, spread } = await set(page, "Guard against bad cases", "50");
  assert.ok(cost.risk > 1000);
  await showTab(page, "Plan");
  const shown = async (selector) => (await page.locator(selector).allInnerTexts()).map(number);
  const [before, after, saving] = await shown(".figures dd");
  assert.deepEqual(
    [before, after, before - saving, sum(await shown(".costs tbody td"))],
    [sum(weeks.slice(0, 4)) / 4, ...Array(3).fill(Math.round(spread.plan.expected))],
  );
  const card = await page.getByRole("region", { name: "What could go wrong" }).innerText();
  assert.match(card, new RegExp(`Worst case\\s+${weeks[3].toLocaleString("en")}.*22 Jan`, "s"));
  await canvas(page, "Cost in each scenario").waitFor();

  await button(page, "Weigh the risk").click();
  await canvas(page, "What guarding costs").waitFor();
  await button(page, "Use a guard of 100%").click();
  await unfold(page, "Spot market");
  await set(page, "Spot buying price", "400");
  await box(page, "Column for Spot buying limit").selectOption("Room");
  const request = await requestOf(page);
  const limits = request.scenarios.map(({ spot }) => spot.buyLimit[0]);
  assert.deepEqual([request.risk.aversion, limits], [1, [1000, 990, 980, 970]]);
});

test("a project's scenarios keep their own costs and limits when the unit is converted", async (t) => {
  const { page } = await start(open, t);
  const times = history(1).map(({ time }) => time);
  const scenario = (unmet, buyLimit) => ({
    workload: [60, 60, 60, 120],
    costs: { unmet, idle: 2 },
    spot: { buyPrice: 3, buyLimit },
  });
  const scenarios = [scenario(9, 12), scenario([5, 5, 5, 20], [6, 6, 6, 18])];
  const request = { scenarios, times, unit: "MWh", target: 60, maxContracts: 0 };
  await assign(page, {
    project: JSON.stringify({ format: "evenkeel-project", version: 3, request }),
  });
  await page.getByText("Every scenario came with costs").waitFor();
  const { baseline } = await planOf(page);
  assert.match(await headline(page), /the cost is/);
  await unfold(page, "Unit and search");
  await button(page, "Turn into MW").click();
  await page.getByText("The workload is now a rate").waitFor();
  const limits = (await requestOf(page)).scenarios.map(({ spot }) => spot.buyLimit);
  assert.deepEqual(limits, [2, [1, 1, 1, 3]]);
  assert.equal((await planOf(page)).baseline, baseline);
});
