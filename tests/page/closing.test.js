// A tab that closes before its save has ended.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { serve } from "../support/servers.js";
import {
  box,
  chooseFile,
  eveningPeakCsv,
  planFile,
  planOf,
  remembered,
  set,
  start,
  textIn,
} from "./planner.js";

const COST = "Cost of unmet work";

/** From now on this page's saves never end. */
const stallSaves = (page) =>
  page.evaluate(() => {
    indexedDB.open = () => ({});
  });

async function withStoredFile(open, t) {
  const { url } = await serve(t);
  const { page, context } = await start(open, t, { url, locale: undefined });
  await planFile(page, "load.csv", eveningPeakCsv({ days: 7 }));
  await set(page, COST, "2");
  await remembered(page);
  const newTab = async () => {
    const tab = await context.newPage();
    await tab.goto(url);
    await planOf(tab);
    return tab;
  };
  return { page, newTab };
}

for (const browser of ["chromium", "firefox"]) {
  describe(`in ${browser}`, () => {
    const open = useBrowser(browser);

    test("the last edits outlast a reload and a closed tab, half typed or not", async (t) => {
      const { page, newTab } = await withStoredFile(open, t);
      await stallSaves(page);
      await box(page, "Column for Target capacity").selectOption("Capacity");
      await set(page, COST, "3");
      await box(page, "Most contracts").fill("2x");
      await page.reload();
      assert.equal((await planOf(page)).periods.target[0], 1010);
      assert.deepEqual(
        [await textIn(page, COST), await textIn(page, "Most contracts")],
        ["3", "2x"],
      );

      await remembered(page);
      await stallSaves(page);
      await set(page, COST, "4");
      await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
      const next = await newTab();
      assert.equal(await textIn(next, COST), "4");
      assert.equal(await next.evaluate(() => localStorage.length), 0);
    });
  });
}

describe("in one browser", () => {
  const open = useBrowser();

  test("a tab's last edits do not pass to the tab whose work it started from", async (t) => {
    const { page, newTab } = await withStoredFile(open, t);
    const second = await newTab();
    await stallSaves(second);
    await set(second, COST, "3");
    for (const [tab, cost] of [
      [second, "3"],
      [page, "2"],
    ]) {
      await tab.reload();
      await planOf(tab);
      assert.equal(await textIn(tab, COST), cost);
    }
  });

  test("the browser asks before closing only while new data is not stored", async (t) => {
    const { page } = await withStoredFile(open, t);
    const asks = () =>
      page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await stallSaves(page);
    await set(page, COST, "3");
    assert.equal(await asks(), false);
    await chooseFile(page, "other.csv", "5\n9\n2\n7\n");
    await page.locator(".data-line", { hasText: "other.csv" }).waitFor();
    assert.equal(await asks(), true);
  });
});
