import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FIRST_FILES, LATER_FILES } from "../../scripts/build/hosted.ts";
import { gzippedSize, SIZE_LIMITS } from "../../scripts/build/sizes.ts";
import { useBrowser } from "../support/browsers.js";
import { embeddingExample } from "../support/examples.js";
import { DIST } from "../support/paths.js";
import { planned } from "../support/planned.js";
import { serve } from "../support/servers.js";
import { LOAD_CSV } from "./load.js";

const open = useBrowser();
const TWO_LINES = embeddingExample("two-lines.html");
const POLICY = embeddingExample("policy").trim();
const CORS = { "Access-Control-Allow-Origin": "*" };
const policy = (text) => ({ "Content-Security-Policy": text });

/** Opens `path` on a server that has `html` as its portal.html, beside load.csv. */
async function visit(t, { html = TWO_LINES, path = "portal.html", base = "/", files, headers }) {
  const portal = {
    [`${base}portal.html`]: `<!doctype html>${html}`,
    [`${base}load.csv`]: LOAD_CSV,
  };
  const server = await serve(t, { base, headers, files: { ...portal, ...files } });
  const visitor = await open(t);
  visitor.page.on("console", (message) => {
    if (/Content.Security.Policy/.test(message.text())) visitor.errors.push(message.text());
  });
  await visitor.page.goto(server.url + path);
  return { ...visitor, server };
}

async function elsewhere(t, headers) {
  const { url, origin } = await serve(t, { headers });
  return { origin, html: TWO_LINES.replace("evenkeel-element.js", `${url}$&`) };
}

test("two lines under a sub-path plan in a worker, ask for nothing else and store nothing", async (t) => {
  const { page, errors, requests, server } = await visit(t, { base: "/intranet/tools/" });
  assert.equal((await planned(page)).periods.workload.length, 14 * 24);
  assert.equal(page.workers().length, 1);
  const own = [
    "evenkeel-element.js",
    "evenkeel-reader.wasm",
    "evenkeel-worker.js",
    "evenkeel.wasm",
    "load.csv",
    "portal.html",
  ];
  assert.deepEqual(
    [...new Set(requests)].sort(),
    own.map((file) => server.url + file),
  );
  const stores = await page.evaluate(async () => [
    ...Object.keys({ ...localStorage, ...sessionStorage }),
    ...(await indexedDB.databases()),
    ...(await caches.keys()),
    ...(await navigator.serviceWorker.getRegistrations()),
  ]);
  assert.deepEqual([stores, errors], [[], []]);
});

test("the dashboard example hears of its plan", async (t) => {
  const { page } = await visit(t, { html: embeddingExample("dashboard.html") });
  await page.locator("body > output", { hasText: "2 contracts" }).waitFor();
  assert.equal((await planned(page)).cost.total, 0);
});

test("two on one page keep their own data, and removing one ends its worker alone", async (t) => {
  const { page } = await visit(t, { html: `${TWO_LINES}<evenkeel-planner></evenkeel-planner>` });
  const plans = [await planned(page, 0), await planned(page, 1)];
  assert.deepEqual(
    plans.map(({ periods }) => periods.workload.length),
    [14 * 24, 32],
  );
  const ended = Promise.race(page.workers().map((it) => new Promise((end) => it.on("close", end))));
  await page.evaluate(() => document.querySelector("evenkeel-planner").remove());
  await ended;
  assert.equal(page.workers().length, 1);
  assert.deepEqual(await planned(page), plans[1]);
});

for (const [path, text] of [
  ["index.html", POLICY],
  ["embed.html", POLICY],
  ["portal.html", POLICY.replace(/; style-src.*/, "")],
]) {
  test(`${path} breaks no rule of a strict policy`, async (t) => {
    const { page, errors } = await visit(t, { path, headers: policy(text) });
    await planned(page);
    assert.deepEqual([page.workers().length, errors], [1, []]);
  });
}

test("where no worker may start, the page plans by itself", async (t) => {
  const headers = policy(POLICY.replace("worker-src 'self'", "worker-src 'none'"));
  const { page } = await visit(t, { headers });
  await planned(page);
  assert.equal(page.workers().length, 0);
});

test("the script on another origin plans in a worker, under a policy too", async (t) => {
  const { origin, html } = await elsewhere(t, CORS);
  const text = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src 'self' ${origin}; worker-src blob:`;
  const { page, errors } = await visit(t, { html, headers: policy(text) });
  await planned(page);
  assert.deepEqual([page.workers().length, errors], [1, []]);
});

test("the wrong type for .wasm does no harm", async (t) => {
  const wrong = { "Content-Type": "text/plain", "X-Content-Type-Options": "nosniff" };
  const { page, errors } = await visit(t, {
    headers: (path) => (path.endsWith(".wasm") ? wrong : {}),
  });
  await planned(page);
  assert.deepEqual(errors, []);
});

const UNFIT = {
  "a 404 for .wasm": [() => ({ files: { "/evenkeel.wasm": null } }), /404.*application\/wasm/],
  "a sign-in page for .wasm": [() => ({ files: { "/evenkeel.wasm": "<html>" } }), /sign-in page/],
  "a policy against WebAssembly": [
    () => ({ headers: policy("default-src 'self'") }),
    /Add 'wasm-unsafe-eval' to script-src/,
  ],
  "another origin that shares only scripts": [
    (t) => elsewhere(t, (path) => (path.endsWith(".js") ? CORS : {})),
    /Access-Control-Allow-Origin/,
  ],
  "a browser without WebAssembly": [
    () => ({ html: `<script>delete window.WebAssembly</script>${TWO_LINES}` }),
    /WebAssembly is switched off/,
  ],
  "a missing src": [() => ({ files: { "/load.csv": null } }), /404 for load\.csv/],
};

for (const [what, [host, advice]] of Object.entries(UNFIT)) {
  test(`with ${what}, it says what to change`, async (t) => {
    const { page } = await visit(t, await host(t));
    await page.getByRole("alert").filter({ hasText: advice }).first().waitFor();
  });
}

test("the hosted page and the single file keep within their sizes", async (t) => {
  const { page, requests, server } = await visit(t, { path: "index.html" });
  await planned(page);
  // What the service worker asks for comes after the first plan.
  const files = new Set(requests.map((address) => address.replace(server.url, "")));
  for (const later of ["evenkeel-service-worker.js", ...LATER_FILES]) files.delete(later);
  assert.deepEqual([...files].sort(), [...FIRST_FILES].sort());

  const total = FIRST_FILES.reduce((sum, file) => sum + gzippedSize(join(DIST, file)), 0);
  assert.ok(total <= SIZE_LIMITS.beforeFirstPlan, `${total} bytes before the first plan`);
  assert.ok(statSync(join(DIST, "evenkeel.html")).size <= SIZE_LIMITS.singleFile);
});
