// Rates merge by their mean, and amounts by their sum.
import type { Merge, MergeBy, Remerge } from "#wasm";
import { isPerChosen, perOf } from "./counting.ts";
import { isSame } from "./sameness.ts";
import { formsOf, usualSeconds } from "./units.ts";
import { type Dataset, unitOf, type Work } from "./work.ts";

/** The way that suits the file, where it is known which of the two it holds. */
export function suitedMerge(work: Work): MergeBy | undefined {
  const converted = work.data.file?.convertedTo;
  if (converted) return converted === "hour" ? "sum" : "mean";
  const { isRate, isAmount } = formsOf(unitOf(work));
  if (perOf(work) === "hour" || isRate) return "mean";
  return isAmount || isPerChosen(work) ? "sum" : undefined;
}

/** The merge that the work should have, if it has the other. */
export function betterMerge(work: Work): Merge | undefined {
  const merge = work.data.file?.source.options.merge;
  const by = merge && suitedMerge(work);
  return by && by !== merge.by ? { ...merge, by } : undefined;
}

/** The merge with which the file must be read again before `work` is planned. */
export function mergeToFollow(work: Work): Merge | undefined {
  return work.data.file?.source.mergeFollows ? betterMerge(work) : undefined;
}

/** How the periods of the work's own series are merged in `data`, if that differs. */
export function remergeOf(work: Work, data: Dataset): Remerge | undefined {
  if (isSame(work.data.file?.source.options.merge, data.file?.source.options.merge))
    return undefined;
  return {
    oldSeconds: secondsSummed(work.data),
    newSeconds: secondsSummed(data),
    unitNamesATime: formsOf(unitOf(work)).namesATime,
  };
}

function secondsSummed(data: Dataset): number {
  const { convertedTo, source, read } = data.file ?? {};
  const isSum = convertedTo ? convertedTo === "period" : source?.options.merge?.by === "sum";
  return isSum ? usualSeconds(data) : (read?.reading.period?.seconds ?? 0);
}
