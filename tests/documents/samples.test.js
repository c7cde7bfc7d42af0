import assert from "node:assert/strict";
import { test } from "node:test";
import { plan, samples } from "../../dist/evenkeel.js";
import { UNHURRIED } from "../support/patience.js";

const all = await samples();

test("the samples are the same every time, and the first has 32 periods", async () => {
  assert.deepEqual(await samples(), all);
  assert.deepEqual(
    all.map(({ name }) => name),
    ["opening", "electricity", "haulage", "plant"],
  );
  assert.equal(all[0].request.workload.length, 32);
});

for (const { name, summary, request } of all) {
  test(`the ${name} sample says that it is generated, and contracts pay on it`, async () => {
    assert.match(summary, /^Generated data/);
    const stopper = new AbortController();
    const onProgress = ({ best }) => best.savingShare > 0.4 && stopper.abort();
    const result = await plan(
      { ...request, solver: UNHURRIED },
      { onProgress, signal: stopper.signal },
    );
    assert.ok(result.savingShare > 0.4, `saves ${result.savingShare}`);
    if (request.inventory) assert.ok(Math.max(...result.periods.inventory) > 0);
  });
}
