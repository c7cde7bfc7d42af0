// The `page` part of a project: where the request's values came from, and what it cannot hold.
import { type Aside, checkedForm, type Per } from "#wasm";
import { callNow } from "../api/runtime.ts";
import type { Unfinished } from "./form.ts";
import type { Links } from "./links.ts";
import { isGroup, valueAt } from "./paths.ts";
import type { Futures, Periods, Ruling, Trial } from "./work.ts";

/** Saved in users' files: add to it, and change nothing. */
export interface PageNotes {
  preset: string | undefined;
  /** What a sample shows. */
  summary: string | undefined;
  edited: string[];
  links: Links;
  /** Its weights go by the scenario's index in the request. They count only without `weights`. */
  futures: Futures;
  /** By the scenario's key. */
  weights: Futures["weights"];
  holidays: string[];
  /** By path, the list that was entered, or null for a blank, where the request holds something else. */
  asEntered: Record<string, number[] | null>;
  rulings: Ruling[];
  trial: Trial | undefined;
  unfinished: Unfinished;
  aside: Aside;
  /** Whether the planner typed the unit, which otherwise comes with the data. */
  ownUnit: boolean;
  /** The workload that the scenarios were made of, where no file holds it. */
  uncut: Periods | undefined;
  /** What the file's values were turned into: a rate by the hour, or amounts by the period. */
  convertedTo: Per | undefined;
  /** Whether the way of merging follows the kind of the workload, since nobody chose it. */
  mergeFollows: boolean | undefined;
}

type Test = (value: unknown) => boolean;

const is =
  (type: string): Test =>
  (value) =>
    typeof value === type;
const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const tableOf =
  (test: Test): Test =>
  (value) =>
    isGroup(value) && Object.values(value).every(test);
const having =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isGroup(value) && Object.entries(tests).every(([key, test]) => test(valueAt(value, key)));

function isAside(aside: unknown): boolean {
  const settings = { values: {}, edited: [], links: {}, unfinished: {} };
  try {
    return !!callNow(() => checkedForm({ settings, aside }));
  } catch {
    return false;
  }
}

const [text, number] = [is("string"), is("number")];
const rulings = listOf(having({ id: text, when: maybe(text), volume: maybe(number) }));

const TESTS: Record<keyof PageNotes, Test> = {
  preset: text,
  summary: text,
  edited: listOf(text),
  links: tableOf(text),
  futures: having({
    from: (from) => /^(none|given|columns|week|year|ahead)$/.test(`${from}`),
    ahead: maybe(having({ from: text, to: text, growth: number })),
    columns: listOf(text),
    weights: tableOf(number),
  }),
  weights: tableOf(number),
  holidays: listOf(text),
  asEntered: tableOf((value) => value === null || listOf(number)(value)),
  rulings,
  trial: having({
    signings: listOf(having({ id: text, volume: number })),
    typed: rulings,
    costBefore: number,
  }),
  unfinished: tableOf(having({ text: maybe(text), value: maybe(number) })),
  aside: isAside,
  ownUnit: is("boolean"),
  uncut: having({ workload: listOf(number), times: listOf(text) }),
  convertedTo: (per) => per === "hour" || per === "period",
  mergeFollows: is("boolean"),
};

/** The notes that are sound. The request alone is a whole project, so any other is done without. */
export function readNotes(page: unknown): Partial<PageNotes> {
  const sound = Object.entries(TESTS).filter(([key, test]) => test(valueAt(page, key)));
  return Object.fromEntries(sound.map(([key]) => [key, valueAt(page, key)]));
}
