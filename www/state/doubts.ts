// What may make a plan's figures wrong. Rust decides, from the request and how it came about.
import { type Costing, type Doubt, doubtsOf, type Wording } from "#wasm";
import { callWorded } from "../api/runtime.ts";
import { withoutData } from "./costing.ts";
import { doubtAboutPer } from "./counting.ts";
import { suitedMerge } from "./merging.ts";
import type { Answer } from "./solver.ts";
import { usualSeconds } from "./units.ts";
import { aheadOf, isCut } from "./work.ts";

export function doubtsAbout(
  wording: Wording,
  { work, request, unevenShapes }: Answer,
  { measure }: Costing,
): Doubt[] {
  const { data, futures } = work;
  const grounds = {
    isMoney: measure === "money",
    isPerOpen: !!doubtAboutPer(work),
    seconds: usualSeconds(data),
    mergedBy: data.file?.source.options.merge?.by,
    suitedMerge: suitedMerge(work),
    cut: isCut(futures.from) && data.times ? futures.from : undefined,
    growth: aheadOf(work)?.growth,
    unevenShapes,
  };
  return callWorded(wording, () => doubtsOf(withoutData(request), grounds));
}
