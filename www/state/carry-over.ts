// Puts new data under the planner's work. Rust decides which of the settings still apply.
import { formForNewData, type Presets, type Series } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { clockIn } from "./clock.ts";
import { keepingTypedVolumes } from "./edits.ts";
import { formOf, withForm } from "./form.ts";
import { type Dataset, isCut, NO_FUTURES, type Work } from "./work.ts";

/** What became of the planner's settings, by their paths. */
export interface Carried {
  /** They do not apply to the new data. */
  dropped: string[];
  /** They are for one period, and a period now has another length. */
  doubtful: string[];
}

/** Work on `data` with a preset's settings and nothing of the planner's. */
export function freshWork(data: Dataset, presets: Presets, preset: string = presets.opening): Work {
  return {
    data,
    presets,
    preset,
    settings: presets.presets.find(({ name }) => name === preset)?.settings ?? {},
    edited: [],
    refused: {},
    unread: {},
    aside: { offers: [] },
    futures: data.scenarios ? { ...NO_FUTURES, from: "given" } : NO_FUTURES,
    rulings: [],
  };
}

/** Work on `data` with the settings of `earlier` that still apply. */
export function carryOver(
  earlier: Work,
  data: Dataset,
  presets: Presets,
): { work: Work } & Carried {
  const before = keepingTypedVolumes(earlier);
  const { from, columns, weights } = before.futures;
  const change = {
    old: seriesOf(before.data),
    new: seriesOf(data),
    sameSeries: isSameSeries(before.data, data),
    model: before.presets.presets.find(({ name }) => name === before.preset)?.name,
    oldOpening: before.presets.opening,
    newOpening: presets.opening,
    models: presets.presets.map(({ name, settings }) => ({ name, settings })),
    scenarioColumns: from === "columns" ? columns : [],
    cutsHistory: isCut(from),
  };
  const [old, now] = [new Float64Array(before.data.values), new Float64Array(data.values)];
  const { revised, model, dropped, doubtful, keepsScenarios, keepsVolumes } = callNow(() =>
    formForNewData(formOf(before), change, old, now),
  );

  const work = { ...withForm(before, revised), data, presets, preset: model };
  if (from === "given" || !keepsScenarios) {
    work.futures = {
      ...freshWork(data, presets).futures,
      weights: from === "given" ? {} : weights,
    };
    if (from !== "given" || Object.keys(weights).length > 0) dropped.push("scenarios");
  }
  const struck = work.rulings.filter(({ volume }) => volume === undefined);
  if (!keepsVolumes && struck.length < work.rulings.length) {
    work.rulings = struck;
    dropped.push("keep");
  }
  return { work, dropped, doubtful };
}

function seriesOf(data: Dataset): Series {
  const { unit, file } = data;
  return { clock: clockIn(data), unit, columns: file?.read.reading.numericColumns ?? [] };
}

/** Whether the same file is read in the same way, but for its dates. */
function isSameSeries({ file: one }: Dataset, { file: other }: Dataset): boolean {
  if (!one || one.source.bytes !== other?.source.bytes) return false;
  const [first, second] = [one, other].map(({ source }) =>
    JSON.stringify({ ...source.options, from: undefined, to: undefined }),
  );
  return first === second;
}
