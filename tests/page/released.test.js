// What each release saved, in files and in the browser, opens whole.
import assert from "node:assert/strict";
import { test } from "node:test";
import { saveProject } from "../../dist/evenkeel.js";
import { useBrowser } from "../support/browsers.js";
import { assertSavedPlan, RELEASED, releasedProject } from "../support/released.js";
import { serve } from "../support/servers.js";
import {
  box,
  button,
  chooseFile,
  limitTime,
  planOf,
  projectOf,
  showTab,
  standing,
  start,
  textIn,
  unfold,
} from "./planner.js";
import { storeAsFirstRelease } from "./stored.js";

const open = useBrowser();

const ON_THE_PAGE = {
  async "kept-and-struck"(page) {
    assert.equal(await button(page, "Inventory").getAttribute("aria-pressed"), "true");
    assert.equal(await textIn(page, "Cost of unmet work"), "9");
    assert.equal(await button(page, "Keep contract 2").getAttribute("aria-pressed"), "true");
    assert.match(await page.locator(".rulings").innerText(), /^Struck: 12 hours on[^.]*Restore$/s);
  },
  async "linked-column"(page) {
    assert.equal(await textIn(page, "Target capacity"), "Capacity");
    assert.equal(await button(page, "Keep contract 1").getAttribute("aria-pressed"), "true");
    await showTab(page, "Data");
    assert.equal(await textIn(page, "Workload column"), "Load (MW)");
  },
  async "weekly-scenarios"(page) {
    await showTab(page, "Scenarios");
    assert.equal(await textIn(page, "Scenarios from"), "week");
    const weights = await page
      .locator(".weight input")
      .evaluateAll((all) => all.map((it) => it.value));
    assert.deepEqual(weights, ["1", "3", "1"]);
  },
  async "version-2"(page) {
    await standing(page, "Proven best");
    assert.equal(await textIn(page, "Target capacity"), "Fleet");
    const kept = page.getByRole("button", { name: /^Keep contract/, pressed: true });
    assert.equal(await kept.count(), 2);
    assert.match(await page.locator(".rulings").innerText(), /^Struck: [^.]*Restore$/s);
    await showTab(page, "Data");
    assert.equal(await textIn(page, "Workload column"), "Demand (trucks)");
  },
  async "version-3"(page) {
    await standing(page, "Proven best");
    await unfold(page, "Contracts on offer");
    await unfold(page, "Stock");
    const labels = ["Currency", "Cost of own capacity", "Most late work", "Opening hours", "From"];
    const typed = await Promise.all(labels.map((label) => textIn(page, label)));
    assert.deepEqual(typed, ["EUR", "0.1", "10", "Mon 07:30-17:00", "16:30"]);
    await unfold(page, "Unit and search");
    await button(page, "Turn back into kWh").waitFor();
  },
  async "version-4"(page) {
    await standing(page, "Proven best");
    const labels = ["Contract from", "Contract to", "Growth", "Guard against bad cases"];
    const typed = await Promise.all(labels.map((label) => textIn(page, label)));
    assert.deepEqual(typed, ["2027-01-04", "2027-01-10", "3", "40"]);
    assert.equal(await textIn(page, "Region for Holidays"), "DE-BY");
  },
};

async function assertWhole(page, name) {
  const { saved } = releasedProject(name);
  assertSavedPlan(await planOf(page), saved);
  const again = await projectOf(page);
  // Version 1 has no time axis, and gains the one that its file gives.
  const { timeAxis: _gained, ...withoutAxis } = again.request;
  const request = saved.version === 1 ? withoutAxis : again.request;
  assert.deepEqual([request, again.source], [saved.request, saved.source]);
  await ON_THE_PAGE[name](page);
  return again;
}

for (const name of [...RELEASED, "version-2", "version-3", "version-4"]) {
  test(`${name} opens whole from a file, and again once it is saved anew`, async (t) => {
    const { page } = await start(open, t);
    await chooseFile(page, "old.json", releasedProject(name).bytes);
    await chooseFile(page, "new.json", JSON.stringify(await assertWhole(page, name)));
    await assertWhole(page, name);
  });

  test(`${name} opens whole from the browser's storage`, async (t) => {
    const { page } = await start(open, t, await serve(t).then(({ url }) => ({ url })));
    await storeAsFirstRelease(page, releasedProject(name).bytes.toString());
    await page.reload();
    await assertWhole(page, name);
  });
}

test("a weight that was saved by position stays with its week", async (t) => {
  const { page } = await start(open, t);
  await chooseFile(page, "old.json", releasedProject("weekly-scenarios").bytes);
  await planOf(page);
  await showTab(page, "Data");
  await box(page, "From date").fill("2024-01-08");
  const { scenarios } = await planOf(page);
  assert.deepEqual(
    scenarios.map(({ weight }) => weight),
    [0.75, 0.25],
  );
});

test("saved rulings go by their contracts, whatever their words", async (t) => {
  const { name, request, page: notes } = releasedProject("kept-and-struck").saved;
  const rulings = notes.rulings.map((ruling) => ({ ...ruling, when: "in andere Worte gefasst" }));
  // This one was not applied when the project was saved.
  rulings.push({ id: "walsh:8", when: "in einer anderen Phase" });
  const { page } = await start(open, t);
  await chooseFile(
    page,
    "old.json",
    await saveProject({ name, request, page: { ...notes, rulings } }),
  );
  await planOf(page);
  await limitTime(page, 0);
  const applied = async () => {
    await planOf(page);
    const { keep, exclude } = (await projectOf(page)).request;
    return [keep, exclude];
  };
  assert.deepEqual(await applied(), [request.keep, ["walsh:7"]]);

  await page.getByRole("button", { name: /^Apply it to/ }).click();
  assert.deepEqual(await applied(), [request.keep, ["walsh:7", "walsh:8"]]);
  await unfold(page, "Contracts on offer");
  await box(page, "Phase").selectOption("down");
  assert.deepEqual(await applied(), [undefined, undefined]);
});
