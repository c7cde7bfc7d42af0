// The browser's storage: tabs, installs, failures and limits.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { MOST_LATEST, MOST_SUPERSEDED, surplus } from "../../www/state/keeping/retention.ts";
import { useBrowser } from "../support/browsers.js";
import { until } from "../support/planned.js";
import { serve } from "../support/servers.js";
import {
  box,
  button,
  chooseFile,
  download,
  planOf,
  remembered,
  set,
  showTab,
  start,
  textIn,
} from "./planner.js";
import { storeAsFirstRelease, storedProjects } from "./stored.js";

const COST = "Cost of unmet work";

async function enter(page, cost) {
  await set(page, COST, cost);
  await remembered(page);
}

async function costAfter(page, going) {
  await going;
  await planOf(page);
  return textIn(page, COST);
}

async function tabAt(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  await planOf(page);
  return page;
}

const storedCosts = async (page) =>
  (await storedProjects(page)).map((text) => JSON.parse(text).request.costs.unmet).sort();

async function visit(open, t, options) {
  const { url } = await serve(t);
  return { url, ...(await start(open, t, { url, ...options })) };
}

for (const browser of ["chromium", "firefox"]) {
  describe(`in ${browser}`, () => {
    const open = useBrowser(browser);

    test("each tab keeps its own work, and a new one starts from the latest", async (t) => {
      const { page: first, context, url } = await visit(open, t, { locale: undefined });
      await enter(first, "2");
      const second = await tabAt(context, url);
      assert.equal(await textIn(second, COST), "2");
      await enter(second, "3");
      await first.bringToFront();
      await enter(first, "4");
      assert.equal(await costAfter(first, first.reload()), "4");
      await second.bringToFront();
      assert.equal(await costAfter(second, second.reload()), "3");

      await enter(second, "5");
      assert.deepEqual(await storedCosts(second), [4, 5]);
      await Promise.all([first.close(), second.close()]);
      const third = await tabAt(context, url);
      assert.equal(await textIn(third, COST), "5");
      await button(third, "Other work (1)").click();
      await third.getByRole("button", { name: /^Open: / }).click();
      await third.getByText("in place of your earlier work").waitFor();
      assert.equal(await costAfter(third), "4");
      assert.deepEqual(await storedCosts(third), [4, 5]);
    });
  });
}

