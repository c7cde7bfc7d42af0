import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { evaluate, plan } from "../../dist/evenkeel.js";
import { EASY } from "../support/requests.js";

test("typed arrays, undefined fields and another realm's objects are plain input", async () => {
  const expected = await plan(EASY);
  for (const request of [
    { ...EASY, workload: Float64Array.from(EASY.workload) },
    { ...EASY, workload: Uint8Array.from([0, ...EASY.workload]).subarray(1) },
    { ...EASY, target: undefined, misspelt: undefined, times: null },
    Object.assign(Object.create(null), EASY),
    runInNewContext(`(${JSON.stringify(EASY)})`),
  ]) {
    assert.deepEqual(await plan(request), expected);
  }
});

test("numbers arrive exactly", async () => {
  const workload = [0.1, 1e-300, 2 ** 31, -(2 ** 31) - 1, 2 ** 53 - 1, 1 / 3];
  assert.deepEqual((await evaluate({ workload }, [])).periods.workload, workload);
});

const loop = {};
loop.idle = loop;
const throwing = {
  get idle() {
    throw new Error("no");
  },
};

const BAD = {
  NaN: [{ workload: [1, Number.NaN] }, "workload[1]"],
  "NaN in a typed array": [{ workload: Float32Array.of(1, 2, Number.NaN) }, "workload[2]"],
  infinity: [{ families: [{ kind: "walsh", maxVolume: 1 / 0 }] }, "families[0].maxVolume"],
  "a hole in a list": [{ workload: Object.assign([], { 0: 1, 2: 3 }) }, "workload[1]"],
  "a number as text": [{ workload: [1, "2"] }, "workload[1]"],
  "a null among numbers": [{ workload: [1, null] }, "workload[1]"],
  "a BigInt": [{ workload: BigInt64Array.of(1n) }, "workload[0]"],
  "a function": [{ target: () => 1 }, "target"],
  "a symbol": [{ unit: Symbol("MW") }, "unit"],
  "a Date": [{ workload: [1], times: [new Date()] }, "times[0]"],
  "a Map": [{ costs: new Map([["idle", 2]]) }, "costs"],
  "a DataView": [{ workload: new DataView(new ArrayBuffer(8)) }, "workload"],
  "a cycle": [{ costs: loop }, "costs.idle.idle.idle"],
  "a getter that throws": [{ costs: throwing }, "costs"],
};

for (const [what, [fields, field]] of Object.entries(BAD)) {
  test(`${what} is a bad request that names ${field}`, async () => {
    await assert.rejects(plan({ ...EASY, ...fields }), (error) => {
      assert.ok(error instanceof Error);
      assert.deepEqual([error.code, error.field], ["bad-request", field]);
      return error.message.startsWith(`${field} `);
    });
    assert.equal((await plan(EASY)).status, "optimal");
  });
}

test("too much is refused before it is copied", async () => {
  const long = new Float64Array(500_000);
  const memory = process.memoryUsage().rss;
  for (const [fields, field] of [
    [{ workload: new Array(2 ** 32 - 1) }, "workload"],
    [{ unit: "W".repeat(1e6) }, "unit"],
    [{ scenarios: new Array(1000).fill({ workload: long }) }, "scenarios"],
  ]) {
    await assert.rejects(plan(fields), { code: "too-large", field });
  }
  assert.ok(process.memoryUsage().rss - memory < 100e6);
});
