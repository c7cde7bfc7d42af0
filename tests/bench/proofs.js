// Time to a proven optimum, beside HiGHS and microlp on the same compact MILP.
import { frontier, plan } from "../../dist/evenkeel.js";
import { isClose, solvedCases } from "../support/cases.js";
import { figure, goal, highsRun, medianRun, needCorpus, printTable } from "./planning/measure.js";

needCorpus();
const proven = solvedCases("optima").filter((each) => each.proven);
const isRight = (result, cost) => result.status === "optimal" && isClose(result.cost.total, cost);

// This pass also lets the JavaScript engine optimise both modules before anything is timed.
let right = 0;
for (const { request, cost } of proven) right += isRight(await plan(request), cost);
for (const { request } of proven.filter(({ name }) => name.startsWith("calls-16-base"))) {
  await highsRun(request);
}

const runs = [];
for (const { name, request, cost } of proven.filter(({ name }) => name.startsWith("nsw-32"))) {
  const ours = await medianRun(() => plan(request));
  const general = await medianRun(() => plan({ ...request, solver: { engine: "microlp" } }));
  const highs = await highsRun(request);
  if (highs.proven && !isClose(highs.cost, cost)) goal(`HiGHS agrees on ${name}`, false);
  runs.push({ name, ours, general, highs, ratio: highs.ms / ours.ms });
}
const shown = (ms, isProven) => `${isProven ? "" : "over "}${figure(ms)}`;
printTable(
  runs.map(({ name, ours, general, highs, ratio }) => ({
    Case: name,
    "Evenkeel, ms": figure(ours.ms),
    "microlp, ms": shown(general.ms, general.result.status === "optimal"),
    "HiGHS, ms": shown(highs.ms, highs.proven),
    "Times faster than HiGHS": figure(ratio),
  })),
);
const mean = Math.exp(runs.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / runs.length);
const worst = Math.min(...runs.filter(({ highs }) => highs.ms > 1000).map(({ ratio }) => ratio));
goal(`${right} of ${proven.length} proven cases proven at their cost`, right === proven.length);
goal(`geometric mean ${figure(mean)}× HiGHS (goal 100×)`, mean >= 100);
goal(`least ${figure(worst)}× where HiGHS needs over a second (goal 20×)`, worst >= 20);

const long = solvedCases("large").find(({ name }) => name === "nsw-64-base8");
const [ours, highs] = [
  await medianRun(() => plan(long.request)),
  await highsRun(long.request, 120),
];
goal(
  `64 periods, 8 contracts: ${figure(ours.ms)} ms, ${figure(highs.ms / ours.ms)}× HiGHS (goal 10×)`,
  isRight(ours.result, long.cost) && highs.ms >= 10 * ours.ms,
);

const { maxContracts: _, ...short } = proven.find(({ name }) => name === "nsw-32-base4").request;
const all = await medianRun(() => frontier(short, { upTo: 12 }));
let slowest = 0;
for (let maxContracts = 1; maxContracts <= 12; maxContracts++) {
  slowest = Math.max(slowest, (await highsRun({ ...short, maxContracts })).ms);
}
goal(
  `frontier to 12: ${figure(all.ms)} ms; HiGHS's slowest single point: ${figure(slowest)} ms`,
  all.ms < slowest && all.result.every(({ status }) => status === "optimal"),
);
