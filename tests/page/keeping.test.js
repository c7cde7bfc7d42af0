// Taking the plan away, and losing nothing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { serve } from "../support/servers.js";
import {
  box,
  button,
  chooseFile,
  contractLines,
  download,
  eveningPeakCsv,
  exported,
  headline,
  pixelsOf,
  planFile,
  planOf,
  set,
  showTab,
  start,
} from "./planner.js";

const open = useBrowser();

async function ownWork(page) {
  await set(page, "Most contracts", "3");
  await planFile(page, "load.csv", eveningPeakCsv({ days: 7 }));
  await box(page, "Column for Target capacity").selectOption("Capacity");
  await planOf(page);
  await button(page, "Strike contract 3").click();
  return planOf(page);
}

async function assertOwnWork(page, saved) {
  const plan = await planOf(page);
  assert.deepEqual([plan.contracts, plan.cost], [saved.contracts, saved.cost]);
  assert.equal(await box(page, "Target capacity").inputValue(), "Capacity");
  assert.match(await page.locator(".rulings").innerText(), /Struck/);
  await showTab(page, "Data");
  assert.equal(await box(page, "Workload column").inputValue(), "Load (MW)");
}

test("the plan leaves as CSV, a workbook, a picture and a model", async (t) => {
  const { page } = await start(open, t);
  const contracts = await exported(page, "Contracts (CSV)");
  for (const line of await contractLines(page)) assert.ok(contracts.bytes.includes(line), line);
  assert.equal(
    (await exported(page, "Schedule by period (CSV)")).bytes.toString().trim().split("\n").length,
    33,
  );
  const workbook = await exported(page, "Workbook (xlsx)");
  assert.deepEqual(
    [workbook.name.split(".").at(-1), workbook.bytes.toString("latin1", 0, 2)],
    ["xlsx", "PK"],
  );
  assert.match((await exported(page, "Model for a solver (LP)")).bytes.toString(), /Minimize/i);
  const { bytes } = await download(page, () => button(page, "Save Profile as PNG").click());
  assert.deepEqual([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16)], ["PNG", 2000]);
});

test("the report is light, has its assumptions, and fits two pages", async (t) => {
  const { page } = await start(open, t, { colorScheme: "dark" });
  await button(page, "Inventory").click();
  await planOf(page);
  const [sentence, lines] = [await headline(page), await contractLines(page)];
  const pages = (await page.pdf({ format: "A4" }))
    .toString("latin1")
    .match(/\/Type\s*\/Page\b/g).length;
  assert.ok(pages <= 2, `${pages} pages`);

  await page.emulateMedia({ media: "print" });
  const text = await page.locator(".report").innerText();
  for (const part of [sentence, ...lines, "Cost of a unit unmet", "Holds up to 204 MWh"])
    assert.ok(text.includes(part), part);
  assert.ok(await button(page, "Save project").isHidden());
  assert.ok((await pixelsOf(page.locator(".report canvas").first(), [255, 255, 255])) > 100_000);
});

test("a saved project opens whole, and a damaged or newer one leaves the work alone", async (t) => {
  const first = await start(open, t);
  const saved = await ownWork(first.page);
  const { name, bytes } = await download(first.page, () =>
    button(first.page, "Save project").click(),
  );

  const { page } = await start(open, t);
  await chooseFile(page, name, bytes);
  await assertOwnWork(page, saved);

  const newer = JSON.stringify({ ...JSON.parse(bytes), version: 999 });
  for (const [content, complaint] of [
    [bytes.subarray(0, 500), /damaged/],
    [newer, /newer/],
  ]) {
    await chooseFile(page, name, content);
    await page.getByRole("alert").filter({ hasText: complaint }).waitFor();
    assert.deepEqual((await planOf(page)).cost, saved.cost);
  }
});

test("a reload restores the work, until it is forgotten", async (t) => {
  const { page } = await start(open, t, await serve(t).then(({ url }) => ({ url })));
  const saved = await ownWork(page);
  await page.getByText("This browser remembers your work.").waitFor();
  await page.reload();
  await assertOwnWork(page, saved);

  await button(page, "Forget my work").click();
  await page.getByText("has forgotten your work").waitFor();
  await page.reload();
  assert.equal((await planOf(page)).periods.workload.length, 32);
});
