// Six contracts over a year by the hour.
import { cutScenarios, evaluate } from "../../dist/evenkeel.js";
import { audit } from "../support/audit.js";
import { realSeries } from "../support/cases.js";
import { clockTimes, plantedYear } from "../support/series.js";
import {
  figure,
  goal,
  inOwnProcess,
  medianRun,
  needCorpus,
  percent,
  planFor,
  timed,
} from "./planning/measure.js";

for (const seed of [1, 2, 3]) {
  const { request, known } = plantedYear(seed);
  const ratio =
    (await planFor(request, 5)).cost.total / (await evaluate(request, known)).cost.total;
  goal(`made-up year ${seed}, 5 s: ${percent(ratio)} of its own contracts' cost`, ratio <= 1);
}

needCorpus();
const calendar = { kind: "calendar" };
const series = await realSeries("ieso_zonal_demand_2019_hourly.csv");
const year = { ...series, maxContracts: 6, families: [calendar] };

const short = inOwnProcess(year, 5);
const excess = short.cost / (await planFor(year, 60)).cost.total - 1;
goal(`first plan after ${figure(short.firstPlanMs)} ms (goal 500)`, short.firstPlanMs <= 500);
goal(`after 5 s, ${percent(excess)} above the 60 s plan (goal 0.5%)`, excess <= 0.005);
goal(`${figure(short.peak)} MB for the whole process (goal 300)`, short.peak < 300);

const workload = Array(10).fill(year.workload).flat();
const long = inOwnProcess({ ...year, workload, times: clockTimes(workload.length) }, 5);
const memory = (long.peak - long.idle) / (short.peak - short.idle);
const time = long.firstPlanMs / short.firstPlanMs;
goal(
  `ten times the periods: ${figure(memory)}× the memory, ${figure(time)}× the time to a first plan`,
  Math.max(memory, time) <= 10,
);

const variants = [
  ["seasons", 0.45, { target: 15_500, families: [{ ...calendar, seasons: true }] }],
  ["inventory", 0.2, { inventory: { capacity: 3000, holdingCost: 0.05 } }],
  ["Walsh contracts", 0.2, { families: [{ kind: "walsh" }] }],
  ["one-shots", 0.2, { families: [calendar, { kind: "oneShot", maxPeriods: 24 }] }],
];
const nothing = async ({ target }) => (await evaluate({ ...series, target }, [])).cost.total;
for (const [name, least, settings] of variants) {
  const request = { ...year, ...settings };
  const { result, ms } = await timed(() => planFor(request, 10));
  audit(request, result);
  const removed = 1 - result.cost.total / (await nothing(request));
  goal(
    `with ${name}: ${percent(removed)} removed in ${(ms / 1000).toFixed(2)} s (goal ${percent(least)})`,
    removed >= least && ms < 10_200,
  );
}

// Neither search ends by proof, so each is timed to a plan within 0.5% of its own 5 s plan.
async function timeToGoodPlan(request) {
  const good = 1.005 * (await planFor(request, 5)).cost.total;
  const run = () => {
    const stop = new AbortController();
    const onProgress = ({ best }) => best.cost.total <= good && stop.abort();
    return planFor(request, 10, { onProgress, signal: stop.signal });
  };
  return (await medianRun(run)).ms;
}
// The file's first Monday is its seventh day, so a few days from its start complete week 52.
const wrapped = [...year.workload.slice(144), ...year.workload.slice(0, 120)];
const whole = { workload: wrapped, times: clockTimes(wrapped.length) };
const { scenarios, times } = await cutScenarios({ ...whole, by: "week" });
const asOne = await timeToGoodPlan({ ...year, ...whole });
const asWeeks = await timeToGoodPlan({ ...year, workload: undefined, scenarios, times });
goal(
  `${scenarios.length} weekly scenarios: ${figure(asWeeks)} ms, against ${figure(asOne)} ms as one workload (goal 2×)`,
  scenarios.length === 52 && asWeeks <= 2 * asOne,
);
