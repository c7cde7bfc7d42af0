// Real files and awkward ones, each against its known reading.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readWorkload } from "../../dist/evenkeel.js";
import { CORPUS, NEEDS_CORPUS } from "../support/paths.js";

/** The corpus says only that a file needs a notice. These are the ones that its reason calls for. */
const NOTICES = {
  "imports/title-and-total.csv": ["titles", "totals"],
  "imports/header-again.csv": ["repeated-header"],
  "imports/hole.csv": ["interpolated"],
  "imports/hour-25.csv": ["clock-change"],
  "imports/two-depots.csv": ["summed"],
  "data/aemo_nsw_202407_5min.csv": ["stamps-mark-ends", "other-columns"],
  "data/aemo_nsw_201801_30min_user_resaved.csv": ["stamps-mark-ends"],
  "data/aemo_qld_200601_30min.csv": ["stamps-mark-ends"],
  "data/entsoe_ch_total_load_2020_hourly.csv": ["skipped-hour", "clock-change"],
  "data/ercot_native_load_202501_hourly.xlsx": ["stamps-mark-ends"],
  "data/ieso_zonal_demand_2019_hourly.csv": ["titles", "period-numbers"],
  "data/bank_call_centre_2003_5min.csv": ["gaps"],
  "data/scotland_ae_attendances_weekly_by_hospital.csv": ["summed"],
};

function assertNoticed(notices, { file }) {
  assert.ok(file in NOTICES, `Add the notices that ${file} needs to NOTICES.`);
  const codes = notices.map(({ code }) => code);
  for (const code of NOTICES[file]) assert.ok(codes.includes(code), `${code} is not in: ${codes}`);
}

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
  if (expected.notice) assertNoticed(notices, expected);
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
