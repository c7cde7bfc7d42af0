// What the answer is measured in, and what is said beside it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { spectrum } from "../../dist/evenkeel.js";
import { useBrowser } from "../support/browsers.js";
import { UNHURRIED } from "../support/patience.js";
import {
  assign,
  button,
  canvas,
  contractLines,
  exported,
  headline,
  planOf,
  showTab,
  start,
  startLongSearch,
} from "./planner.js";

const open = useBrowser();
const textOf = (page, selector) => page.locator(selector).innerText();
const card = (page, title) => page.getByRole("region", { name: title });

async function give(page, values) {
  await assign(page, values);
  return planOf(page);
}

async function reportText(page) {
  await page.emulateMedia({ media: "print" });
  const text = await textOf(page, ".report");
  await page.emulateMedia({ media: "screen" });
  return text;
}

test("a model's weights are never shown as money, and offsetting is told", async (t) => {
  const { page } = await start(open, t);
  const plan = await give(page, { settings: { per: "hour", currency: "EUR", maxContracts: 3 } });
  const { baseline, left } = plan.imbalance;
  const removed = (Math.round(baseline) - Math.round(left)).toLocaleString("en");
  assert.match(await headline(page), new RegExp(`^3 contracts cut imbalance by ${removed} MWh`));
  await page
    .getByText(/^Worth [\d,]+ MWh$/)
    .first()
    .waitFor();
  const offsetting = new RegExp(`at once in ${plan.offsetting.periods} of 32 periods.*MWh`);
  assert.match(await textOf(page, ".offsetting"), offsetting);
  assert.match(await reportText(page), offsetting);

  await button(page, "Least cost").click();
  const weighted = await planOf(page);
  const shown = await page.locator(".figures dd").nth(1).innerText();
  assert.equal(shown, Math.round(weighted.imbalance.left).toLocaleString("en"));
  assert.match(await card(page, "Where the score comes from").innerText(), /Total\s[\d,]+ points/);
  const { bytes } = await exported(page, "Contracts (CSV)");
  for (const text of [await textOf(page, ".results"), await reportText(page), `${bytes}`])
    assert.doesNotMatch(text, /€|EUR/);

  await button(page, "Plan without offsetting").click();
  assert.equal((await planOf(page)).offsetting.periods, 0);
  assert.equal(await page.locator(".offsetting").count(), 0);
});

test("entered costs are money that adds up, with own capacity and late work", async (t) => {
  const { page } = await start(open, t, { locale: "de-DE" });
  const values = [700, 910, 760, 655, 830, 990, 720, 640];
  const times = values.map((_, week) =>
    new Date(Date.UTC(2025, 0, 6 + 7 * week)).toISOString().slice(0, 10),
  );
  const plan = await give(page, {
    data: { values, times, unit: "pallets" },
    settings: {
      per: "period",
      currency: "EUR",
      maxContracts: 1,
      capacity: { cost: 10.33, lotSize: 10 },
      costs: { unmet: 90.7 },
      inventory: { capacity: 20, holdingCost: 0.37, backlog: 60, backlogCost: 1.11 },
      families: [{ kind: "walsh", direction: "outsource", outsourcePrice: 12.49 }],
      solver: UNHURRIED,
    },
  });
  const { level, baseline } = plan.capacity;
  assert.match(await headline(page), new RegExp(`^Keep own capacity of ${level} pallets a week`));
  assert.match(
    await textOf(page, ".remarks"),
    new RegExp(`best to keep ${baseline} pallets a week.*stand-ins: “Cost of idle capacity”`, "s"),
  );
  assert.match((await contractLines(page))[0], /^Outsource [\d,]+ pallets a week, /);
  assert.match(await textOf(page, ".costs"), /Own capacity.*Late work/s);
  await canvas(page, "Stock and late work").waitFor();
  const { volumes } = await spectrum({ workload: values, times, target: level });
  const bars = await card(page, "Contract spectrum").textContent();
  const [, firstBar] = /Sequency 0\s*\w+source ([\d,]+)/.exec(bars);
  assert.ok(Math.abs(Number(firstBar.replace(",", ".")) - Math.abs(volumes[0])) < 0.1);

  const euros = async (selector) =>
    (await page.locator(selector).allInnerTexts()).map((sum) =>
      Number(/^([\d.]+)\s€$/.exec(sum)[1].replaceAll(".", "")),
    );
  const [before, after, saving] = await euros(".figures dd");
  const parts = await euros(".costs tbody td");
  assert.deepEqual(
    [Math.round(plan.cost.total), before - saving, parts.reduce((sum, part) => sum + part)],
    [after, after, after],
  );
  await showTab(page, "Back-test");
  assert.match(await page.getByRole("article", { name: "The rest" }).innerText(), /\d\s€/);
});

test("that little recurs is said beside the headline, and only there", async (t) => {
  const { page } = await start(open, t);
  const values = Array.from({ length: 700 }, (_, day) => 100 + day + ((day * day * 31) % 17));
  const times = values.map((_, day) =>
    new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const families = [{ kind: "calendar", seasons: false }];
  const { notices } = await give(page, {
    data: { values, times },
    settings: { families, solver: { timeLimit: 0 } },
  });
  const { message } = notices.find(({ code }) => code === "little-recurs");
  assert.equal(await textOf(page, ".remarks"), message);
  for (const text of [await textOf(page, ".results"), await reportText(page)])
    assert.equal(text.split(message).length, 2);
});

test("the footnote on worth waits for a worth", async (t) => {
  const { page } = await start(open, t);
  const footnote = page.getByText(/^Worth: /);
  await footnote.waitFor();
  await startLongSearch(page);
  assert.equal(await footnote.isVisible(), false);
});
