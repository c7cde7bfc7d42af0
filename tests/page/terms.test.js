// Shifts, partners' hours and dates, own capacity and late work, as a planner enters them.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  parseClock,
  parseDaySets,
  parseOpeningHours,
  writeDaySets,
  writeOpeningHours,
} from "../../www/locale/week.ts";
import { useBrowser } from "../support/browsers.js";
import {
  assign,
  box,
  button,
  eveningPeakCsv,
  planFile,
  requestOf,
  set,
  start,
  textIn,
  unfold,
} from "./planner.js";

const open = useBrowser();
const OWN_CAPACITY = "Let the plan choose the capacity";

test("days and hours are read as people type them, and never guessed", () => {
  assert.deepEqual(
    ["16:30", "9", "4:30 pm", "12am", "24:00"].map(parseClock),
    [16.5, 9, 16.5, 0, 24],
  );
  for (const text of ["16.30", "24:01", "9:5", "13pm", ""]) assert.throws(() => parseClock(text));
  assert.equal(
    writeDaySets(parseDaySets("monday to THU; sat sun;Fri-Mon;")),
    "Mon-Thu; Sat, Sun; Mon, Fri-Sun",
  );
  for (const text of ["S", "Mon-", "Mon-Tue-Wed", "Lundi"]) assert.throws(() => parseDaySets(text));
  assert.equal(
    writeOpeningHours(parseOpeningHours("Mon-Fri 7 to 21:30; Sat; 22:00–00:00")),
    "Mon-Fri 07:00-21:30; Sat 00:00-24:00; Mon-Sun 22:00-24:00",
  );
  for (const text of ["Mon 7", "Mon 7-9-11", "Mon 7-9, 12-14"])
    assert.throws(() => parseOpeningHours(text));
});

test("a dated file opens on signable shifts, and the paper's models take none of their terms", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "load.csv", eveningPeakCsv({ days: 7, minutes: 30 }));
  const opening = await requestOf(page);
  assert.ok(opening.offsetting === false && opening.families[0].lotSize > 0);
  await button(page, "Best fit").click();
  const { offsetting, families } = await requestOf(page);
  assert.deepEqual([offsetting, families], [undefined, [{ kind: "walsh" }]]);

  await button(page, "Calendar").click();
  await unfold(page, "Contracts on offer");
  await box(page, "Contracts may offset each other").check();
  await box(page, "Time grid").selectOption({ label: "On the half hour" });
  await box(page, "Add an offer").selectOption({ label: "A partner’s own days and hours" });
  for (const [label, text] of Object.entries({
    "Longest shift": "8.5",
    "Days on offer": "Mon-Thu; Sat",
    "Opening hours": "Mon-Sat 7:30-22",
    From: "16:30",
    "Last day": "2024-01-04",
  }))
    await box(page, label).fill(text);
  const typed = await requestOf(page);
  const [{ maxHours, minuteGrid, days, open: hours }, partner] = typed.families;
  assert.deepEqual(
    [
      typed.offsetting,
      maxHours,
      minuteGrid,
      days[1],
      hours[0].from,
      partner.hours.from,
      partner.lastDay,
    ],
    [true, 8.5, 30, ["sat"], 7.5, 16.5, "2024-01-04"],
  );
});

test("a target and own capacity outlast each other, and work may be late with no store", async (t) => {
  const { page } = await start(open, t);
  await planFile(page, "weeks.csv", "Week,Pallets\nW1,700\nW2,900\nW3,700\nW4,700\n");
  await set(page, "Most contracts", "0");
  await set(page, "Target capacity", "780");
  await box(page, OWN_CAPACITY).check();
  await set(page, "Cost of own capacity", "3");
  assert.equal((await set(page, "Cost of unmet work", "20")).periods.target[0], 900);
  await box(page, OWN_CAPACITY).uncheck();
  assert.equal(await textIn(page, "Target capacity"), "780");

  await unfold(page, "Stock");
  await set(page, "Cost of late work", "2");
  const { periods, cost } = await set(page, "Most late work", "100");
  assert.deepEqual([periods.inventory, cost.backlog], [[0, -100, -20, 0], 240]);
  assert.equal(await box(page, "Work can be done ahead and stored").isChecked(), false);
  await box(page, OWN_CAPACITY).check();
  assert.equal(await textIn(page, "Cost of own capacity"), "3");
});

test("a refusal of each new term names its control, and leads to it", async (t) => {
  const { page } = await start(open, t);
  const calendar = (terms) => ({ families: [{ kind: "calendar", ...terms }] });
  const partner = (terms) => ({
    families: [{ kind: "custom", hours: { days: ["mon"] }, ...terms }],
  });
  for (const [label, settings, control = label] of [
    ["Longest shift", calendar({ maxHours: 0 })],
    ["Time grid", calendar({ minuteGrid: 20 })],
    ["Days on offer", calendar({ days: [["mon"], []] })],
    ["Opening hours", calendar({ open: [{ days: ["mon"], from: 25 }] })],
    ["Opening hours", calendar({ open: [{ days: [] }] })],
    ["Days", partner({ hours: { days: [] } }), "Mon"],
    ["To", partner({ hours: { days: ["mon"], to: 30 } })],
    ["Last day", partner({ firstDay: "2025-02-01", lastDay: "2025-01-01" })],
    ["Currency", { ...calendar(), currency: "euro" }],
    ["Most late work", { currency: "EUR", inventory: { capacity: 0, backlog: -1 } }],
    ["Lowest level", { inventory: { capacity: 0 }, capacity: { min: 9, max: 1 } }],
    ["Capacity step", { capacity: { lotSize: 0 } }],
    [OWN_CAPACITY, { capacity: {}, target: 5 }],
  ]) {
    await assign(page, { settings });
    await page.locator(".banner.error", { hasText: `“${label}”` }).waitFor();
    await page
      .locator(".settings .problem", { hasText: `“${label}”` })
      .waitFor({ state: "attached" });
    await button(page, "Go to the setting").click();
    assert.ok(await box(page, control).evaluate((it) => it.matches(":focus")), label);
  }
});
