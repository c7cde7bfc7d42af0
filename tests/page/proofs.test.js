// However a plan comes to be shown or saved, it keeps a true proof and claims no false one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import * as api from "../../dist/evenkeel.js";
import { useBrowser } from "../support/browsers.js";
import { isClose } from "../support/cases.js";
import { PATIENCE_SECONDS } from "../support/patience.js";
import { serve } from "../support/servers.js";
import {
  assign,
  box,
  button,
  chooseFile,
  exported,
  limitTime,
  planOf,
  projectOf,
  remembered,
  set,
  showTab,
  standing,
  start,
} from "./planner.js";

const open = useBrowser();

/** Whether the badge, the host's plan, the workbook and a saved project each claim a proof. */
async function claims(page) {
  const plan = await planOf(page);
  const workbook = unzipSync((await exported(page, "Workbook (xlsx)")).bytes);
  const saved = await api.openProject(JSON.stringify(await projectOf(page)));
  return [
    (await page.locator(".standing").innerText()).includes("Proven best"),
    plan.status === "optimal",
    /Proven the (cheapest|best)/.test(strFromU8(workbook["xl/sharedStrings.xml"])),
    saved.plan.status === "optimal",
  ];
}

async function assertProven(page) {
  assert.deepEqual(await claims(page), [true, true, true, true]);
  const [shown, best] = [await planOf(page), await api.plan((await projectOf(page)).request)];
  assert.equal(shown.madeFor, best.madeFor);
  assert.ok(isClose(shown.cost.total, best.cost.total, 1e-6));
}

async function visit(t) {
  const { page } = await start(open, t, { url: (await serve(t)).url });
  await limitTime(page, PATIENCE_SECONDS);
  await set(page, "Most contracts", "3");
  return page;
}

async function reload(page) {
  await remembered(page);
  await page.reload();
}

async function typeVolume(page, contract, text) {
  await box(page, `Volume of contract ${contract}`).fill(text);
  await page.keyboard.press("Enter");
  await standing(page, "Priced only");
}

async function showFrontier(page) {
  await showTab(page, "How many contracts?");
  await box(page, "Up to").selectOption("6");
  await button(page, "Use 2 contracts").waitFor();
}

test("a proof outlasts a choice among plans, Keep, Strike, a reload and a host's settings", async (t) => {
  const page = await visit(t);
  await showFrontier(page);
  await button(page, "Use 2 contracts").click();
  await assertProven(page);
  await reload(page);
  await assertProven(page);

  await showTab(page, "Compare models");
  await button(page, "Use Inventory").click();
  await assertProven(page);
  for (const name of ["Keep contract 1", "Strike contract 2"]) {
    await button(page, name).click();
    await assertProven(page);
  }
  await reload(page);
  await assertProven(page);
  await assign(page, { settings: { maxContracts: 3 } });
  await page.locator("#headline", { hasText: "3 contracts" }).waitFor();
  await assertProven(page);
});

test("typed volumes are only priced, after a reload too, and never lend their frontier a proof", async (t) => {
  const page = await visit(t);
  await button(page, "Keep contract 1").click();
  await planOf(page);
  await typeVolume(page, 2, "7");
  await typeVolume(page, 1, "9");
  await reload(page);
  assert.deepEqual(await claims(page), [false, false, false, false]);

  await showFrontier(page);
  await showTab(page, "Plan");
  await button(page, "Discard them").click();
  await showFrontier(page);
  await button(page, "Use 2 contracts").click();
  await assertProven(page);
});

test("a file's time axis goes into the request, the cut and the saved work, with the proof", async (t) => {
  // The clocks go back on the first Sunday.
  const rows = Array.from({ length: 21 }, (_, day) => {
    const date = new Date(Date.UTC(2024, 9, 21 + day)).toISOString().slice(0, 10);
    return `${date}T00:00:00+0${day < 7 ? 2 : 1}:00,${100 + ((day * 37) % 23)}`;
  });
  const file = ["Day,Load", ...rows].join("\n");
  const { timeAxis } = await api.readWorkload(file);
  assert.equal(timeAxis.offsets.length, 2);

  const page = await visit(t);
  await chooseFile(page, "load.csv", file);
  await page.locator(".data-line", { hasText: "load.csv" }).waitFor();
  const proven = await planOf(page);
  await reload(page);
  await assertProven(page);
  const { request } = await projectOf(page);
  assert.deepEqual(request.timeAxis, timeAxis);

  // Without its file, and under a host's other limit.
  const project = await api.saveProject({ request, plan: proven });
  await assign(page, { project, settings: { maxContracts: 1 } });
  await page.locator("#headline", { hasText: "1 contract " }).waitFor();
  await assertProven(page);
  await showTab(page, "Scenarios");
  await box(page, "Scenarios from").selectOption("week");
  await planOf(page);
  await reload(page);
  await assertProven(page);
  const cut = await projectOf(page);
  assert.deepEqual(cut.request.timeAxis.offsets, [{ from: 0, seconds: 3600 }]);
  assert.deepEqual(cut.page.uncut.timeAxis, timeAxis);
});
