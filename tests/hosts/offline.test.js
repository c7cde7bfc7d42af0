import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { DIST } from "../support/paths.js";
import { planned, until } from "../support/planned.js";
import { serve } from "../support/servers.js";

const open = useBrowser();
const built = (file) => readFileSync(join(DIST, file), "utf8");

async function firstVisit(t) {
  const server = await serve(t, { base: "/tools/" });
  const { page } = await open(t);
  await page.goto(server.url);
  await until(() => page.evaluate(() => !!navigator.serviceWorker.controller), "a service worker");
  return { server, page };
}

test("after one visit the page plans with its server gone, and has its other modules", async (t) => {
  const { server, page } = await firstVisit(t);
  server.close();
  for (const address of [server.url, `${server.url}index.html?from=mail`]) {
    await page.goto(address);
    await planned(page);
    assert.equal(page.workers().length, 1);
  }
  for (const file of ["evenkeel-reader.wasm", "evenkeel-workbook.wasm"]) {
    assert.ok(await page.evaluate(async (it) => (await fetch(it)).ok, file));
  }
});

test("a new release shows at the next visit, and replaces the kept one", async (t) => {
  const { server, page } = await firstVisit(t);
  const cacheNames = () => page.evaluate(() => caches.keys());
  const [old] = await cacheNames();
  const digest = old.split(" ").at(-1);
  server.files["/tools/evenkeel-element.js"] =
    `window.release = 2; ${built("evenkeel-element.js")}`;
  server.files["/tools/evenkeel-service-worker.js"] = built("evenkeel-service-worker.js").replace(
    digest,
    "next",
  );

  await page.reload();
  assert.equal(await page.evaluate(() => window.release), 2);
  await until(
    async () => String(await cacheNames()) === old.replace(digest, "next"),
    "the new copy",
  );
  server.close();
  await page.reload();
  await planned(page);
  assert.equal(await page.evaluate(() => window.release), 2);
});

test("a portal's own service worker is left in place", async (t) => {
  const server = await serve(t, { files: { "/portal.html": "<!doctype html>", "/own.js": "" } });
  const { page } = await open(t);
  await page.goto(`${server.url}portal.html`);
  await page.evaluate(async () => {
    await navigator.serviceWorker.register("own.js");
    await navigator.serviceWorker.ready;
  });
  await page.goto(server.url);
  await planned(page);
  await page.reload();
  await planned(page);
  assert.ok(!server.requests.includes("/evenkeel-service-worker.js"));
});
