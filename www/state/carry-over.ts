// Puts new data under the planner's work. Rust decides which of the settings still apply.
import { formForNewData, type Presets, type Series } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { clockIn } from "./clock.ts";
import { withPer, withUsualPer } from "./counting.ts";
import { keepingTypedVolumes } from "./edits.ts";
import { formOf, withForm, withLotsForKept } from "./form.ts";
import { remergeOf } from "./merging.ts";
import { isToCome } from "./outlook.ts";
import { withVolumes } from "./rulings.ts";
import { isSame } from "./sameness.ts";
import { aheadOf, type Dataset, isCut, NO_FUTURES, type Work } from "./work.ts";

/** What became of the planner's settings, by their paths. */
export interface Carried {
  /** They do not apply to the new data. */
  dropped: string[];
  /** They are for one period, and a period now has another length. */
  doubtful: string[];
  /** They counted by the period and now count by the hour, or the reverse. */
  recounted: string[];
  /** They were converted by a period's usual length, though periods differ. */
  averaged: string[];
  /** They are so much in each period, and were scaled as periods were merged. */
  scaled: string[];
}

/** Work on `data` with the opening preset's settings and nothing of the planner's. */
export function freshWork(data: Dataset, presets: Presets): Work {
  const opening = presets.presets.find(({ name }) => name === presets.opening);
  const work = blankWork(data, presets, presets.opening);
  return withUsualPer({ ...work, settings: opening?.settings ?? {} });
}

/** Work on `data` with no settings at all, for those of a sample or a project. */
export function blankWork(data: Dataset, presets: Presets, preset?: string): Work {
  return {
    data,
    presets,
    preset,
    settings: {},
    edited: [],
    refused: {},
    unread: {},
    aside: { offers: [] },
    futures: data.scenarios ? { ...NO_FUTURES, from: "given" } : NO_FUTURES,
    holidays: [],
    rulings: [],
  };
}

/** Work on `data` with the settings of `earlier` that still apply. */
export function carryOver(
  earlier: Work,
  data: Dataset,
  presets: Presets,
): { work: Work } & Partial<Carried> {
  const before = keepingTypedVolumes(earlier);
  // A host gives its data again on each visit, and the remembered work must stand as it was.
  if (isSame(contentOf(before.data), contentOf(data)))
    return { work: { ...before, data, presets } };
  const { from, columns, weights } = before.futures;
  const model = before.presets.presets.find(({ name }) => name === before.preset);
  const sameSeries = isSameSeries(before.data, data);
  const ahead = aheadOf(before);
  const change = {
    old: seriesOf(before.data),
    new: seriesOf(data),
    sameSeries,
    remerge: sameSeries ? remergeOf(before, data) : undefined,
    volumes: before.rulings.map(({ volume }) => volume ?? 0),
    // A sample's model was chosen for that sample.
    model: before.data.summary ? undefined : model?.name,
    oldOpening: before.presets.opening,
    newOpening: presets.opening,
    models: presets.presets.map(({ name, settings }) => ({ name, settings })),
    scenarioColumns: from === "columns" ? columns : [],
    isToCome: isToCome(data.times?.at(-1) ?? ""),
    cutsHistory: isCut(from),
    ahead: ahead && ([ahead.from, ahead.to] as [string, string]),
  };
  const [old, now] = [new Float64Array(before.data.values), new Float64Array(data.values)];
  const {
    revised,
    model: preset,
    dropped,
    doubtful,
    recounted,
    scaled,
    volumes,
    keepsScenarios,
    keepsVolumes,
  } = callNow(() => formForNewData(formOf(before), change, old, now));

  const work = { ...withForm(before, revised), data, presets, preset };
  // Dates that are not in use were chosen for the other workload, and are no good offer for this one.
  if (!ahead && !sameSeries) work.futures = { ...work.futures, ahead: undefined };
  if (from === "given" || !keepsScenarios) {
    work.futures = {
      ...blankWork(data, presets).futures,
      ahead: work.futures.ahead,
      weights: from === "given" ? {} : weights,
    };
    if (ahead) dropped.push("ahead");
    else if (from !== "given" || Object.keys(weights).length > 0) dropped.push("scenarios");
  }
  if (work.rulings.some(({ volume }, at) => volume && volume !== volumes[at])) {
    work.rulings = withVolumes(work.rulings, volumes);
    scaled.push("keep");
  }
  const struck = work.rulings.filter(({ volume }) => volume === undefined);
  if (!keepsVolumes && struck.length < work.rulings.length) {
    work.rulings = struck;
    dropped.push("keep");
  }
  const carried = { work: withLotsForKept(work), dropped, doubtful, scaled };
  const converted = data.file?.convertedTo;
  if (!converted) return { ...carried, recounted };
  return { ...carried, work: withPer(carried.work, converted, true).work };
}

function contentOf({ values, times, unit, scenarios, file }: Dataset): unknown[] {
  return [values, times, unit, scenarios, file?.read.reading.numericColumns];
}

function seriesOf(data: Dataset): Series {
  const { unit, file, times } = data;
  const columns = file?.read.reading.numericColumns ?? [];
  return { clock: clockIn(data), last: times?.at(-1), unit, columns };
}

/** Whether the same file is read in the same way, but for its dates and its merging. */
function isSameSeries({ file: one }: Dataset, { file: other }: Dataset): boolean {
  if (!one || one.source.bytes !== other?.source.bytes) return false;
  const [first, second] = [one, other].map(({ source }) =>
    JSON.stringify({ ...source.options, from: undefined, to: undefined, merge: undefined }),
  );
  return first === second;
}
