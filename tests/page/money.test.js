// Rates and amounts, and what each cost is for.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import {
  assign,
  box,
  button,
  chooseFile,
  planFile,
  planOf,
  projectOf,
  requestOf,
  set,
  showTab,
  start,
  textIn,
  unfold,
} from "./planner.js";

const open = useBrowser();

/** Two days by the half hour: 100 by night and 160 from 08:00 to 20:00, when the price doubles. */
function halfHours(header) {
  const rows = Array.from({ length: 96 }, (_, period) => {
    const time = new Date(Date.UTC(2024, 0, 1, 0, 30 * period));
    const isDay = time.getUTCHours() >= 8 && time.getUTCHours() < 20;
    return [time.toISOString().slice(0, 16), isDay ? 160 : 100, 110, isDay ? 80 : 40].join();
  });
  return [`Time,${header},Own,Price`, ...rows].join("\n");
}

const unitIn = (page, label) => box(page, label).locator("+ .unit").innerText();
const question = (page) => page.locator(".question");

test("a workload with no unit is planned at once, and one click prices it by the hour", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", halfHours("Demand"));
  await set(page, "Target capacity", "100");
  await set(page, "Cost of idle capacity", "0");
  await box(page, "Column for Cost of unmet work").selectOption("Price");
  assert.equal((await planOf(page)).baseline, 48 * 60 * 80);
  assert.equal(await unitIn(page, "Cost of idle capacity"), "a unit, each period");
  assert.match(await page.locator(".doubt").innerText(), /2 times too high/);
  assert.equal(await question(page).count(), 1);

  await button(page, "It is a rate").click();
  assert.equal((await planOf(page)).baseline, 24 * 60 * 80);
  await page.getByText(/by the hour\..*check them: Cost of unmet work\./).waitFor();
  assert.equal(await page.locator(".question, .doubt").count(), 0);

  await set(page, "Unit of the workload", "agents");
  await set(page, "Currency", "eur");
  await unfold(page, "Stock");
  const labels = [
    "Target capacity",
    "Cost of idle capacity",
    "Most late work",
    "Cost of late work",
  ];
  assert.deepEqual(await Promise.all(labels.map((label) => unitIn(page, label))), [
    "agents",
    "€ an agent-hour",
    "agent-hours",
    "€ an agent-hour, each hour",
  ]);

  // Costs by the hour need no second look when the periods change.
  await showTab(page, "Data");
  await box(page, "Merge periods into").selectOption("hour");
  await page.locator(".data-line", { hasText: "48 periods" }).waitFor();
  assert.equal((await planOf(page)).baseline, 24 * 60 * 80);
  assert.equal(await page.getByText("another length").count(), 0);
});

test("amounts turn into a rate at the same cost, are saved so, and turn back as they were", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "meter.csv", halfHours("Use (kWh)"));
  await box(page, "Column for Target capacity").selectOption("Own");
  await box(page, "Column for Cost of unmet work").selectOption("Price");
  await unfold(page, "Contracts on offer");
  await set(page, "Lot size", "25");
  await button(page, "Keep contract 1").click();
  const amounts = await requestOf(page);
  const { baseline } = await planOf(page);
  assert.deepEqual([amounts.per, await unitIn(page, "Outsourcing price")], ["period", "a kWh"]);

  await button(page, "Turn into kW").click();
  await button(page, "Turn back into kWh").waitFor();
  const rates = await requestOf(page);
  assert.deepEqual(
    [rates.per, rates.unit, rates.workload[0], rates.target[0], rates.costs.unmet[0]],
    ["hour", "kW", 200, 220, 40],
  );
  assert.deepEqual(
    [rates.families[0].lotSize, rates.keep[0].volume],
    [50, 2 * amounts.keep[0].volume],
  );
  assert.equal((await planOf(page)).baseline, baseline);

  const other = (await start(open, t)).page;
  await chooseFile(other, "rates.json", JSON.stringify(await projectOf(page)));
  await other.locator(".data-line", { hasText: "meter.csv" }).waitFor();
  assert.deepEqual(await requestOf(other), rates);
  await showTab(other, "Data");
  await button(other, "Turn back into kWh").click();
  await button(other, "Turn into kW").waitFor();
  assert.deepEqual(await requestOf(other), amounts);
});

test("a rate counts by the hour, unless a host's request without `per` prices it", async (t) => {
  const { page } = await start(open, t);
  assert.equal((await requestOf(page)).per, "hour");
  await page.getByLabel("Samples").selectOption("haulage");
  await page.locator(".unit", { hasText: "a truck, each period" }).first().waitFor();
  await planFile(page, "load.csv", halfHours("Load (MW)"));
  assert.deepEqual([(await requestOf(page)).per, await question(page).count()], ["hour", 0]);

  const settings = { target: 100, costs: { unmet: 5, idle: 0 }, families: [{ kind: "walsh" }] };
  await assign(page, { settings });
  await question(page).waitFor();
  const { per, offsetting } = await requestOf(page);
  assert.deepEqual([per, offsetting], [undefined, undefined]);
  assert.equal((await planOf(page)).baseline, 48 * 60 * 5);
  assert.equal(await textIn(page, "Costs count"), "period");

  await button(page, "Count costs by the hour").click();
  assert.equal((await planOf(page)).baseline, 24 * 60 * 5);
});

test("a merge follows the kind of the workload until it is chosen, and the target follows it", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", halfHours("Demand"));
  await set(page, "Target capacity", "120");
  await showTab(page, "Data");
  await box(page, "Merge periods into").selectOption("hour");
  await page.locator(".data-line", { hasText: "48 periods" }).waitFor();
  const asked = async (named) => {
    await named.waitFor();
    const { unit, workload, target } = await requestOf(page);
    return [unit, workload[0], target];
  };
  await box(page, "Unit of the workload").fill("calls");
  const news = page.getByText(/scaled with the workload.*Target capacity/);
  assert.deepEqual(await asked(news), ["calls", 200, 240]);

  await box(page, "Merge by").selectOption("mean");
  assert.deepEqual(await asked(button(page, "Merge by the sum")), ["calls", 100, 120]);
});

test("a header gives the unit, but not to work that was saved without one", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "rota.csv", halfHours("Agents"));
  const saved = await projectOf(page);
  assert.deepEqual([saved.request.unit, saved.request.per], ["agents", "hour"]);

  const { unit: _, ...request } = { ...saved.request, per: "period" };
  await chooseFile(page, "old.json", JSON.stringify({ ...saved, request, plan: undefined }));
  await question(page).waitFor();
  assert.deepEqual(await requestOf(page), request);
});

test("a preset's lot gives way to a typed volume, and empty opening hours are none", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", halfHours("Load (MW)"));
  await unfold(page, "Contracts on offer");
  await set(page, "Opening hours", ";");
  const lot = await textIn(page, "Lot size");
  await page.getByLabel(/^Volume of contract 1/).fill("33.3");
  await button(page, "Discard them").waitFor();
  assert.doesNotMatch(JSON.stringify((await planOf(page)).notices), /lots/);
  assert.equal(await textIn(page, "Lot size"), lot);
});
