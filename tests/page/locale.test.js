// Numbers as people in other countries write and read them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { withWording } from "../../dist/evenkeel.js";
import { usualCsvStyle } from "../../www/locale/csv.ts";
import { Format } from "../../www/locale/format.ts";
import { parseNumber, parseRuns, writeRuns } from "../../www/locale/parse.ts";

test("whatever a locale writes, it reads back", () => {
  for (const locale of [
    "en-US",
    "de-DE",
    "de-CH",
    "fr-FR",
    "es-ES",
    "sv-SE",
    "en-IN",
    "ar-EG",
    "fa-IR",
    "he-IL",
  ]) {
    for (const value of [0, 0.125, -7.5, 1234.5, 12345678.25, 1e-6]) {
      assert.equal(
        parseNumber(new Format(locale).exact(value), locale),
        value,
        `${value} in ${locale}`,
      );
    }
  }
});

test("a mark that cannot group thousands is refused, not skipped", () => {
  for (const [text, locale] of [
    ["1.5", "de"],
    ["0.125", "de"],
    ["1,5", "en"],
    ["12,34", "en"],
    ["1 2", "en"],
    ["-", "en"],
    ["1e999", "en"],
    ["0x10", "en"],
    ["e5", "en"],
  ]) {
    assert.throws(() => parseNumber(text, locale), /Type a number/, text);
  }
  assert.equal(parseNumber("1.500", "de"), 1500);
  assert.equal(parseNumber("1 500,5", "fr"), 1500.5);
  assert.equal(parseNumber("2e3", "en"), 2000);
});

test("rounding never claims more than is true", () => {
  const format = new Format("en");
  assert.deepEqual(
    [0.618, 0.9996, 1, 0.0004].map((share) => format.share(share)),
    ["62%", "99.9%", "100%", "0.04%"],
  );
  assert.equal(format.volume(1234.5), "1,234.5");
});

test("a volume is rounded as Rust rounds it in a contract's line", async () => {
  const [format, { evaluate }] = [new Format("en"), withWording({ locale: "en" })];
  const request = { workload: [1, 2], families: [{ kind: "walsh" }] };
  // Exact ties, decimals that only look like ties, and short numbers with and without rounding's dust.
  const short = [420, 12.345, 1234.56, 0.1 + 0.2];
  for (const volume of [
    ...short,
    157.8125,
    999.96123,
    200.9375,
    1234.567,
    100000.5,
    1.234565,
    1.000015,
    2.000005,
    0.01234565,
  ]) {
    const { contracts } = await evaluate(request, [{ id: "walsh:0", volume }]);
    assert.equal(contracts[0].action, `Outsource ${format.volume(volume)} units`);
  }
});

test("CSV has semicolons where spreadsheets expect them", () => {
  const locales = ["en", "en-GB", "de-CH", "it-CH", "de-LI", "de", "de-DE", "fr-FR"];
  const [commas, swiss, german] = ["comma-point", "semicolon-point", "semicolon-comma"];
  assert.deepEqual(locales.map(usualCsvStyle), [
    commas,
    commas,
    swiss,
    swiss,
    swiss,
    german,
    german,
    german,
  ]);
});

test("times stay on the file's clock", () => {
  assert.match(new Format("en-GB").moment("2024-03-31T02:30:00"), /31 Mar 2024.*02:30/);
});

test("runs of sequencies are read and written", () => {
  assert.deepEqual(parseRuns("0 - 2, 7;9"), [0, 1, 2, 7, 9]);
  assert.equal(writeRuns([0, 1, 2, 7, 9]), "0-2, 7, 9");
  assert.throws(() => parseRuns("5-2"), /such as/);
});
