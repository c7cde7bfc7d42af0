// The page is in the planner's forms. What hosts get and what is saved is in nobody's.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as api from "../../dist/evenkeel.js";
import { useBrowser } from "../support/browsers.js";
import { serve } from "../support/servers.js";
import {
  assign,
  box,
  button,
  chooseFile,
  contractLines,
  eveningPeakCsv,
  exported,
  listen,
  planFile,
  planOf,
  projectOf,
  set,
  showTab,
  start,
  unfold,
} from "./planner.js";

const open = useBrowser();

/** One peak, and a blank that is filled in, and a day that is missing. */
const PEAK =
  "Day,Load (MW)\n2025-03-13,1234.5\n2025-03-14,0\n2025-03-15,\n2025-03-16,0\n2025-03-18,0\n";
const PLAIN = "Outsource 1234.5 MW, once, for 1 day from Thursday 13 March 2025";
const GERMAN = "Outsource 1.234,5 MW, once, for 1 day from Thursday 13.3.2025";
const AMERICAN = "Outsource 1,234.5 MW, once, for 1 day from Thursday, March 13, 2025";

async function planPeak(t, options) {
  const { page } = await start(open, t, options);
  await assign(page, {
    data: PEAK,
    importOptions: { missing: "zero" },
    settings: {
      target: 0,
      maxContracts: 1,
      families: [{ kind: "oneShot" }],
      solver: { timeLimit: 600 },
    },
  });
  await page.locator(".contract-line", { hasText: "once" }).waitFor();
  return { page, plan: await planOf(page) };
}

const shows = (page, part, text) => page.locator(part, { hasText: text }).first().waitFor();

for (const [place, policy] of [
  ["a worker", "worker-src 'self'"],
  ["the page", "worker-src 'none'"],
]) {
  test(`planned in ${place}, a contract is in the locale on the page and plain for the host`, async (t) => {
    const { url } = await serve(t, { headers: () => ({ "content-security-policy": policy }) });
    const { page } = await planPeak(t, { url, locale: "de-DE" });
    assert.deepEqual(await contractLines(page), [GERMAN]);

    const heard = await listen(page);
    await set(page, "Cost of unmet work", "2,5");
    const [{ plan, request }] = await heard();
    assert.equal(plan.contracts[0].description, PLAIN);
    assert.deepEqual([plan, await planOf(page)], Array(2).fill(await api.plan(request)));
  });
}

test("another locale rewords the plan and the file's notices, and changes nothing else", async (t) => {
  const { page } = await planPeak(t, { locale: "de-DE" });
  await button(page, "Keep contract 1").click();
  const plan = await planOf(page);
  await shows(page, ".notices", "16.3.2025");
  const [saved, heard] = [await projectOf(page), await listen(page)];

  await assign(page, { locale: "en-US" });
  await shows(page, ".contract-line", AMERICAN);
  await shows(page, ".notices", "Mar 16, 2025");
  await shows(page, ".standing", "Proven best");
  assert.deepEqual([await planOf(page), await projectOf(page), await heard()], [plan, saved, []]);
  assert.doesNotMatch(JSON.stringify(saved), /13\.3\.2025|March 13/);
});

test("an error names the page's controls in its locale, and the host hears the API's own", async (t) => {
  const { page } = await start(open, t, { locale: "de-DE" });
  await unfold(page, "Contracts on offer");
  await set(page, "Largest volume", "1");
  const heard = await listen(page);
  await box(page, "Smallest volume").fill("2.500,5");
  await shows(page, ".banner", "“Smallest volume” is 2.500,5, above “Largest volume” (1).");
  await assign(page, { locale: "en-US" });
  await shows(page, ".banner", "“Smallest volume” is 2,500.5, above");
  const message = "families[0].minVolume is 2500.5, above maxVolume (1). Change one of them.";
  assert.deepEqual(await heard(), [
    { code: "bad-request", field: "families[0].minVolume", message },
  ]);

  await chooseFile(page, "peak.csv", PEAK);
  await shows(page, ".banner", /Mar 15, 2025.*set “Blank values”/s);
  await assign(page, { locale: "de-DE" });
  await shows(page, ".banner", /15\.3\.2025.*set “Blank values”/s);
  const refusal = await api.readWorkload(PEAK).catch((error) => error.message);
  assert.deepEqual(
    (await heard()).map((detail) => detail.message),
    [message, refusal],
  );
});

