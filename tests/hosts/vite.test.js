// Vite's dev server, which rewrites and moves a package's scripts as its build does not.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { listen } from "../../scripts/static-server.ts";
import { useBrowser } from "../support/browsers.js";
import { embeddingExample, LOAD_CSV } from "../support/examples.js";
import { DIST, ROOT } from "../support/paths.js";
import { planned } from "../support/planned.js";

const open = useBrowser();

// Installed here, so that everyone who only builds the page is spared a second Vite.
const older = fs.mkdtempSync(join(tmpdir(), "evenkeel-vite-7-"));
const VITE_7 = pathToFileURL(join(older, "node_modules/vite/dist/node/index.js")).href;
before(() => {
  fs.writeFileSync(join(older, "package.json"), '{ "dependencies": { "vite": "7.3.8" } }');
  execSync("npm install --ignore-scripts --no-audit --no-fund --prefer-offline", { cwd: older });
});
after(() => fs.rmSync(older, { recursive: true }));

/** Serves the documented example, with the package installed in the application or a folder above. */
async function visit(t, vite, { isHoisted = false, config = {} } = {}) {
  const workspace = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "evenkeel-vite-")));
  const root = join(workspace, "app");
  const installed = join(isHoisted ? workspace : root, "node_modules/evenkeel");
  fs.cpSync(DIST, join(installed, "dist"), { recursive: true });
  fs.cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(join(workspace, "package.json"), '{ "workspaces": ["app"] }');
  fs.writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  fs.writeFileSync(join(root, "main.js"), embeddingExample("main.js"));
  fs.writeFileSync(
    join(root, "index.html"),
    '<!doctype html><script type="module" src="main.js"></script>',
  );

  const { createServer } = await import(vite);
  const { server, port } = await listen((request, response) => dev.middlewares(request, response));
  const options = { middlewareMode: true, hmr: { server }, watch: null };
  const dev = await createServer({ root, logLevel: "error", server: options, ...config });
  const visitor = await open(t);
  t.after(async () => {
    await dev.close();
    server.close();
    server.closeAllConnections();
    fs.rmSync(workspace, { recursive: true });
  });
  await visitor.page.goto(`http://127.0.0.1:${port}/`);
  return visitor;
}

async function assertWorks({ page, errors }) {
  assert.equal((await planned(page)).periods.workload.length, 8);
  assert.deepEqual([page.workers().length, errors], [1, []]);
  // Reading a file takes a module of its own.
  await page.locator("evenkeel-planner").evaluate((planner, data) => {
    Object.assign(planner, { data, settings: { solver: { timeLimit: 0 } } });
  }, LOAD_CSV);
  assert.equal((await planned(page)).periods.workload.length, 14 * 24);
}

for (const [name, vite] of [
  ["Vite 7", VITE_7],
  ["Vite 8", "vite"],
]) {
  test(`under the dev server of ${name}, the element plans in a worker`, async (t) => {
    await assertWorks(await visit(t, vite));
  });
}

test("in a workspace Vite 8 needs nothing, and Vite 7 the setting that the error names", async (t) => {
  await assertWorks(await visit(t, "vite", { isHoisted: true }));
  const { page } = await visit(t, VITE_7, { isHoisted: true });
  const advice = 'optimizeDeps: { exclude: ["evenkeel"] }';
  await page.getByRole("alert").filter({ hasText: advice }).first().waitFor();
  const config = { optimizeDeps: { exclude: ["evenkeel"] } };
  await assertWorks(await visit(t, VITE_7, { isHoisted: true, config }));
});
