import type { Sample } from "#wasm";
import * as wasm from "#wasm";
import { call } from "./runtime.ts";

export type { Sample };

/** Generated workloads with settings that suit them, the shortest first. */
export function samples(): Promise<Sample[]> {
  return call(() => wasm.samples());
}