test("a week keeps its weight and its saved name, whatever the page calls it", async (t) => {
  const { page } = await start(open, t, { locale: "de-DE" });
  await planFile(page, "load.csv", eveningPeakCsv({ days: 14 }));
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  await set(page, "Weight of Week from Monday 8.1.2024", "3");
  await assign(page, { locale: "en-US" });
  assert.equal(await box(page, "Weight of Week from Monday, January 8, 2024").inputValue(), "3");
  const { request, page: notes } = await projectOf(page);
  assert.equal(request.scenarios[1].name, "Week from Monday 8 January 2024");
  assert.deepEqual(notes.weights, { "week:2024-01-08": 3 });
});

test("the report has Rust's assumptions, the page's own, and each notice once", async (t) => {
  const { page } = await start(open, t, { locale: "de-DE" });
  await planFile(page, "load.csv", eveningPeakCsv({ days: 14, minutes: 30 }));
  await button(page, "Best fit").click();
  await box(page, "Column for Target capacity").selectOption("Capacity");
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  const plan = await planOf(page);
  const { request } = await projectOf(page);
  await page.emulateMedia({ media: "print" });
  const text = await page.locator(".report").innerText();

  const standIns = ["costs.idle", "costs.unmet"];
  const german = await api
    .withWording({ locale: "de-DE" })
    .assumptions(request, plan, { standIns });
  const lines = german.filter(({ label }) => label !== "Note" && label !== "Scenarios");
  for (const part of [
    ...lines.map(({ value }) => value),
    "Week from Monday 8.1.2024 (50%)",
    "Target capacity is the column “Capacity”",
    "over an average week",
    "Walsh contracts switch on",
  ])
    assert.ok(text.includes(part), part);
  assert.equal(text.split("Walsh contracts switch on").length, 2);
});

test("CSV is written as the locale's spreadsheets expect, or as the planner chooses", async (t) => {
  const { page } = await planPeak(t);
  const firstRow = async () =>
    (await exported(page, "Schedule by period (CSV)")).bytes.toString().split("\r\n")[1];
  for (const [locale, start] of [
    ["en-GB", "1,2025-03-13 00:00:00,1234.5,"],
    ["de-CH", "1;2025-03-13 00:00:00;1234.5;"],
    ["de-DE", "1;2025-03-13 00:00:00;1234,5;"],
  ]) {
    await assign(page, { locale });
    assert.equal((await firstRow()).slice(0, start.length), start);
  }
  const menu = page.locator("summary", { hasText: "Export" });
  await menu.click();
  await box(page, "Write CSV with").selectOption("Tabs, decimal points");
  await menu.click();
  assert.match(await firstRow(), /^1\t2025-03-13 00:00:00\t1234\.5\t/);
});

test("each volume's box has the digits of its line", async (t) => {
  const { page } = await start(open, t);
  const boxes = await page.locator(".volume input").evaluateAll((all) => all.map((it) => it.value));
  assert.ok(boxes.includes("157.8"), "The sample has a volume of 157.8125.");
  assert.deepEqual(
    (await contractLines(page)).map((line) => line.split(" ")[1]),
    boxes,
  );
});

test("the choice of CSV outlasts a reload, and is stored only under a storage key", async (t) => {
  const { url } = await serve(t);
  const { page } = await start(open, t, { url, locale: "de-CH" });
  const choose = async (style) => {
    await unfold(page, "Export");
    await box(page, "Write CSV with").selectOption(style);
  };
  await choose("Tabs, decimal points");
  await assign(page, { storageKey: "" });
  await choose("Commas, decimal points");
  await page.reload();
  await planOf(page);
  assert.match((await exported(page, "Contracts (CSV)")).bytes.toString(), /Contract\tDirection/);
  assert.equal(await page.evaluate(() => localStorage.length), 1);
});
