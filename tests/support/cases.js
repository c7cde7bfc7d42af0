// The corpus's solved cases and real series.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readWorkload } from "../../dist/evenkeel.js";
import { CORPUS } from "./paths.js";

/** A file of `cases/` by its name, such as `optima`; empty without the corpus. */
export const solvedCases = (name) =>
  CORPUS ? JSON.parse(readFileSync(join(CORPUS, "cases", `${name}.json`), "utf8")) : [];

/** The cases of the trades' terms. */
export const tradeCases = () => solvedCases("trades");

/** A file of the corpus, as the workload and times of a request. */
export async function realSeries(file, options) {
  const { values, times } = await readWorkload(readFileSync(join(CORPUS, "data", file)), options);
  return { workload: values, times };
}

export const isClose = (a, b, share = 2e-6) =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