describe("stored work", () => {
  const open = useBrowser();

  test("a duplicated tab, and one that changed nothing, keep their own too", async (t) => {
    const { page, context, url } = await visit(open, t);
    await enter(page, "2");
    const [copy] = await Promise.all([
      context.waitForEvent("page"),
      page.evaluate(() => void window.open(location.href)),
    ]);
    await planOf(copy);
    const idle = await tabAt(context, url);
    await enter(copy, "3");
    await enter(page, "4");
    await until(async () => (await storedCosts(page)).length === 3, "the idle tab's own copy");
    await remembered(idle);
    for (const [tab, cost] of [
      [page, "4"],
      [copy, "3"],
      [idle, "2"],
    ])
      assert.equal(await costAfter(tab, tab.reload()), cost);
  });

  test("two installs on one origin keep their own, and forget only their own", async (t) => {
    const server = await serve(t, { base: "/one/" });
    const { page, context } = await start(open, t, { url: server.url });
    const other = server.url.replace("/one/", "/two/");
    await context.route(`${other}**`, async (route) => {
      const url = route.request().url().replace("/two/", "/one/");
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await enter(page, "2");
    assert.equal(await costAfter(page, page.goto(other)), "1");
    await enter(page, "3");
    assert.equal(await textIn(await tabAt(context, server.url), COST), "2");

    await button(page, "Forget my work").click();
    await page.getByText("has forgotten your work").waitFor();
    assert.deepEqual(await storedCosts(page), [2]);
  });

  test("forgetting erases closed tabs' work but not an open one's, and can be undone", async (t) => {
    const { page, context, url } = await visit(open, t);
    await enter(page, "2");
    const [closed, stillOpen] = [await tabAt(context, url), await tabAt(context, url)];
    await enter(closed, "3");
    await enter(stillOpen, "4");
    await closed.close();
    const holds = (costs) =>
      until(async () => `${await storedCosts(page)}` === costs, `stored costs of ${costs}`);

    await button(page, "Forget my work").click();
    await holds("4");
    await button(page, "Undo").click();
    await until(async () => `${[...new Set(await storedCosts(page))]}` === "2,3,4", "all of it");
  });

  test("work that failed to open outlasts new work, and can be had as a file", async (t) => {
    const { page } = await visit(open, t);
    const newer = JSON.stringify({ format: "evenkeel-project", version: 999 });
    await storeAsFirstRelease(page, newer);
    await page.reload();
    await page
      .getByRole("alert")
      .filter({ hasText: /not restored.*newer/ })
      .waitFor();
    await enter(page, "2");
    assert.equal(await costAfter(page, page.reload()), "2");
    await showTab(page, "Data");
    const { bytes } = await download(page, () =>
      button(page, "Save as a file: Earlier work").click(),
    );
    assert.equal(bytes.toString(), newer);
  });

  test("work whose file could not be read again is not written over without it", async (t) => {
    const server = await serve(t);
    const { page } = await start(open, t, { url: server.url, serviceWorkers: "block" });
    await chooseFile(page, "own.csv", "5\n9\n2\n7\n");
    await planOf(page);
    await remembered(page);
    server.files["/evenkeel-reader.wasm"] = null;
    await page.reload();
    await page.getByText("saved values are used without it").waitFor();
    await enter(page, "2");
    const sources = (await storedProjects(page)).map((text) => JSON.parse(text).source?.name);
    assert.deepEqual(sources.sort(), ["own.csv", undefined]);
  });

  test("replaced work stays within reach, up to a limit that spares other tabs' work", async (t) => {
    const { page: closed, context, url } = await visit(open, t);
    const page = await tabAt(context, url);
    await enter(closed, "7");
    await closed.close();
    for (let file = 0; file < MOST_SUPERSEDED + 3; file++) {
      await chooseFile(page, `${file}.csv`, "5\n9\n2\n7\n");
      await page.locator(".data-line", { hasText: `${file}.csv` }).waitFor();
      await remembered(page);
    }
    const names = (await storedProjects(page)).map((text) => JSON.parse(text).name);
    const files = Array.from({ length: MOST_SUPERSEDED + 1 }, (_, file) => `${file + 2}.csv`);
    assert.deepEqual(names.sort(), [...files, "Four days of electricity"].sort());
  });

  test("a failing save is shown until one succeeds, and the browser is asked to keep it", async (t) => {
    const { page } = await visit(open, t);
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      window.disk = { isFull: true, askedToPersist: 0 };
      navigator.storage.persist = async () => ++disk.askedToPersist;
      IDBObjectStore.prototype.put = function (...args) {
        if (disk.isFull) throw new DOMException("", "QuotaExceededError");
        return put.apply(this, args);
      };
    });
    await set(page, COST, "2");
    const alert = page.getByRole("alert").filter({ hasText: /not remembered.*storage is full/s });
    await alert.waitFor();
    await page.evaluate(() => Object.assign(disk, { isFull: false }));
    await enter(page, "3");
    await enter(page, "4");
    assert.equal(await alert.count(), 0);
    assert.equal(await page.evaluate(() => disk.askedToPersist), 1);
  });

  test("a change just before the element is removed is there for the next one", async (t) => {
    const { page } = await visit(open, t);
    await enter(page, "2");
    await box(page, COST).evaluate(async (input) => {
      input.value = "3";
      input.dispatchEvent(new Event("input"));
      const old = document.querySelector("evenkeel-planner");
      old.replaceWith(old.cloneNode());
    });
    assert.equal(await costAfter(page), "3");
  });
});

test("past a count or a size the oldest go, but never the latest", () => {
  const entries = (count, size) =>
    Array.from({ length: count }, (_, id) => ({ id, size, superseded: false }));
  const gone = (all) => surplus(all).map(({ id }) => id);
  assert.deepEqual(gone(entries(MOST_LATEST + 2, 1)), [MOST_LATEST, MOST_LATEST + 1]);
  assert.deepEqual(gone(entries(4, 90e6)), [2, 3]);
  assert.deepEqual(gone(entries(2, 390e6)), [1]);
});
