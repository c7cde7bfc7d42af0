// What the planner entered is never lost, nor moved to something else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { serve } from "../support/servers.js";
import {
  box,
  button,
  chooseFile,
  download,
  eveningPeakCsv,
  limitTime,
  planFile,
  planOf,
  projectOf,
  remembered,
  requestOf,
  set,
  showTab,
  start,
  textIn,
  unfold,
} from "./planner.js";

const open = useBrowser();
const STOCK = "Work can be done ahead and stored";

async function withFile(t, days = 14) {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", eveningPeakCsv({ days }));
  await unfold(page, "Contracts on offer");
  return page;
}

const addOffer = (page, label) => box(page, "Add an offer").selectOption({ label });

async function typeVolume(page, number, text) {
  await box(page, `Volume of contract ${number}`).fill(text);
  await box(page, `Volume of contract ${number}`).press("Enter");
  return planOf(page);
}

test("a model keeps typed costs and offers, and lists what it changed", async (t) => {
  const page = await withFile(t);
  await set(page, "Cost of unmet work", "9");
  await box(page, "Column for Cost of idle capacity").selectOption("Capacity");
  await set(page, "Holidays", "2024-01-02");
  await addOffer(page, "A partner’s own days and hours");
  await set(page, "Name of the offer", "Acme");
  const before = await requestOf(page);

  await button(page, "Inventory").click();
  const { costs, families, inventory } = await requestOf(page);
  assert.deepEqual([costs, families[1]], [before.costs, before.families[1]]);
  const news = await page.locator(".settings .banner").innerText();
  for (const line of [
    "Calendar: no longer on offer",
    `Fixed cost (Rhythms): ${families[0].fixedCost.toLocaleString("en")}`,
    `Room for stock: ${inventory.capacity}`,
    "Cost of unmet work: 9",
    "Acme: still on offer",
  ])
    assert.ok(news.includes(line), `${line} is not in ${news}`);

  await button(page, "Calendar").click();
  assert.deepEqual(await requestOf(page), before);
  await button(page, "Use the model’s values").click();
  const pure = await requestOf(page);
  assert.deepEqual([pure.costs, pure.families[1]], [{ idle: 1, unmet: 1 }, before.families[1]]);
  await button(page, "Undo").click();
  assert.deepEqual(await requestOf(page), before);
});

test("a model's values for one workload are not offered for another of the same file", async (t) => {
  const page = await withFile(t);
  await set(page, "Cost of unmet work", "9");
  await button(page, "Least cost").click();
  await button(page, "Use the model’s values").waitFor();
  await showTab(page, "Data");
  await box(page, "Workload column").selectOption({ label: "Price" });
  await page.locator(".data-line", { hasText: "Price" }).waitFor();
  assert.equal(await page.locator(".settings .banner").count(), 0);
});

test("a compared model keeps them too", async (t) => {
  const { page } = await start(open, t);
  await limitTime(page, 0);
  await set(page, "Cost of unmet work", "9");
  await unfold(page, "Contracts on offer");
  await addOffer(page, "Base: all the time");
  await showTab(page, "Compare models");
  await button(page, "Use Best fit").click();
  const { costs, families } = await requestOf(page);
  assert.deepEqual([costs.unmet, families.at(-1).block], [9, "base"]);
});

test("an undo that takes later changes with it says so, and can be undone", async (t) => {
  const { page } = await start(open, t);
  await button(page, "Least cost").click();
  await set(page, "Cost of idle capacity", "4");
  await button(page, "Undo").click();
  assert.deepEqual((await requestOf(page)).costs, { idle: 1, unmet: 1 });
  await page.getByText("Your later changes were undone too.").waitFor();
  await button(page, "Undo").click();
  assert.deepEqual((await requestOf(page)).costs, { idle: 4, unmet: 2 });
});

test("typed stock outlasts its switch, and pasted cells another tab", async (t) => {
  const { page } = await start(open, t);
  await unfold(page, "Stock");
  await box(page, STOCK).check();
  await set(page, "Room for stock", "77");
  await box(page, STOCK).uncheck();
  await box(page, STOCK).check();
  assert.equal((await requestOf(page)).inventory.capacity, 77);

  await showTab(page, "Data");
  await box(page, "Paste cells").fill("5\n9");
  await showTab(page, "Plan");
  await showTab(page, "Data");
  assert.equal(await textIn(page, "Paste cells"), "5\n9");
});

