// gzip finds a repeat only within the last 32 kB, so a module is smaller if like functions lie together.
import { functionBodies, withFunctionNames } from "./wasm-sections.ts";

// These four gave the smallest planner module of a dozen tries, which were all within 1.2%.
/** Functions are compared by their runs of so many bytes. */
const RUN_BYTES = 6;
/** How much of the code already placed the next function should be like. */
const WINDOW_BYTES = 24_000;
/** A run that is in more functions than this is near at hand anyway. */
const MOST_HOLDERS = 200;
/** Keeps a tiny function from being taken for its one shared run. */
const DAMPING = 30;

interface Code {
  index: number;
  bytes: number;
  runs: Run[];
  /** The weight of all its shared runs, and of those that are in the window. */
  shared: number;
  inWindow: number;
}

interface Run {
  holders: Code[];
  /** How many of its holders are in the window. */
  inWindow: number;
}

/** The module with its functions named by their best place, for `--reorder-functions-by-name`. */
export function namedByPlace(module: Buffer): Buffer {
  const names: string[] = [];
  for (const [place, { index }] of inOrder(compared(functionBodies(module))).entries()) {
    names[index] = `f${String(place).padStart(7, "0")}`;
  }
  return withFunctionNames(module, names);
}

function compared(bodies: Buffer[]): Code[] {
  const runs = new Map<number, Run>();
  const all = bodies.map((body, index) => {
    const code: Code = { index, bytes: body.length, runs: [], shared: 0, inWindow: 0 };
    for (let at = 0; at + RUN_BYTES <= body.length; at++) {
      const key = body.readUIntLE(at, RUN_BYTES);
      const run = runs.get(key) ?? { holders: [], inWindow: 0 };
      if (run.holders.length === 0) runs.set(key, run);
      if (run.holders.at(-1) !== code) run.holders.push(code);
    }
    return code;
  });
  for (const run of runs.values()) {
    if (run.holders.length < 2 || run.holders.length > MOST_HOLDERS) continue;
    for (const code of run.holders) {
      code.runs.push(run);
      code.shared += weightOf(run);
    }
  }
  return all;
}

/** Greedily: next comes the function that has most of its shared runs in the window. */
function inOrder(all: Code[]): Code[] {
  const likeness = (code: Code): number => code.inWindow / (code.shared + DAMPING);
  const [left, placed, window] = [[...all], [] as Code[], [] as Code[]];
  let windowBytes = 0;
  while (left.length > 0) {
    const next = left.reduce((best, code) => (likeness(code) > likeness(best) ? code : best));
    left.splice(left.indexOf(next), 1);
    placed.push(next);
    window.push(next);
    windowBytes += next.bytes;
    move(next, 1);
    while (windowBytes > WINDOW_BYTES && window.length > 1) {
      const oldest = window.shift() as Code;
      windowBytes -= oldest.bytes;
      move(oldest, -1);
    }
  }
  return placed;
}

/** Into the window, or out of it. */
function move(code: Code, way: 1 | -1): void {
  for (const run of code.runs) {
    const wasIn = run.inWindow > 0;
    run.inWindow += way;
    if (wasIn === run.inWindow > 0) continue;
    const change = way * weightOf(run);
    for (const holder of run.holders) holder.inWindow += change;
  }
}

/** A rare run says more about where a function belongs. */
function weightOf(run: Run): number {
  return 1 / Math.sqrt(run.holders.length);
}
