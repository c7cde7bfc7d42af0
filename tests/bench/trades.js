// The trades' terms: shifts, own capacity, late work, prices by the hour, no offsetting and risk.
import { audit } from "../support/audit.js";
import { tradeCases } from "../support/cases.js";
import {
  figure,
  goal,
  highsRun,
  medianRun,
  needCorpus,
  planFor,
  printTable,
} from "./planning/measure.js";

const SECONDS = 5;

needCorpus();
const runs = [];
for (const { name, request, cost, proven } of tradeCases()) {
  const ours = await medianRun(() => planFor(request, SECONDS));
  audit(request, ours.result);
  const highs = await highsRun(request, 30);
  // The better of this run and the one on record, so that a slow machine does not flatter us.
  const toBeat = Math.min(cost, highs.cost || Infinity);
  const isProven = ours.result.status === "optimal";
  const isMet = ours.result.cost.total <= toBeat * (1 + 2e-6) && (isProven || !proven);
  runs.push({ name, ours, highs, toBeat, isProven, isMet });
}
const shown = (ms, isProven) => (isProven ? figure(ms) : "no proof");
printTable(
  runs.map(({ name, ours, highs, toBeat, isProven }) => ({
    Case: name,
    "Our cost": ours.result.cost.total.toFixed(1),
    "HiGHS's cost": toBeat.toFixed(1),
    "Our proof, ms": shown(ours.ms, isProven),
    "HiGHS's proof, ms": shown(highs.ms, highs.proven),
  })),
);
const met = runs.filter(({ isMet }) => isMet).length;
goal(
  `${met} of ${runs.length} no dearer than HiGHS, and proven within ${SECONDS} s where it has a proof`,
  met === runs.length,
);