const UNFINISHED = {
  "Room for stock": "",
  "Most contracts": "2.5",
  "Ramp-up": "-1",
  "Lot size": "a dozen",
  "Sequencies on offer": "7-",
  "Smallest volume": "-5",
};

test("blank and wrong boxes are saved, in a file and in the browser, and come back", async (t) => {
  const { url } = await serve(t);
  const { page } = await start(open, t, { url });
  await button(page, "Keep contract 2").click();
  const { keep } = await requestOf(page);
  await unfold(page, "Stock");
  await unfold(page, "Contracts on offer");
  await box(page, STOCK).check();
  for (const [label, text] of Object.entries(UNFINISHED)) await box(page, label).fill(text);
  await box(page, "Cost of unmet work").fill("9");
  const { bytes } = await download(page, () => button(page, "Save project").click());
  await remembered(page);
  await page.reload();
  const other = (await start(open, t)).page;
  await chooseFile(other, "unfinished.json", bytes);

  for (const tab of [page, other]) {
    await tab.getByRole("button", { name: "Go to the setting", exact: true }).waitFor();
    for (const [label, text] of Object.entries({ ...UNFINISHED, "Cost of unmet work": "9" }))
      assert.equal(await textIn(tab, label), text, label);
    assert.equal(await box(tab, "Lot size").getAttribute("aria-invalid"), "true");
  }
  await unfold(page, "Stock");
  await unfold(page, "Contracts on offer");
  for (const label of Object.keys(UNFINISHED))
    await box(page, label).fill(label === "Room for stock" ? "0" : "");
  await limitTime(page, 0);
  assert.deepEqual((await requestOf(page)).keep, keep);
});

test("text that cannot be read is named above the plan, wherever its box is", async (t) => {
  const page = await withFile(t);
  const news = page.locator(".banner", { hasText: "does not use what you typed" });
  await box(page, "Lot size").fill("12,5");
  await page.locator("summary", { hasText: "Contracts on offer" }).click();
  assert.match(await news.innerText(), /“Lot size”/);
  await button(page, "Go to the setting").click();
  await set(page, "Lot size", "12.5");
  assert.equal(await news.count(), 0);

  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  await planOf(page);
  await page.locator(".weight input").first().fill("twice");
  await showTab(page, "Plan");
  await button(page, "Go to the scenarios").click();
  await page.locator(".weight input").first().fill("2");
  await planOf(page);
  assert.equal(await news.count(), 0);
});

test("scenarios and columns that cannot be made are saved as they were chosen", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "short.csv", eveningPeakCsv({ days: 3 }));
  await box(page, "Column for Target capacity").selectOption("Capacity");
  await planOf(page);
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  await page.getByRole("alert").waitFor();

  const other = (await start(open, t)).page;
  await chooseFile(other, "unfinished.json", JSON.stringify(await projectOf(page)));
  await other.getByRole("alert").filter({ hasText: "fewer than two whole weeks" }).waitFor();
  await showTab(other, "Scenarios");
  await box(other, "Scenarios from").selectOption("none");
  assert.deepEqual(new Set((await planOf(other)).periods.target), new Set([1010]));
});

test("a holiday and other dates release no kept or struck contract", async (t) => {
  const page = await withFile(t, 21);
  const { contracts } = await planOf(page);
  const at = contracts.findIndex(({ id }) => id.includes("mon-fri"));
  for (const [verb, field, expected] of [
    ["Keep", "keep", [{ id: contracts[at].id, volume: contracts[at].volume }]],
    ["Strike", "exclude", [contracts[at].id]],
  ]) {
    const index = (await planOf(page)).contracts.findIndex(({ id }) => id === contracts[at].id);
    await button(page, `${verb} contract ${index + 1}`).click();
    await set(page, "Holidays", verb === "Keep" ? "2024-01-09" : "");
    assert.deepEqual((await requestOf(page))[field], expected);
  }
  await showTab(page, "Data");
  await box(page, "From date").fill("2024-01-08");
  assert.deepEqual((await requestOf(page)).exclude, [contracts[at].id]);
});

test("a kept contract follows its offer's name and place, and never passes to another", async (t) => {
  const page = await withFile(t);
  await addOffer(page, "A partner’s own days and hours");
  await button(page, "Remove offer 1").click();
  await box(page, "From").fill("17");
  await set(page, "To", "21");
  await button(page, "Keep contract 1").click();
  await set(page, "Name of the offer", "Acme");
  assert.equal((await requestOf(page)).keep[0].id, "custom:Acme");

  await addOffer(page, "A partner’s own days and hours");
  for (const [label, text] of [
    ["From", "17"],
    ["To", "21"],
    ["Name of the offer", "Acme"],
  ])
    await box(page, label).last().fill(text);
  await box(page, "Lot size").last().fill("many");
  await button(page, "Remove offer 1").click();
  assert.equal((await requestOf(page)).keep, undefined);
  assert.equal(await textIn(page, "Lot size"), "many");
  await button(page, "Undo").click();
  assert.equal((await requestOf(page)).keep[0].id, "custom:Acme");
});

