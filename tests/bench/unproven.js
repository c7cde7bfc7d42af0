// Where no proof is in reach: our plan after 2 s against HiGHS's after 60 s.
import { audit } from "../support/audit.js";
import { solvedCases } from "../support/cases.js";
import { goal, highsRun, needCorpus, percent, planFor, printTable } from "./planning/measure.js";

needCorpus();
const cases = [...solvedCases("optima").filter(({ proven }) => !proven), ...solvedCases("large")];
const runs = [];
for (const { name, request, cost } of cases) {
  const ours = await planFor(request, 2);
  audit(request, ours);
  // The better of this run and the one on record, so that a slow machine does not flatter us.
  const highs = Math.min(cost, (await highsRun(request)).cost || Infinity);
  runs.push({ name, ours, highs });
}
printTable(
  runs.map(({ name, ours, highs }) => ({
    Case: name,
    "Evenkeel, 2 s": ours.cost.total.toFixed(1),
    "HiGHS, 60 s": highs.toFixed(1),
    "Cheaper by": percent(1 - ours.cost.total / highs).replace("-0.00", "0.00"),
    "Our gap": ours.status === "optimal" ? "proven" : percent(ours.gap),
  })),
);
const met = runs.filter(({ ours, highs }) => ours.cost.total <= highs * (1 + 1e-6)).length;
goal(`${met} of ${runs.length} no dearer than HiGHS`, met === runs.length);
