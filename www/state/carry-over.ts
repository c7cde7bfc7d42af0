// Decides which of the planner's settings still apply to new data.
import type { Presets } from "#wasm";
import { keepingTypedVolumes, withModel } from "./edits.ts";
import { isGroup, stepsOf, valueAt, withValueAt } from "./paths.ts";
import { type Dataset, familiesOf, isLink, NO_FUTURES, type Settings, type Work } from "./work.ts";

/** Measured in the workload's unit, so meaningless for a workload of another size. */
const AMOUNTS =
  /^(target|minVolume|maxVolume|lotSize|capacity|opening|closing|buyLimit|sellLimit)$/;
/** Counted in the horizon's periods or slots. */
const OF_THE_HORIZON = /^(slots|slotPeriods|sequencies)$/;
const TERMS =
  /^(fixedCost|m(in|ax)Volume|rampPeriods|direction|(out|in)sourcePrice|lotSize|maxContracts)$/;

/** Work on `data` with a preset's settings and nothing of the planner's. */
export function freshWork(data: Dataset, presets: Presets, preset: string = presets.opening): Work {
  const futures = data.scenarios ? { ...NO_FUTURES, from: "given" as const } : NO_FUTURES;
  const blank = { data, presets, preset, settings: {}, edited: [], futures, rulings: [] };
  return withModel(
    blank,
    preset,
    presets.presets.find(({ name }) => name === preset)?.settings ?? {},
  );
}

/** Work on `data` with the settings of `before` that still apply, and the paths of the others. */
export function carryOver(
  before: Work,
  data: Dataset,
  presets: Presets,
): { work: Work; dropped: string[] } {
  const sameKind = before.presets.opening === presets.opening;
  const stillOffered = presets.presets.some(({ name }) => name === before.preset);
  const work = freshWork(data, presets, sameKind && stillOffered ? before.preset : undefined);
  const { low, high } = data.extent;
  const sameSize = low <= before.data.extent.high && before.data.extent.low <= high;
  const sameHorizon =
    before.data.values.length === data.values.length && before.data.times?.[0] === data.times?.[0];
  const hasColumn = (column: string): boolean =>
    !!data.file?.read.reading.numericColumns.includes(column);

  const applies = (key: string, value: unknown): boolean => {
    if (value === undefined || value === null) return true;
    if (isLink(value)) return hasColumn(value.column);
    if (key === "hours" || key === "block" || value === "calendar") return !!data.times;
    if (isGroup(value)) return Object.entries(value).every(([inner, part]) => applies(inner, part));
    if (OF_THE_HORIZON.test(key) || (Array.isArray(value) && key !== "holidays"))
      return sameHorizon;
    if (key === "unit") return sameSize && data.unit === before.data.unit;
    return sameSize || !AMOUNTS.test(key) || value === "free";
  };
  const hasPlace = (settings: Settings, path: string): boolean => {
    const [group, index, key = ""] = stepsOf(path);
    if (group === "inventory") return index === undefined || !!settings.inventory;
    if (group !== "families") return true;
    if (index === undefined) return sameKind || presets.opening !== "calendar";
    const [old, now] = [before.settings, settings].map((all) => familiesOf(all)[Number(index)]);
    return !!now && (now.kind === old?.kind || TERMS.test(key));
  };

  const dropped: string[] = [];
  for (const path of before.edited) {
    const value = valueAt(before.settings, path);
    if (hasPlace(work.settings, path) && applies(stepsOf(path).at(-1) ?? "", value)) {
      work.settings = withValueAt(work.settings, path, value);
      work.edited.push(path);
    } else if (value !== undefined) dropped.push(path);
  }

  const { futures, rulings } = keepingTypedVolumes(before);
  if (futures.from !== "none" && futures.from !== "given") {
    if (futures.from === "columns" ? futures.columns.every(hasColumn) : data.times)
      work.futures = futures;
    else dropped.push("scenarios");
  }
  if (sameSize) work.rulings = rulings;
  else if (rulings.length > 0) dropped.push("keep");
  return { work, dropped };
}
