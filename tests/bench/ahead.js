// Plans for the year ahead on a grid's real history, priced on what then happened.
import { evaluate, lookAhead, rollingBacktest } from "../../dist/evenkeel.js";
import { realSeries } from "../support/cases.js";
import { goal, needCorpus, percent, planFor, printTable } from "./planning/measure.js";

const SECONDS = 3;
const YEARS = [2008, 2009, 2010, 2011, 2012, 2013, 2014, 2015, 2016, 2017];
const SETTINGS = { maxContracts: 6, families: [{ kind: "calendar", seasons: true }] };
const holidays = ["NERC"];

needCorpus();
const whole = await realSeries("pjm_duquesne_2005_2018_hourly.csv");

function years(first, last = first) {
  const startOf = (year) => whole.times.findIndex((time) => time >= `${year}`);
  const part = (list) => list.slice(startOf(first), startOf(last + 1));
  return { workload: part(whole.workload), times: part(whole.times) };
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

const runs = [];
for (const year of YEARS) {
  const lastYear = years(year - 1);
  const settings = { ...SETTINGS, target: mean(lastYear.workload) };
  const outcomeOf = async (data) => {
    const { savingShare, contracts } = await planFor({ ...settings, ...data }, SECONDS);
    const happened = await evaluate({ ...settings, ...years(year) }, contracts);
    return { claimed: savingShare, delivered: happened.savingShare };
  };
  const dates = { from: `${year}-01-01`, to: `${year}-12-31` };
  const ahead = await lookAhead({ ...years(year - 3, year - 1), ...dates, holidays });
  const scenarios = ahead.scenarios.map(({ weight, workload }) => ({ weight, workload }));
  // What the page would have shown then: the back-test on all the history before this year.
  const shown = await rollingBacktest(
    { ...SETTINGS, ...years(2005, year - 1), solver: { timeLimit: SECONDS } },
    { span: "year", latest: 3, holidays },
  );
  runs.push({
    year,
    rolledOn: await outcomeOf(lastYear),
    ahead: await outcomeOf({ scenarios, times: ahead.times }),
    shown: shown.savingShare,
  });
}

const figures = {
  "Last year's plan claimed": (run) => run.rolledOn.claimed,
  "It delivered": (run) => run.rolledOn.delivered,
  "The plan ahead claimed": (run) => run.ahead.claimed,
  "It then delivered": (run) => run.ahead.delivered,
  "The back-test said beforehand": (run) => run.shown,
};
const row = (Year, some) => ({
  Year,
  ...Object.fromEntries(
    Object.entries(figures).map(([name, of]) => [name, percent(mean(some.map(of)))]),
  ),
});
printTable([...runs.map((run) => row(run.year, [run])), row("Mean", runs)]);

const [, rolledOn, , delivered, shown] = Object.values(figures).map((of) => mean(runs.map(of)));
goal(
  `planned from three years: ${percent(delivered)} delivered, against ${percent(rolledOn)} for last year's plan rolled on`,
  delivered >= rolledOn,
);
goal(
  `the rolling back-test said ${percent(shown)} beforehand, and ${percent(delivered)} was delivered (goal: within 4 points)`,
  Math.abs(shown - delivered) <= 0.04,
);
