// The API in a reader's own forms for numbers and dates.
import type { Wording } from "#wasm";
import * as exports from "./exports.ts";
import * as holidays from "./holidays.ts";
import * as reading from "./import.ts";
import * as planning from "./planning.ts";
import * as project from "./project.ts";
import * as samples from "./samples.ts";
import * as trades from "./trades.ts";
import { inWording } from "./wording-now.ts";

export type { Wording };

const FUNCTIONS = {
  ...reading,
  ...planning,
  ...exports,
  ...project,
  ...samples,
  ...holidays,
  ...trades,
};

/** Every function of the API but `init` and `withWording`. */
export type WordedApi = typeof FUNCTIONS;

/** The same functions, whose contracts, notices, errors and assumptions are in this wording. */
export function withWording(wording: Wording): WordedApi {
  // A copy, so that later edits to it are not seen.
  const own = structuredClone(wording);
  const worded = Object.entries(FUNCTIONS).map(([name, run]) => [
    name,
    (...args: unknown[]) => inWording(own, () => Reflect.apply(run, undefined, args)),
  ]);
  return Object.fromEntries(worded);
}
