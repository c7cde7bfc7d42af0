// Reading the charts with a pointer, the keyboard and a screen reader.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import {
  button,
  canvas,
  eveningPeakCsv,
  picture,
  planFile,
  planOf,
  set,
  start,
} from "./planner.js";

const open = useBrowser();
const TALL = { viewport: { width: 1366, height: 1500 } };
const OVER_TIME = ["Profile", "Schedule", "Left unmet or idle"];
const pictures = (page, titles) => Promise.all(titles.map((title) => picture(page, title)));
const caption = (page, title) => page.locator("caption", { hasText: title }).textContent();

test("one cursor runs across the charts, with the values under it", async (t) => {
  const { page, plan } = await start(open, t, TALL);
  await canvas(page, "Profile").hover();
  const lefts = await page
    .locator(".chart > evenkeel-plot .cursor")
    .evaluateAll((all) => all.map((it) => it.offsetLeft));
  assert.deepEqual(lefts, Array(3).fill(lefts[0]));

  await canvas(page, "Profile").hover({ position: { x: 54, y: 100 } });
  const [, workload] = /6 Jan 2025, 00:00\s+Workload\s+([\d,.]+)/.exec(
    await page.locator(".readout").first().innerText(),
  );
  assert.equal(Number(workload.replaceAll(",", "")), plan.periods.workload[0]);
});

test("a drag zooms every chart and its table, until it is reset", async (t) => {
  const { page } = await start(open, t, TALL);
  await planFile(page, "load.csv", eveningPeakCsv());
  const whole = await pictures(page, OVER_TIME);
  await canvas(page, "Profile").dragTo(canvas(page, "Profile"), {
    sourcePosition: { x: 300, y: 100 },
    targetPosition: { x: 330, y: 100 },
  });
  (await pictures(page, OVER_TIME)).forEach((zoomed, index) => {
    assert.notEqual(zoomed, whole[index]);
  });
  assert.match(await caption(page, "Schedule"), /rows [23]\d\d to 3\d\d of 672/);

  await set(page, "Most contracts", "2");
  assert.doesNotMatch(await caption(page, "Profile"), /rows 1 to/);
  await button(page, "Reset zoom").first().click();
  assert.match(await caption(page, "Profile"), /rows 1 to 48 of 672/);
});

test("pointing at a contract lights it up in every chart", async (t) => {
  const { page } = await start(open, t, TALL);
  await button(page, "Inventory").click();
  await planOf(page);
  const titles = [...OVER_TIME, "Stock", "Contract spectrum"];
  const plain = await pictures(page, titles);
  await page.locator(".contract-line").nth(1).hover();
  (await pictures(page, titles)).forEach((lit, index) => {
    assert.notEqual(lit, plain[index], titles[index]);
  });
  await page.locator("#headline").hover();
  assert.deepEqual(await pictures(page, titles), plain);
});

test("a bar of the spectrum shows its pattern, by pointer or by keyboard", async (t) => {
  const { page } = await start(open, t, TALL);
  const spectrum = canvas(page, "Contract spectrum");
  const strip = () => page.locator(".pattern canvas").evaluate((it) => it.toDataURL());
  const blank = await strip();
  await spectrum.hover({ position: { x: (await spectrum.boundingBox()).width - 12, y: 80 } });
  await page.locator(".pattern", { hasText: /3 hours on, 3 hours off, repeating/ }).waitFor();
  assert.notEqual(await strip(), blank);

  await spectrum.press("Home");
  await spectrum.press("ArrowRight");
  await page.locator(".pattern", { hasText: /2 days on, 2 days off/ }).waitFor();
});

test("each chart has its values as a table", async (t) => {
  const { page, plan } = await start(open, t);
  for (const title of [...OVER_TIME, "Contract spectrum"]) {
    assert.equal(
      await page.getByRole("table", { name: title }).locator("tbody tr").count(),
      32,
      title,
    );
  }
  await button(page, "Schedule as a table").click();
  const cells = await page
    .getByRole("table", { name: "Schedule" })
    .locator("tbody tr")
    .last()
    .locator("td")
    .allInnerTexts();
  plan.contracts.forEach(({ volume, shape }, index) => {
    assert.ok(Math.abs(Number(cells[index].replaceAll(",", "")) - volume * shape[31]) <= 0.5);
  });
});
