// From a file to contracts and charts, offline.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { CORPUS, NEEDS_CORPUS, ROOT } from "../support/paths.js";
import { PATIENCE_SECONDS } from "../support/patience.js";
import { serve } from "../support/servers.js";
import {
  button,
  canvas,
  chooseFile,
  contractLines,
  eveningPeakCsv,
  headline,
  LAPTOP,
  limitTime,
  pixelsOf,
  planFile,
  planOf,
  set,
  showTab,
  start,
} from "./planner.js";

const [BALANCED, OUTSOURCE] = [
  [10, 117, 97],
  [224, 130, 20],
];

async function fileToCharts(page) {
  const plan = await planFile(page, "load.csv", eveningPeakCsv());
  const lines = await contractLines(page);
  assert.equal(lines.length, plan.contracts.length);
  assert.ok(
    lines.some((line) => /^Outsource [\d,.]+ MW, Monday to Friday, 17:00 to 21:00$/.test(line)),
    lines.join("\n"),
  );
  const removed = await page.locator(".figures dd").last().innerText();
  assert.equal(
    await headline(page),
    `${lines.length} contracts cut imbalance by ${removed} MWh (${Math.round(100 * plan.savingShare)}%)`,
  );
  assert.ok((await pixelsOf(canvas(page, "Schedule"), OUTSOURCE)) > 200);
  assert.ok((await canvas(page, "Contract spectrum").evaluate((it) => it.width)) > 400);
}

describe("in Chromium", () => {
  const open = useBrowser();

  test("the page opens on a proven plan, all on a laptop's first screen", async (t) => {
    const { page, plan } = await start(open, t, { deviceScaleFactor: 2 });
    assert.equal(plan.periods.workload.length, 32);
    assert.match(await page.locator(".standing").innerText(), /Proven best/);
    const figures = await page.locator(".figures dd").allInnerTexts();
    const shown = figures.map((figure) => Number(figure.replaceAll(",", "")));
    assert.ok(
      Math.abs(shown[0] - plan.baseline) <= 0.5 && Math.abs(shown[1] - plan.cost.total) <= 0.5,
    );

    const profile = canvas(page, "Profile");
    for (const part of [
      profile,
      page.locator(".contract-line").last(),
      page.getByRole("slider").first(),
    ]) {
      const { y, height } = await part.boundingBox();
      assert.ok(y + height <= LAPTOP.height);
    }
    assert.equal(await profile.evaluate((it) => it.width / it.clientWidth), 2);
    assert.ok((await pixelsOf(profile, BALANCED)) > 1000);
  });

  test("a file becomes contracts and charts from file://, with no network", async (t) => {
    const { page, requests } = await start(open, t, { offline: true });
    await fileToCharts(page);
    assert.deepEqual(
      requests.filter((url) => !/^(blob|data):|evenkeel\.html$/.test(url)),
      [],
    );
  });

  test("every model and every sample gives a plan of its kind", async (t) => {
    const { page } = await start(open, t);
    const planFor = (model) =>
      button(page, model)
        .click()
        .then(() => planOf(page));
    assert.ok((await planFor("Least cost")).cost.fixed > 0);
    assert.ok((await planFor("Ramp-up")).contracts.some(({ shape }) => shape.includes(0.5)));
    assert.equal(await canvas(page, "Stock").count(), 0);
    assert.ok((await planFor("Inventory")).periods.inventory.some((stock) => stock > 0));
    await canvas(page, "Stock").waitFor();
    assert.equal((await planFor("Best fit")).cost.fixed, 0);

    for (const [sample, hasText] of [
      ["electricity", "contracts cut imbalance"],
      ["haulage", "contracts cut the cost"],
      ["plant", "contracts cut the cost"],
    ]) {
      const before = await page.locator(".data-line").innerText();
      await page.getByLabel("Samples").selectOption(sample);
      await page
        .locator(".data-line")
        .filter({ hasNotText: before.split("\n")[0] })
        .waitFor();
      await page.locator(".screen:not(.stale)").waitFor();
      await page.locator("#headline", { hasText }).waitFor();
    }
  });

  test("the guide's worked example gives the guide's figures", async (t) => {
    const guide = readFileSync(join(ROOT, "docs/guide.md"), "utf8");
    const inGuide = (text) => assert.ok(guide.includes(text), text);
    const cost = ({ cost }) => cost.total.toLocaleString("en");
    const { page } = await start(open, t);
    await page.getByLabel("Samples").selectOption("plant");
    await planOf(page);
    inGuide(`to ${cost(await limitTime(page, PATIENCE_SECONDS))}`);
    inGuide(await headline(page));
    inGuide((await contractLines(page))[0]);
    await button(page, "Strike contract 4").click();
    inGuide(`without it costs ${cost(await planOf(page))}`);
    await page.getByRole("button", { name: /^Restore/ }).click();
    await showTab(page, "Back-test");
    await page.getByText("dearer than doing nothing").waitFor();
    inGuide(`three contracts cost ${cost(await set(page, "Most contracts", "3"))}`);
  });

  test("every real file opens on a plan that saves", NEEDS_CORPUS, async (t) => {
    const { page } = await start(open, t);
    await planFile(page, "load.csv", eveningPeakCsv());
    for (const name of readdirSync(join(CORPUS, "data")).filter((name) => !name.endsWith(".md"))) {
      await chooseFile(page, name, readFileSync(join(CORPUS, "data", name)));
      await page.locator(".data-line", { hasText: name }).or(page.getByRole("alert")).waitFor();
      if (await page.getByRole("alert").count())
        await page.getByRole("alert").getByRole("button").first().click();
      await page.locator(".data-line", { hasText: name }).waitFor();
      await page.locator(".screen:not(.stale) #headline", { hasText: /cuts? imbalance/ }).waitFor();
    }
  });
});

describe("in Firefox", () => {
  const open = useBrowser("firefox");

  test("a file becomes contracts and charts", async (t) => {
    const { url } = await serve(t);
    const { page } = await start(open, t, { url, locale: undefined });
    await fileToCharts(page);
  });
});
