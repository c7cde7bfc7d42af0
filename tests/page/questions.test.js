// The deeper questions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import {
  box,
  button,
  canvas,
  eveningPeakCsv,
  planFile,
  planOf,
  set,
  showTab,
  start,
  startLongSearch,
} from "./planner.js";

const open = useBrowser();
const number = (text) => Number(text.replaceAll(",", ""));

test("a click on the frontier picks that plan, and other costs draw it anew", async (t) => {
  const { page } = await start(open, t);
  await showTab(page, "How many contracts?");
  await box(page, "Up to").selectOption("6");
  const chart = page.getByRole("img", { name: /^(Imbalance|Cost) by number of contracts/ });
  const costs = async () => {
    await chart.waitFor();
    return (
      await page
        .getByRole("group", { name: "Plans by number" })
        .locator("tbody td:nth-child(3)")
        .allInnerTexts()
    ).map(number);
  };
  const before = await costs();
  assert.deepEqual(
    before,
    before.toSorted((one, other) => other - one),
  );

  await chart.click();
  const picked = await planOf(page);
  assert.equal(await box(page, "Most contracts").inputValue(), "3");
  assert.ok(Math.abs(picked.cost.total - before[3]) <= 0.5);

  await set(page, "Cost of unmet work", "7");
  assert.ok((await costs())[0] > before[0]);
});

test("a long question shows progress and can be stopped", async (t) => {
  const { page } = await start(open, t);
  await startLongSearch(page);
  await button(page, "Stop").click();
  await planOf(page);
  await showTab(page, "How many contracts?");
  await page.getByText(/Solving plan \d+ of 13/).waitFor();
  await button(page, "Stop").click();
  await page.getByText("Stopped early").waitFor();
  await canvas(page, "Imbalance by number of contracts").waitFor();
});

test("the models are set side by side with their terms, and one can be used", async (t) => {
  const { page } = await start(open, t);
  await set(page, "Most contracts", "3");
  await showTab(page, "Compare models");
  const compared = number(
    await page.getByRole("row", { name: "Inventory" }).locator("td").nth(1).innerText(),
  );
  assert.equal(await page.getByRole("article").count(), 5);
  assert.match(
    await page.getByRole("article", { name: "Inventory" }).innerText(),
    /Holds up to 204 MWh.*3 contracts/is,
  );

  await button(page, "Use Inventory").click();
  assert.ok(Math.abs((await planOf(page)).imbalance.left - compared) <= 0.5);
});

test("the back-test sets the two savings side by side", async (t) => {
  const { page } = await start(open, t);
  await set(page, "Most contracts", "2");
  await planFile(page, "load.csv", eveningPeakCsv());
  await showTab(page, "Back-test");
  assert.match(
    await page.getByRole("article", { name: "The first part" }).innerText(),
    /1 Jan 2024 – 14 Jan 2024.*[89]\d% removed/s,
  );
  assert.match(
    await page.getByRole("article", { name: "The rest" }).innerText(),
    /15 Jan 2024 – 28 Jan 2024.*[89]\d% removed/s,
  );
});

test("scenarios come from weeks or from columns, and take weights", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", eveningPeakCsv());
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  const weeks = await planOf(page);
  assert.deepEqual([weeks.scenarios.length, weeks.periods.workload.length], [4, 168]);
  await page.getByRole("heading", { name: /planning for the mean/i }).waitFor();
  await button(page, "Scenarios’ spread").waitFor();

  await box(page, "Scenarios from").selectOption("columns");
  await box(page, "Cold year").check();
  await planOf(page);
  const { scenarios } = await set(page, "Weight of Cold year", "3");
  assert.deepEqual(
    scenarios.map(({ name, weight }) => [name, weight]),
    [
      ["Load (MW)", 0.25],
      ["Cold year", 0.75],
    ],
  );
  assert.equal(
    await page
      .getByRole("group", { name: "The imbalance in each scenario" })
      .locator("tbody tr")
      .count(),
    2,
  );
});
