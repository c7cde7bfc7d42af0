import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST } from "../support/paths.js";
import { PATIENCE_MILLISECONDS } from "../support/patience.js";
import { EASY, endless } from "../support/requests.js";
import { serve } from "../support/servers.js";

const WASM = join(DIST, "evenkeel.wasm");
const API = pathToFileURL(join(DIST, "evenkeel.js")).href;

let copies = 0;
const freshApi = () => import(`${API}?${copies++}`);

/** What a script prints as JSON, in a Node of its own that must end by itself. */
function inNode(flags, script) {
  const source = `import * as api from "${API}"; console.log(JSON.stringify(await (${script})(api)))`;
  const args = [...flags, "--input-type=module", "-e", source];
  return JSON.parse(execFileSync(process.execPath, args, { timeout: PATIENCE_MILLISECONDS }));
}

test("init takes a path, an address, bytes, a response or a module", async (t) => {
  const { url } = await serve(t);
  const bytes = readFileSync(WASM);
  const address = `${url}evenkeel.wasm`;
  const module = new WebAssembly.Module(bytes);
  for (const source of [WASM, pathToFileURL(WASM), address, bytes, fetch(address), module]) {
    const api = await freshApi();
    await api.init(source);
    assert.equal((await api.plan(EASY)).status, "optimal");
  }
});

test("a failed init says why, and the next may succeed", async () => {
  const api = await freshApi();
  await assert.rejects(api.init("nowhere.wasm"), { code: "cannot-load", message: /nowhere/ });
  await assert.rejects(api.init(Buffer.from("<html>")), {
    code: "cannot-load",
    message: /damaged/,
  });
  await assert.rejects(api.init(7), { code: "bad-request" });
  assert.equal((await api.plan(EASY)).status, "optimal");
});

test("running out of memory fails the jobs under way, and the module goes on", () => {
  const script = `async ({ init, plan }) => {
    await init();
    const workload = Float64Array.from({ length: 500_000 }, (_, period) => period % 97);
    const jobs = [plan(${JSON.stringify(endless())}), plan({ workload })];
    const codes = (await Promise.allSettled(jobs)).map(({ reason }) => reason?.code);
    return [...codes, (await plan(${JSON.stringify(EASY)})).status];
  }`;
  const outcomes = inNode(["--wasm-max-mem-pages=400"], script);
  assert.deepEqual(outcomes, ["out-of-memory", "out-of-memory", "optimal"]);
});

test("a thousand solves, refusals and failed reports fit in the memory of a few", () => {
  const script = `async ({ plan }) => {
    const workload = Array.from({ length: 2048 }, (_, period) => period % 24);
    const request = { workload, maxContracts: 1, families: [{ kind: "walsh", slots: 8 }] };
    const codes = new Set();
    const note = (error) => codes.add(error.code ?? error);
    for (let round = 0; round < 1000; round++) {
      await plan(request, { onProgress() {} }).catch(note);
      await plan({ ...request, target: [1] }).catch(note);
      await plan(request, { onProgress() { throw "mine"; } }).catch(note);
    }
    return [...codes];
  }`;
  // 13 MB, which one workload left behind in each round would pass.
  assert.deepEqual(inNode(["--wasm-max-mem-pages=200"], script), ["bad-request", "mine"]);
});