test("the report names a kept contract that the plan leaves out", async (t) => {
  const page = await withFile(t);
  const { action, when } = (await planOf(page)).contracts[0];
  await button(page, "Keep contract 1").click();
  await planOf(page);
  await button(page, "Best fit").click();
  assert.equal((await requestOf(page)).keep, undefined);
  await page.emulateMedia({ media: "print" });
  const text = await page.locator(".paper", { hasText: "Assumptions" }).innerText();
  assert.ok(text.includes(`so left out\n${action}, ${when}`), text);
});

test("a host's kept contract is held to what it delivered, beside the planner's struck one", async (t) => {
  const { page, plan } = await start(open, t);
  await button(page, "Strike contract 3").click();
  await planOf(page);
  const keep = [{ id: plan.contracts[1].id, volume: 50 }];
  await page
    .locator("evenkeel-planner")
    .evaluate((it, keep) => void Object.assign(it, { settings: { keep } }), keep);
  await page.getByRole("button", { name: /^Keep contract/, pressed: true }).waitFor();
  const request = await requestOf(page);
  assert.deepEqual([request.keep, request.exclude], [keep, [plan.contracts[2].id]]);
  await unfold(page, "Contracts on offer");
  await box(page, "Phase").selectOption("down");
  assert.equal((await requestOf(page)).keep, undefined);
});

test("a weight stays with its week when the dates change, and with its column", async (t) => {
  const page = await withFile(t, 28);
  const weights = async () => (await requestOf(page)).scenarios.map(({ weight }) => weight ?? 1);
  const from = async (date) => {
    await showTab(page, "Data");
    await box(page, "From date").fill(date);
    return weights();
  };
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  await planOf(page);
  await page.locator(".weight input").nth(1).fill("3");
  assert.deepEqual(await from("2024-01-08"), [3, 1, 1]);
  assert.deepEqual(await from("2024-01-15"), [1, 1]);
  assert.deepEqual(await from("2024-01-01"), [1, 3, 1, 1]);

  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("columns");
  await box(page, "Cold year").check();
  await set(page, "Weight of Cold year", "5");
  await box(page, "Capacity").check();
  assert.deepEqual(await weights(), [1, 1, 5]);
});

test("a target and a lot for another size are reset, and the rest of the offer stays", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "large.csv", "0\n9000\n7000\n6500\n");
  await set(page, "Target capacity", "7000");
  await unfold(page, "Contracts on offer");
  await addOffer(page, "One-shots: a single run");
  await box(page, "Lot size").last().fill("500");
  await box(page, "Outsourcing price").last().fill("0.25");
  await chooseFile(page, "small.csv", "0\n50\n20\n30\n");
  const { target, families } = await requestOf(page);
  assert.deepEqual([target, families[1]], [undefined, { kind: "oneShot", outsourcePrice: 0.25 }]);
  assert.match(
    await page.locator(".banner").innerText(),
    /reset: Target capacity, Lot size \(One-shots\)\./,
  );
});

test("discarding a trial restores a kept volume, and the frontier keeps a typed one", async (t) => {
  const { page, plan } = await start(open, t);
  const { id, volume } = plan.contracts[1];
  await button(page, "Keep contract 2").click();
  const kept = await planOf(page);
  const number = kept.contracts.findIndex((contract) => contract.id === id) + 1;
  await typeVolume(page, number === 1 ? 2 : 1, "1");
  const tried = await typeVolume(page, number, "2");
  assert.deepEqual([Math.abs(tried.contracts[number - 1].volume), tried.notices], [2, []]);
  await button(page, "Discard them").click();
  assert.deepEqual((await requestOf(page)).keep, [{ id, volume }]);

  await typeVolume(page, number === 1 ? 2 : 1, "1");
  await showTab(page, "How many contracts?");
  await button(page, "Use 4 contracts").click();
  const sizes = (await requestOf(page)).keep.map(({ volume }) => Math.abs(volume));
  assert.deepEqual(sizes, [Math.abs(volume), 1]);
});
