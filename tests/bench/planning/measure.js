// Timing and reporting for the planning benchmarks.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import loadHighs from "highs";
import { exportModel, plan } from "../../../dist/evenkeel.js";
import { CORPUS } from "../../support/paths.js";

export function needCorpus() {
  if (CORPUS) return;
  console.log("Skipped: this benchmark needs the corpus, and EVENKEEL_CORPUS is not set.");
  process.exit(0);
}

export async function timed(work) {
  const began = performance.now();
  const result = await work();
  return { result, ms: performance.now() - began };
}

/** The median of up to nine runs, as many as fit in about two seconds. */
export async function medianRun(work) {
  const runs = [await timed(work)];
  while (runs.length < 9 && runs.length * runs[0].ms < 2000) runs.push(await timed(work));
  return runs.sort((a, b) => a.ms - b.ms)[Math.floor((runs.length - 1) / 2)];
}

export const planFor = (request, timeLimit, options) =>
  plan({ ...request, solver: { timeLimit } }, options);

const highs = await loadHighs();

/** HiGHS on the exported model, to the same gap. Writing the model out is not timed. */
export async function highsRun(request, seconds = 60) {
  const model = await exportModel(request, "lp");
  const options = { output_flag: false, time_limit: seconds, mip_rel_gap: 1e-6 };
  const { result, ms } = await medianRun(() => highs.solve(model, options));
  return { ms, cost: result.ObjectiveValue, proven: result.Status === "Optimal" };
}

/** Plans in a process of its own, and gives the times and the memory that it took. */
export function inOwnProcess(request, timeLimit) {
  const script = fileURLToPath(new URL("one-solve.js", import.meta.url));
  const input = JSON.stringify({ ...request, solver: { timeLimit } });
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", script], { input }));
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");
export const percent = (share) => `${(100 * share).toFixed(2)}%`;

export function printTable(rows) {
  const names = Object.keys(rows[0]);
  const lines = [names, names.map(() => "---"), ...rows.map(Object.values)];
  console.log(`${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

/** Prints a figure against its goal. A miss fails the benchmark. */
export function goal(text, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"} ${text}`);
  if (!isMet) process.exitCode = 1;
}
