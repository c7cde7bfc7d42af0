// Drives the built page as a planner would.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { SINGLE_FILE_URL } from "../support/paths.js";
import { PATIENCE_SECONDS, UNHURRIED } from "../support/patience.js";

export const LAPTOP = { width: 1366, height: 700 };

/** Opens the page on a laptop's screen and waits for its first plan. A script error fails the test. */
export async function start(open, t, { url = SINGLE_FILE_URL, ...options } = {}) {
  const opened = await open(t, { viewport: LAPTOP, locale: "en-GB", ...options });
  t.after(() => assert.deepEqual(opened.errors, []));
  await opened.page.goto(url);
  if (url === SINGLE_FILE_URL) {
    const planner = opened.page.locator("evenkeel-planner");
    await planner.evaluate(
      (it, solver) => void Object.assign(it, { settings: { solver } }),
      UNHURRIED,
    );
  }
  return { ...opened, plan: await planOf(opened.page) };
}

/** Waits for the finished plan of the present settings. */
export async function planOf(page, selector = "evenkeel-planner") {
  const found = await page.waitForFunction((selector) => {
    const planner = document.querySelector(selector);
    return planner?.plan && !planner.isUpdatePending && JSON.stringify(planner.plan);
  }, selector);
  return JSON.parse(await found.jsonValue());
}

export const box = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const showTab = (page, name) => page.getByRole("tab", { name, exact: true }).click();
export const canvas = (page, title) => page.getByRole("img", { name: `${title} chart` });
export const picture = (page, title) => canvas(page, title).evaluate((it) => it.toDataURL());
export const headline = (page) => page.locator("#headline").innerText();
export const contractLines = (page) => page.locator(".contract-line").allInnerTexts();

export async function unfold(page, title) {
  const summary = page.locator("summary", { hasText: title });
  if (!(await summary.evaluate((it) => it.parentElement.open))) await summary.click();
}

export async function set(page, label, text) {
  await box(page, label).fill(text);
  return planOf(page);
}

export function chooseFile(page, name, content) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  return page.locator("input[type=file]").setInputFiles(file);
}

export async function limitTime(page, seconds) {
  await unfold(page, "Unit and search");
  return set(page, "Time limit", String(seconds));
}

/** Chooses a file, and from then on takes the first plan of each search. */
export async function planFile(page, name, content) {
  await limitTime(page, 0);
  await chooseFile(page, name, content);
  return planOf(page);
}

export async function download(page, click) {
  const [file] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

export async function exported(page, item) {
  await page.locator("summary", { hasText: "Export" }).click();
  return download(page, () => button(page, item).click());
}

/** How many of a canvas's pixels have exactly this colour. */
export function pixelsOf(locator, [red, green, blue]) {
  return locator.evaluate(
    (it, colour) => {
      const { data } = it.getContext("2d").getImageData(0, 0, it.width, it.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4)
        count += colour.every((part, channel) => data[at + channel] === part);
      return count;
    },
    [red, green, blue],
  );
}

/** A load from Monday 1 January 2024 that is 300 higher on weekdays from 17:00 to 21:00. */
export function eveningPeakCsv({ days = 28, minutes = 60, base = 1000 } = {}) {
  const rows = Array.from({ length: (days * 1440) / minutes }, (_, period) => {
    const time = new Date(Date.UTC(2024, 0, 1, 0, period * minutes));
    const hour = time.getUTCHours();
    const isPeak = time.getUTCDay() % 6 !== 0 && hour >= 17 && hour < 21;
    const load = base + (isPeak ? 300 : 0) + ((period * 37) % 23);
    const cells = [load, 1010, load + (time.getUTCDay() === 3 ? 150 : 0), hour < 6 ? -0.2 : 0.6];
    return [time.toISOString().slice(0, 16).replace("T", " "), ...cells].join();
  });
  return ["Time,Load (MW),Capacity,Cold year,Price", ...rows].join("\n");
}

export const standing = (page, text) => page.locator(".standing", { hasText: text }).waitFor();

/** Too hard to prove within any time limit. */
const NOISE = Array.from({ length: 256 }, (_, period) => (period * period * 7919) % 1009).join(
  "\n",
);

/** Starts a search that only Stop ends. */
export async function startLongSearch(page) {
  await limitTime(page, PATIENCE_SECONDS);
  await set(page, "Most contracts", "0");
  await chooseFile(page, "noise.csv", NOISE);
  await planOf(page);
  await box(page, "Most contracts").fill("40");
  await standing(page, /Searching.*Not proven/s);
}

/** The work as a saved project, parsed. */
export async function projectOf(page) {
  return JSON.parse(await page.locator("evenkeel-planner").evaluate((it) => it.saveProject()));
}

export async function requestOf(page) {
  await planOf(page);
  return (await projectOf(page)).request;
}

export const textIn = (page, label) => box(page, label).inputValue();
export const remembered = (page) => page.getByText("This browser remembers your work.").waitFor();

export const assign = (page, values) =>
  page.locator("evenkeel-planner").evaluate((it, values) => void Object.assign(it, values), values);

/** Gives a function that tells the details of the element's events from now on. */
export async function listen(page) {
  const details = await page.evaluateHandle(() => {
    const details = [];
    for (const type of ["evenkeel-plan", "evenkeel-error"])
      addEventListener(type, ({ detail }) => details.push(JSON.parse(JSON.stringify(detail))));
    return details;
  });
  return () => details.jsonValue();
}
