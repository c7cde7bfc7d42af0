// Bringing data in, and mending how it is read.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import {
  box,
  button,
  chooseFile,
  contractLines,
  eveningPeakCsv,
  planFile,
  planOf,
  set,
  showTab,
  start,
  unfold,
} from "./planner.js";

const open = useBrowser();

test("a file with a gap names its line, keeps the last plan, and offers the remedy", async (t) => {
  const { page, plan } = await start(open, t);
  await chooseFile(
    page,
    "gap.csv",
    "Day,Orders\n2024-01-01,10\n2024-01-02,\n2024-01-03,30\n2024-01-04,12\n",
  );
  const alert = page.getByRole("alert");
  assert.match(await alert.innerText(), /gap\.csv was not read.*line 3/is);
  assert.match(await page.locator(".row-faulty").innerText(), /2024-01-02/);
  assert.deepEqual(await planOf(page), plan);

  await alert.getByRole("button", { name: /^Fill/ }).click();
  assert.deepEqual((await planOf(page)).periods.workload, [10, 20, 30, 12]);
  assert.equal(await alert.count(), 0);
});

test("a date that could be either way round is asked about in the page's own words", async (t) => {
  const { page } = await start(open, t);
  await chooseFile(page, "days.csv", "Day,Orders\n01/02/2024,10\n02/02/2024,20\n03/02/2024,30\n");
  assert.match(await page.getByRole("alert").innerText(), /line 2.*Set “Date order”\./s);
  await box(page, "Date order").waitFor();
  await button(page, "Month first").click();
  await planOf(page);
  assert.match(await page.locator(".data-line").innerText(), /2 Jan 2024 – 2 Mar 2024/);
});

test("cells can be pasted into the box or onto the page, and a file can be dropped", async (t) => {
  const { page } = await start(open, t);
  await button(page, "Paste").click();
  await box(page, "Paste cells").fill("Calls\n5\n9\n2\n7");
  await button(page, "Use these cells").click();
  assert.deepEqual((await planOf(page)).periods.workload, [5, 9, 2, 7]);

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "4\n8\n1\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  assert.deepEqual((await planOf(page)).periods.workload, [4, 8, 1]);

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["3\n6\n"], "dropped.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  assert.deepEqual((await planOf(page)).periods.workload, [3, 6]);
});

test("the column, the dates and the periods' length can be chosen beside the preview", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", eveningPeakCsv());
  await showTab(page, "Data");
  assert.match(await page.getByRole("tabpanel").innerText(), /672 periods of 1 hour/);
  assert.match(await page.locator("thead .column-value").innerText(), /Load \(MW\)/);

  await box(page, "To date").fill("2024-01-07");
  assert.equal((await planOf(page)).periods.workload.length, 168);
  await box(page, "Workload column").selectOption("Capacity");
  await planOf(page);
  await box(page, "Merge periods into").selectOption("day");
  await planOf(page);
  await box(page, "Merge by").selectOption("sum");
  assert.deepEqual((await planOf(page)).periods.workload, Array(7).fill(24 * 1010));
});

test("the target and a spot price come from columns", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", eveningPeakCsv({ days: 7 }));
  await box(page, "Column for Target capacity").selectOption("Capacity");
  assert.deepEqual(new Set((await planOf(page)).periods.target), new Set([1010]));

  await unfold(page, "Spot market");
  await set(page, "Most contracts", "0");
  await box(page, "Column for Spot buying price").selectOption("Price");
  const { cost } = await planOf(page);
  assert.ok(cost.spot !== 0 && cost.unmet === 0);
});

test("new data keeps the settings that apply, and names those that do not", async (t) => {
  const { page } = await start(open, t);
  await set(page, "Most contracts", "3");
  await set(page, "Cost of unmet work", "2.5");
  await set(page, "Target capacity", "950");
  const plan = await planFile(page, "load.csv", eveningPeakCsv({ base: 9000 }));
  assert.equal((await contractLines(page)).length, 3);
  assert.equal(await box(page, "Cost of unmet work").inputValue(), "2.5");
  assert.ok(plan.periods.target[0] > 9000);
  assert.match(await page.locator(".banner").innerText(), /reset: Target capacity\./);
  assert.equal(await button(page, "Calendar").getAttribute("aria-pressed"), "true");

  await button(page, "Undo").click();
  assert.equal((await planOf(page)).periods.target[0], 950);
});

test("a file with more periods than can be planned is offered a merge", async (t) => {
  const { page } = await start(open, t);
  await set(page, "Most contracts", "0");
  const rows = Array.from(
    { length: 601_200 },
    (_, second) => `${new Date(1000 * second).toISOString().slice(0, 19)},2`,
  );
  await chooseFile(page, "seconds.csv", `Time,Calls\n${rows.join("\n")}`);
  await button(page, "Merge into hours, by sum").click();
  assert.deepEqual((await planOf(page)).periods.workload, Array(167).fill(7200));
});

test("markup in a file stays text", async (t) => {
  const { page } = await start(open, t);
  await chooseFile(page, "<b>x.csv", "<img src=x>\n5\n9\n2\n");
  await planOf(page);
  await showTab(page, "Data");
  assert.match(await page.locator(".data-line").innerText(), /<b>x\.csv\s+<img src=x>/);
  assert.equal(await page.locator("img").count(), 0);
});
