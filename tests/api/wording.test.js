// Contracts, notices and errors in a reader's own forms.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as plain from "../../dist/evenkeel.js";

const labels = { minVolume: "Smallest volume", maxVolume: "Largest volume", from: "From date" };
const german = plain.withWording({ locale: "de-DE", labels });

const request = {
  workload: [1234.5, 0],
  times: ["2025-03-03", "2025-03-04"],
  unit: "MW",
  target: 0,
  maxContracts: 1,
  families: [{ kind: "oneShot" }],
  solver: { timeLimit: 600 },
};
const IN_GERMAN = "Outsource 1.234,5 MW, once, for 1 day from Monday 3.3.2025";
const IN_PLAIN = "Outsource 1234.5 MW, once, for 1 day from Monday 3 March 2025";

test("jobs that run side by side each keep their own wording, from the first call on", async () => {
  const reports = [];
  const onProgress = ({ best }) => reports.push(...best.contracts.map((it) => it.description));
  const plans = await Promise.all([german.plan(request, { onProgress }), plain.plan(request)]);
  const [inGerman, inPlain] = plans.map(({ contracts }) => contracts[0]);
  assert.deepEqual([inGerman.description, inPlain.description], [IN_GERMAN, IN_PLAIN]);
  assert.equal(`${inGerman.action}, ${inGerman.when}`, IN_GERMAN);
  assert.deepEqual([...new Set(reports)], [IN_GERMAN]);
});

test("the assumptions, the CSV and a reopened project have the same line as the plan", async () => {
  const kept = { ...request, keep: [{ id: "oneShot:0+1", volume: 1234.5 }] };
  const plan = await plain.plan(kept);
  assert.ok((await german.assumptions(kept, plan)).some(({ value }) => value === IN_GERMAN));
  assert.ok((await german.exportContracts(kept, plan)).includes(IN_GERMAN));
  const opened = await german.openProject(await plain.saveProject({ request: kept, plan }));
  assert.equal(opened.plan.contracts[0].description, IN_GERMAN);
});

test("an error names fields by their labels, and keeps its path for programs", async () => {
  const families = [{ kind: "walsh" }, { kind: "walsh", minVolume: 2500.5, maxVolume: 1 }];
  await assert.rejects(german.plan({ ...request, families }), {
    field: "families[1].minVolume",
    message:
      "“Smallest volume” of offer 2 is 2.500,5, above “Largest volume” (1). Change one of them.",
  });
});

test("the reader's errors are worded too, from a Blob as well", async () => {
  const text = "Day,Load\n2025-03-13,1\n2025-03-14,2\n";
  for (const file of [text, new Blob([text])]) {
    await assert.rejects(german.readWorkload(file, { from: "soon" }), /^Error: “From date” /);
    await assert.rejects(plain.readWorkload(file, { from: "soon" }), /^Error: from /);
  }
});

test("a bad wording is refused by name, and harms no other call", async () => {
  for (const [wording, field] of [
    [{ locale: "not a tag" }, "locale"],
    [{ lables: {} }, "lables"],
  ]) {
    await assert.rejects(plain.withWording(wording).plan(request), { code: "bad-request", field });
    assert.equal((await plain.plan(request)).contracts[0].description, IN_PLAIN);
    assert.equal((await german.plan(request)).contracts[0].description, IN_GERMAN);
  }
});
