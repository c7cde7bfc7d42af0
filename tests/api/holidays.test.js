import assert from "node:assert/strict";
import { test } from "node:test";
import * as evenkeel from "../../dist/evenkeel.js";
import { clockTimes } from "../support/series.js";

const { evaluate, holidayDates, holidayRegions, openProject, saveProject } = evenkeel;

test("each region has a name, a country, and holidays in its first and last year", async () => {
  const regions = await holidayRegions();
  assert.deepEqual(
    regions.find(({ code }) => code === "DE-BY"),
    { code: "DE-BY", name: "Bavaria, Germany", country: "DE", firstYear: 1991, lastYear: 2099 },
  );
  assert.equal(new Set(regions.map(({ name }) => name)).size, regions.length);
  for (const { code, firstYear, lastYear } of regions) {
    for (const year of [firstYear, lastYear]) {
      const dates = await holidayDates({
        holidays: [code],
        from: `${year}-01-01`,
        to: `${year}-12-31`,
      });
      assert.ok(dates.length >= 3, `${code} in ${year}`);
    }
  }
});

test("codes and dates give one list", async () => {
  const holidays = ["GB-SCT", "2021-12-24"];
  assert.deepEqual(await holidayDates({ holidays, from: "2021-12-24", to: "2022-01-03" }), [
    ...["24", "25", "26", "27", "28"].map((day) => `2021-12-${day}`),
    ...["01", "02", "03"].map((day) => `2022-01-${day}`),
  ]);
});

test("a refusal names its field", async () => {
  const good = { holidays: ["DE"], from: "2025-01-01", to: "2025-12-31" };
  for (const [change, field, message] of [
    [{ holidays: ["DE", "AU-NS"] }, "holidays[1]", /AU-NSW, AU-NT/],
    [{ holidays: ["2025-02-30"] }, "holidays[0]", /2025-02-30/],
    [{ to: "2100-01-01" }, "holidays[0]", /1991 to 2099/],
    [{ to: "2024-12-31" }, "to", /before the first date/],
    [{ from: "May" }, "from", /a date like/],
  ]) {
    const refusal = { code: "bad-request", field, message };
    await assert.rejects(holidayDates({ ...good, ...change }), refusal);
  }
});

test("a code prices as its dates do, and stays a code in a project", async () => {
  const times = clockTimes(14 * 24, { minutes: 60 });
  const [from, to] = [times[0].slice(0, 10), times.at(-1).slice(0, 10)];
  const requestWith = (holidays) => ({
    workload: times.map(() => 1),
    times,
    target: 0,
    families: [{ kind: "custom", block: "peak", holidays }],
  });
  const costWith = async (holidays) =>
    (await evaluate(requestWith(holidays), [{ id: "custom:Peak", volume: 1 }])).cost.total;
  const dates = await holidayDates({ holidays: ["JP"], from, to });
  assert.equal(await costWith(["JP"]), await costWith(dates));
  assert.ok((await costWith(["JP"])) > (await costWith([])));

  const { request } = await openProject(await saveProject({ request: requestWith(["JP"]) }));
  assert.deepEqual(request.families[0].holidays, ["JP"]);
});
