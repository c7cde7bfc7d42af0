// The element's attributes, properties and events, on a host's page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { until } from "../support/planned.js";
import { serve } from "../support/servers.js";
import { assign, canvas, pixelsOf, planOf, set, start } from "./planner.js";

const open = useBrowser();
const LISTEN = `window.heard = [];
  for (const type of ["evenkeel-plan", "evenkeel-error"]) addEventListener(type, ({ detail }) => heard.push({ type, detail }));`;

async function host(t, body) {
  const page = `<!doctype html><script>${LISTEN}</script><script type="module" src="evenkeel-element.js"></script>${body}`;
  const { origin } = await serve(t, {
    files: { "/host.html": page, "/load.csv": "a,b\n5,50\n9,90\n2,20\n7,70\n" },
  });
  return start(open, t, { url: `${origin}/host.html` });
}

test("a host gives data and settings, and hears of plans and errors", async (t) => {
  const { page, plan } = await host(
    t,
    `<evenkeel-planner src="load.csv" import-options='{"valueColumn":"b"}' settings='{"maxContracts":1}'></evenkeel-planner>`,
  );
  assert.deepEqual([plan.periods.workload, plan.contracts.length], [[50, 90, 20, 70], 1]);
  assert.deepEqual(await page.evaluate(() => heard.map(({ detail }) => detail.plan)), [plan]);

  await assign(page, {
    data: { values: [1, 8, 3, 3], unit: "trucks" },
    settings: { maxContracts: 2, target: 4 },
  });
  const next = await planOf(page);
  assert.deepEqual([next.periods.target[0], next.contracts.length], [4, 2]);
  assert.match(next.contracts[0].description, /trucks/);

  await assign(page, { settings: { families: 7 } });
  await page.getByRole("alert").waitFor();
  const { type, detail } = await page.evaluate(() => heard.at(-1));
  assert.deepEqual(
    [type, detail.code, detail.field],
    ["evenkeel-error", "bad-request", "families"],
  );
});

test("a project saved by one element shows read-only in another", async (t) => {
  const { page } = await host(t, `<evenkeel-planner src="load.csv"></evenkeel-planner>`);
  const plan = await set(page, "Most contracts", "1");
  await page.evaluate(async () => {
    const project = await document.querySelector("evenkeel-planner").saveProject();
    document.body.append(
      Object.assign(document.createElement("evenkeel-planner"), {
        id: "board",
        project,
        readOnly: true,
      }),
    );
  });
  assert.deepEqual((await planOf(page, "#board")).contracts, plan.contracts);
  assert.equal(await page.locator("#board :is(input, select)").count(), 0);
  assert.deepEqual(await page.evaluate(() => indexedDB.databases()), []);
});

test("the host's theme reaches the charts, and its other styles do not", async (t) => {
  const { page } = await host(
    t,
    `<style>* { color: red !important; letter-spacing: 5px; font-size: 40px }</style><evenkeel-planner></evenkeel-planner>`,
  );
  const look = await page
    .locator(".contract-line")
    .first()
    .evaluate((it) => [getComputedStyle(it).color, getComputedStyle(it).letterSpacing]);
  assert.deepEqual(look, ["rgb(23, 34, 46)", "normal"]);

  const before = await canvas(page, "Profile").evaluate((it) => it.toDataURL());
  await page.evaluate(() =>
    document.body.style.setProperty("--evenkeel-balanced", "hsl(300 100% 50%)"),
  );
  await page.waitForFunction(
    ([it, before]) => it.toDataURL() !== before,
    [await canvas(page, "Profile").elementHandle(), before],
  );
  assert.ok((await pixelsOf(canvas(page, "Profile"), [255, 0, 255])) > 300);
});

test("an element that is removed while it starts leaves no worker, and starts when it is back", async (t) => {
  const { page } = await host(t, "<evenkeel-planner></evenkeel-planner>");
  const late = await page.evaluateHandle(async () => {
    const late = Object.assign(document.createElement("evenkeel-planner"), {
      id: "late",
      src: "load.csv",
    });
    document.body.append(late);
    await late.updateComplete;
    late.remove();
    return late;
  });
  // One that starts later and takes the same steps ends after anything that the first had begun.
  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<evenkeel-planner id="later" src="load.csv">'),
  );
  await planOf(page, "#later");
  await until(() => page.workers().length === 2, "a worker for each of the other two alone");
  await late.evaluate((it) => document.body.append(it));
  assert.deepEqual((await planOf(page, "#late")).periods.workload, [5, 9, 2, 7]);
});

test("removing the element ends its worker, and putting it back carries on", async (t) => {
  const { page } = await host(t, "<evenkeel-planner></evenkeel-planner>");
  const planner = await page.locator("evenkeel-planner").elementHandle();
  await Promise.all([
    page.workers()[0].waitForEvent("close"),
    planner.evaluate((it) => it.remove()),
  ]);
  await planner.evaluate((it) => document.body.append(it));
  assert.equal((await set(page, "Most contracts", "1")).contracts.length, 1);
});

test("a host's own print() gets the report, even the moment that the first plan is ready", async (t) => {
  const { page } = await host(
    t,
    `<evenkeel-planner src="load.csv" settings='{"maxContracts":1}'></evenkeel-planner>
    <script>
      addEventListener("evenkeel-plan", ({ target }) => {
        addEventListener("beforeprint", () => {
          const report = target.shadowRoot.querySelector(".report");
          window.printed = [report?.textContent, report?.querySelector("canvas").width];
        });
        print();
      });
    </script>`,
  );
  const [text, width] = await until(() => page.evaluate(() => window.printed), "the printing");
  assert.match(text, /1 contract cuts.*Proven best.*Outsource.*Assumptions/s);
  assert.ok(width > 1000);
});
