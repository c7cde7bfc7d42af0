// This build's time as a share of another's, such as the last release's or a quick build's.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as ours from "../../dist/evenkeel.js";
import { realSeries, solvedCases } from "../support/cases.js";
import { clockTimes, hourlyLoad } from "../support/series.js";
import { figure, goal, needCorpus, timed } from "./planning/measure.js";

const ROUNDS = 7;
const MOST_SLOWDOWN = 1.1;

const folder = process.env.EVENKEEL_OTHER_BUILD;
if (!folder) {
  console.log("Skipped: EVENKEEL_OTHER_BUILD does not name another build's dist folder.");
  process.exit(0);
}
needCorpus();
const theirs = await import(pathToFileURL(join(folder, "evenkeel.js")));

/** The ratio of the fastest runs. The builds take turns, so that other work slows both alike. */
async function ratioOf(work) {
  const fastest = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, api] of [ours, theirs].entries()) {
      fastest[index] = Math.min(fastest[index], (await timed(() => work(api))).ms);
    }
  }
  return fastest[0] / fastest[1];
}

async function compare(what, works) {
  let logs = 0;
  for (const work of works) logs += Math.log(await ratioOf(work));
  const ratio = Math.exp(logs / works.length);
  goal(`${what}: ${figure(ratio)}× the other build's time`, ratio <= MOST_SLOWDOWN);
}

const proofs = (cases) =>
  cases.map(
    ({ request }) =>
      (api) =>
        api.plan(request),
  );
const proven = solvedCases("optima").filter((each) => each.proven);
await compare(`${proven.length} proofs, geometric mean`, proofs(proven));
await compare("those of 32 periods", proofs(proven.filter(({ name }) => name.includes("nsw-32"))));
const long = solvedCases("large").filter(({ name }) => name === "nsw-64-base8");
await compare("a proof on 64 periods", proofs(long));

const year = { ...(await realSeries("ieso_zonal_demand_2019_hourly.csv")), maxContracts: 6 };
const firstPlan = (family) => (api) =>
  api.plan({ ...year, families: [family], solver: { timeLimit: 0 } });
await compare("a year's first plan", [{ kind: "calendar" }, { kind: "walsh" }].map(firstPlan));
await compare("a year's first plan with seasons", [firstPlan({ kind: "calendar", seasons: true })]);

const times = clockTimes(105_120, { minutes: 5 });
const fine = { workload: hourlyLoad(times.length), times, families: [{ kind: "calendar" }] };
const signed = [{ id: "calendar:mon-fri:17-21", volume: 9 }];
await compare("pricing a year of 5-minute data", [(api) => api.evaluate(fine, signed)]);
const csv = `time,load\n${times.map((time, row) => `${time},${fine.workload[row]}`).join("\n")}`;
await compare("reading that year", [(api) => api.readWorkload(csv)]);
