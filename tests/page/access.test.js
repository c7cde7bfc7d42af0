// For everyone: screen readers, the keyboard, dark screens and phones.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { useBrowser } from "../support/browsers.js";
import {
  box,
  button,
  chooseFile,
  eveningPeakCsv,
  planFile,
  planOf,
  set,
  showTab,
  start,
  unfold,
} from "./planner.js";

const open = useBrowser();

/** Calls `check` on each view of the page, with every part unfolded. */
async function onEveryView(page, check) {
  await page.clock.setFixedTime("2024-06-12T12:00:00");
  await check("the opening");
  await set(page, "Most contracts", "2");
  await button(page, "Inventory").click();
  await planOf(page);
  await check("a model's changes");
  await button(page, "Undo").click();
  await planFile(page, "load.csv", eveningPeakCsv({ days: 14 }));
  for (const title of ["Contracts on offer", "Stock", "Spot market"]) await unfold(page, title);
  await page.getByRole("button", { name: "Profile as a table" }).click();
  await check("the settings");
  for (const [tab, result] of [
    ["Data", ".preview"],
    ["How many contracts?", "canvas"],
    ["Compare models", "article"],
    ["Back-test", "article"],
    ["Scenarios", ".weight"],
  ]) {
    await showTab(page, tab);
    if (tab === "Scenarios") await box(page, "Scenarios from").selectOption("week");
    await planOf(page);
    await page.getByRole("tabpanel").locator(result).first().waitFor();
    await check(tab);
  }
  await page.getByRole("button", { name: /^Plan for \d/ }).click();
  await planOf(page);
  await showTab(page, "Risk");
  await page.getByRole("group", { name: "Plans by guard" }).waitFor();
  await check("the risk of the dates ahead");
  await showTab(page, "Plan");
  await box(page, "Most contracts").fill("2.5");
  await page.getByText("Out of date").waitFor();
  await check("a bad setting");
  await chooseFile(page, "gap.csv", "Day,Orders\n2024-01-01,10\n2024-01-02,\n2024-01-03,30\n");
  await page.getByText("gap.csv was not read").waitFor();
  await check("an error");
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async (t) => {
    const { page } = await start(open, t, { colorScheme });
    await page.evaluate(axe.source);
    await onEveryView(page, async (view) => {
      const { violations } = await page.evaluate(() =>
        window.axe.run({ resultTypes: ["violations"] }),
      );
      assert.deepEqual(
        violations.map(
          ({ id, nodes }) => `${view}: ${id} at ${nodes[0].target}: ${nodes[0].failureSummary}`,
        ),
        [],
      );
    });
  });
}

test("nothing runs off a screen 375 px wide", async (t) => {
  const { page } = await start(open, t, { viewport: { width: 375, height: 700 } });
  await onEveryView(page, async (view) => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375, view);
  });
});

test("the keyboard reaches every control, and works the tabs, the slider and the zoom", async (t) => {
  const { page, plan } = await start(open, t);
  const controls = page.locator(
    ":is(button:not([tabindex='-1']), input, select, summary, .chart > * > canvas):visible",
  );
  await controls.evaluateAll((all) => {
    for (const control of all)
      control.addEventListener("focus", () => control.setAttribute("data-reached", ""));
  });
  for (let press = await controls.count(); press >= 0; press--) await page.keyboard.press("Tab");
  assert.deepEqual(
    await controls.evaluateAll((all) =>
      all.filter((it) => !it.hasAttribute("data-reached")).map((it) => it.outerHTML),
    ),
    [],
  );

  await page.getByRole("slider", { name: "Number of contracts" }).press("ArrowLeft");
  assert.equal((await planOf(page)).contracts.length, plan.contracts.length - 1);
  await page.getByRole("img", { name: "Profile chart" }).press("+");
  assert.match(await page.locator("caption").first().textContent(), /rows 9 to 24 of 32/);
  await page.getByRole("tab", { name: "Plan" }).press("ArrowRight");
  await page.getByRole("tabpanel", { name: "Data" }).waitFor();
});
