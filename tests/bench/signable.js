// Whole files without offsetting, against the best plans on record.
import { audit } from "../support/audit.js";
import { realSeries, solvedCases } from "../support/cases.js";
import {
  figure,
  goal,
  inOwnProcess,
  needCorpus,
  percent,
  planFor,
  printTable,
} from "./planning/measure.js";

needCorpus();
const runs = [];
for (const { name, file, options, settings, cost } of solvedCases("signable")) {
  const request = { ...settings, ...(await realSeries(file, options)) };
  const ours = await planFor(request, 2);
  audit(request, ours);
  runs.push({ name, cost, ours: ours.cost.total });
}
printTable(
  runs.map(({ name, cost, ours }) => ({
    Case: name,
    "Evenkeel, 2 s": ours.toFixed(0),
    "On record": cost.toFixed(0),
    "Dearer by": percent(ours / cost - 1).replace("-0.00", "0.00"),
  })),
);
const met = runs.filter(({ cost, ours }) => ours <= 1.005 * cost).length;
goal(`${met} of ${runs.length} within 0.5% of the plan on record after 2 s`, met === runs.length);

const shifts = { kind: "calendar", minuteGrid: 30, minHours: 4, maxHours: 9, lotSize: 1 };
const open = [{ days: ["mon", "tue", "wed", "thu", "fri"], from: 7, to: 21.5 }];
const calls = {
  ...(await realSeries("bank_call_centre_2003_5min.csv")),
  target: 180,
  costs: { idle: 0, unmet: 90 },
  maxContracts: 6,
  offsetting: false,
};
const buying = { ...shifts, direction: "outsource", outsourcePrice: 28 };
for (const [what, family] of [
  ["at any hour", buying],
  ["within opening hours", { ...buying, open }],
]) {
  const { firstPlanMs } = inOwnProcess({ ...calls, families: [family] }, 1);
  goal(
    `the call centre, half-hour shifts ${what}: a first plan in ${figure(firstPlanMs)} ms (goal 500)`,
    firstPlanMs <= 500,
  );
}
