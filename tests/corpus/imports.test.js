// Real files and awkward ones, each against its known reading.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readWorkload } from "../../dist/evenkeel.js";
import { CORPUS, NEEDS_CORPUS } from "../support/paths.js";

function assertNear(actual, expected, tolerance, what) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not ${expected}`);
}

async function assertRefused(reading, expected) {
  await assert.rejects(reading, (error) => {
    assert.equal(error.code, expected.refused, error.message);
    if (expected.line) assert.match(error.message, new RegExp(`line ${expected.line}\\b`));
    return true;
  });
}

function assertRead({ values, times, valueColumn, notices }, expected) {
  assert.equal(values.length, expected.periods);
  const sum = values.reduce((total, value) => total + value);
  assertNear(sum, expected.sum, 0.001, "the sum");
  assertNear(values[0], expected.firstValue, 0.0001, "the first value");
  assertNear(values.at(-1), expected.lastValue, 0.0001, "the last value");
  if (expected.firstTime === null) assert.equal(times, null);
  else assert.equal(times.length, values.length);
  if (expected.firstTime) assert.equal(times[0], expected.firstTime);
  if (expected.lastTime) assert.equal(times.at(-1), expected.lastTime);
  if (expected.valueColumn) assert.equal(valueColumn, expected.valueColumn);
  if (expected.notice) assert.notEqual(notices.length, 0, "there is no notice");
}

test("the corpus files are read as expected", NEEDS_CORPUS, async (t) => {
  const entries = JSON.parse(readFileSync(join(CORPUS, "expected-imports.json"), "utf8"));
  assert.notEqual(entries.length, 0);
  for (const expected of entries) {
    await t.test(`${expected.file}: ${expected.why}`, async () => {
      const reading = readWorkload(readFileSync(join(CORPUS, expected.file)), expected.options);
      if (expected.refused) await assertRefused(reading, expected);
      else assertRead(await reading, expected);
    });
  }
});
