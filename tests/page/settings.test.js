// Changing the settings, arguing with the plan, and what the page claims meanwhile.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import {
  box,
  button,
  chooseFile,
  contractLines,
  eveningPeakCsv,
  picture,
  planFile,
  planOf,
  set,
  standing,
  start,
  startLongSearch,
  unfold,
} from "./planner.js";

const open = useBrowser();

test("the plan and the charts follow the slider, and end on its last value", async (t) => {
  const { page } = await start(open, t);
  const before = await picture(page, "Profile");
  const slider = page.getByRole("slider", { name: "Number of contracts" });
  for (const count of ["14", "9", "12", "2"]) await slider.fill(count);
  assert.equal((await planOf(page)).contracts.length, 2);
  assert.equal(await box(page, "Most contracts").inputValue(), "2");
  assert.notEqual(await picture(page, "Profile"), before);
});

test("a box that still has the focus shows a value that changed under it", async (t) => {
  const { page } = await start(open, t);
  await set(page, "Target capacity", "950.0");
  assert.equal(await box(page, "Target capacity").inputValue(), "950.0");
  await chooseFile(page, "small.csv", "5\n9\n2\n");
  await planOf(page);
  assert.equal(await box(page, "Target capacity").inputValue(), "");
});

test("a bad setting is named, and the last plan stays, marked out of date", async (t) => {
  const { page } = await start(open, t);
  const lines = await contractLines(page);
  await box(page, "Most contracts").fill("2.5");
  assert.match(
    await page.getByRole("alert").innerText(),
    /“Most contracts” must be a whole number/,
  );
  await standing(page, "Out of date");
  assert.equal(await box(page, "Most contracts").getAttribute("aria-invalid"), "true");
  assert.deepEqual(await contractLines(page), lines);
  await page.locator("summary", { hasText: "Export" }).click();
  assert.ok(await button(page, "Contracts (CSV)").isDisabled());

  await set(page, "Most contracts", "2");
  await standing(page, "Proven best");
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("Stop keeps the best plan, and does not call it proven", async (t) => {
  const { page } = await start(open, t);
  await startLongSearch(page);
  await page.getByRole("progressbar").waitFor();
  const shown = await page.locator(".figures dd").nth(1).innerText();
  await button(page, "Stop").click();
  const plan = await planOf(page);
  assert.ok(plan.stopped === "aborted" && plan.saving > 0);
  assert.ok(plan.cost.total <= Number(shown.replaceAll(",", "")) + 0.5);
  await standing(page, /Best found.*You stopped the search\. Not proven/s);
});

test("when the worker dies, the page says so, keeps everything and carries on", async (t) => {
  const { page } = await start(open, t);
  await startLongSearch(page);
  page
    .workers()
    .at(-1)
    .evaluate(() => self.close())
    .catch(() => {});
  assert.match(await page.getByRole("alert").innerText(), /worker.*best plan so far are kept/s);
  await standing(page, "Best found");
  assert.ok((await contractLines(page)).length > 2);
  assert.equal(await box(page, "Most contracts").inputValue(), "40");

  await box(page, "Time limit").fill("0");
  const plan = await set(page, "Most contracts", "1");
  assert.deepEqual([plan.contracts.length, plan.periods.workload.length], [1, 256]);
});

test("a contract can be struck, restored and kept, and each shows its worth", async (t) => {
  const { page, plan } = await start(open, t);
  const { id, volume } = plan.contracts[1];
  const signed = ({ contracts }) => contracts.find((contract) => contract.id === id);
  await page
    .locator(".worth", { hasText: /^Worth \d/ })
    .last()
    .waitFor();

  await button(page, "Strike contract 2").click();
  assert.equal(signed(await planOf(page)), undefined);
  await page.getByRole("button", { name: /^Restore/ }).click();
  assert.equal((await planOf(page)).cost.total, plan.cost.total);

  await button(page, "Keep contract 2").click();
  assert.equal(signed(await set(page, "Cost of unmet work", "9")).volume, volume);

  // In the other phase, the same id is another contract.
  await unfold(page, "Contracts on offer");
  await box(page, "Phase").selectOption("down");
  assert.ok((await planOf(page)).contracts.every(({ kept }) => !kept));
  assert.match(await page.locator(".rulings").innerText(), /Not on offer with these settings/);
});

test("a typed volume is priced as it stands, and can then be planned around", async (t) => {
  const { page, plan } = await start(open, t);
  const sizes = ({ contracts }) => contracts.map(({ volume }) => Math.abs(volume));
  await box(page, "Volume of contract 2").fill("1");
  await box(page, "Volume of contract 2").press("Enter");
  const priced = await planOf(page);
  assert.deepEqual(sizes(priced), sizes(plan).with(1, 1));
  assert.ok(priced.cost.total > plan.cost.total);
  await standing(page, /Priced.*no search/s);

  await button(page, "Keep them and plan the rest").click();
  const around = await planOf(page);
  assert.deepEqual(sizes({ contracts: around.contracts.filter(({ kept }) => kept) }), [1]);
  assert.ok(around.cost.total <= priced.cost.total);
});

test("a partner's own days and hours can be offered, on terms", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", eveningPeakCsv({ days: 14 }));
  await unfold(page, "Contracts on offer");
  await box(page, "Add an offer").selectOption({ label: "A partner’s own days and hours" });
  await button(page, "Remove offer 1").click();
  for (const [label, text] of [
    ["Name of the offer", "Evening cover"],
    ["From", "17"],
    ["To", "21"],
    ["Lot size", "125"],
  ]) {
    await box(page, label).fill(text);
  }
  await planOf(page);
  assert.match((await contractLines(page)).join(), /^Outsource 250 MW, .*Evening cover/);
});

test("in German, numbers are typed and shown the German way", async (t) => {
  const { page } = await start(open, t, { locale: "de-DE" });
  await planFile(page, "load.csv", eveningPeakCsv({ days: 7 }));
  assert.equal((await set(page, "Target capacity", "1.010,5")).periods.target[0], 1010.5);
  assert.match(await page.locator(".figures dd").first().innerText(), /^\d{1,3}\.\d{3}$/);

  await box(page, "Cost of unmet work").fill("1.5");
  assert.match(await page.getByRole("alert").innerText(), /such as 1\.234,5/);
});
