// More offers or looser limits must not give a dearer plan, on awkward horizons and mixed families.
import { audit } from "../support/audit.js";
import { realSeries } from "../support/cases.js";
import { goal, highsRun, needCorpus, percent, planFor, printTable } from "./planning/measure.js";

needCorpus();
const hourly = { merge: { into: "hour", by: "mean" } };
const stretches = [
  ["ieso_zonal_demand_2019_hourly.csv", 2000, 27],
  ["fred_us_manufacturing_new_orders_monthly.csv", 100, 45],
  ["scotland_ae_attendances_weekly_by_hospital.csv", 50, 100],
  ["smard_de_consumption_2024_15min.csv", 500, 168, hourly],
];
const runs = [];
for (const [file, from, periods, options] of stretches) {
  const series = await realSeries(file, options);
  const [workload, times] = [series.workload, series.times].map((all) =>
    all.slice(from, from + periods),
  );
  const { baseline } = await planFor({ workload, maxContracts: 0 }, 1);
  const terms = { fixedCost: baseline / 40, minVolume: baseline / periods / 4 };
  const [walsh, calendar] = ["walsh", "calendar"].map((kind) => ({ kind, ...terms }));
  const oneShot = { kind: "oneShot", maxPeriods: 3, ...terms };
  const base = { workload, times, costs: { unmet: 2 } };
  const steps = {
    "Walsh, at most 6": { families: [walsh], maxContracts: 6 },
    "No limit": { families: [walsh] },
    "One-shots too": { families: [walsh, oneShot] },
    "Calendar too": { families: [walsh, oneShot, calendar] },
  };
  const costs = {};
  for (const [name, settings] of Object.entries(steps)) {
    const result = await planFor({ ...base, ...settings }, 2);
    audit({ ...base, ...settings }, result);
    costs[name] = result.cost.total;
  }
  const highs = await highsRun({ ...base, ...steps["One-shots too"] }, 20);
  runs.push({ name: `${file.split("_")[0]}, ${periods} periods`, costs, highs: highs.cost });
}

const shares = (costs) =>
  Object.entries(costs).map(([name, cost]) => [name, percent(cost / Object.values(costs)[0])]);
printTable(
  runs.map(({ name, costs, highs }) => ({
    Stretch: name,
    ...Object.fromEntries(shares({ ...costs, "HiGHS with one-shots, 20 s": highs })),
  })),
);
const rises = runs.flatMap(({ costs }) =>
  Object.values(costs).map((cost, at, all) => cost / Math.min(...all.slice(0, at + 1)) - 1),
);
goal(
  `a looser request is at most ${percent(Math.max(...rises))} dearer`,
  Math.max(...rises) <= 1e-6,
);
goal(
  "no dearer than HiGHS",
  runs.every(({ costs, highs }) => costs["One-shots too"] <= highs * (1 + 1e-6)),
);
