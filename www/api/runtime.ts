// The instances of the WebAssembly modules: starts them, and replaces them after a trap.
import startPlanner, { __wbg_reset_state, panicMessage, useWording, type Wording } from "#planner";
import { type EvenkeelError, failure, messageOf } from "./errors.ts";
import { loadModule, type ModuleName, type WasmSource } from "./modules.ts";
import { inWording, wordingNow } from "./wording-now.ts";

/** What wasm-bindgen writes for each module. */
interface Glue {
  default(input: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
  __wbg_reset_state(): void;
  panicMessage?(): string | undefined;
}

/** An instance never gives memory back, so one that has taken more than this is replaced. */
const MOST_IDLE_BYTES = 32_000_000;

const planner: Glue = { default: startPlanner, __wbg_reset_state, panicMessage };
/** Each module's first start, which must not be made twice at once. */
const firstStarts = new Map<Glue, Promise<unknown>>();
let started = false;
/** Setting one makes its formatters anew, so it is set only when it changes. */
let wordingInModule: Wording | undefined;
let lastTrap: EvenkeelError | undefined;

/**
 * Loads the WebAssembly module, from beside this script unless `source` is given.
 * Every other function calls this when it needs to.
 */
export async function init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  await start(planner, await loadModule("evenkeel", source));
  started = true;
}

async function start(glue: Glue, module: WebAssembly.Module): Promise<void> {
  if (!firstStarts.has(glue)) firstStarts.set(glue, glue.default({ module_or_path: module }));
  try {
    await firstStarts.get(glue);
  } catch (error) {
    firstStarts.delete(glue);
    const advice = "Take its script and its .wasm files from one release, and reload the page.";
    throw failure("cannot-load", `Evenkeel cannot start. ${advice} (${messageOf(error)})`);
  }
}

/** Calls into a module that is loaded on first use, and keeps nothing from call to call. */
export async function callAside<T>(name: ModuleName, glue: Glue, work: () => T): Promise<T> {
  const module = await loadModule(name);
  await start(glue, module);
  // Once started, the glue only hands out the present instance.
  const { memory } = await glue.default({ module_or_path: module });
  let trapped = false;
  try {
    return work();
  } catch (error) {
    if (!isTrap(error)) throw error;
    trapped = true;
    throw explainTrap(error, glue);
  } finally {
    if (trapped || memory.buffer.byteLength > MOST_IDLE_BYTES) glue.__wbg_reset_state();
  }
}

/** Calls into the module: at once if it has started, so that later edits to the input are not seen. */
export async function call<T>(work: () => T): Promise<T> {
  const wording = wordingNow();
  if (!started) await init();
  return callWorded(wording, work);
}

/** As `callNow`, for work that gives words. */
export function callWorded<T>(wording: Wording | undefined, work: () => T): T {
  return inWording(wording, () =>
    callNow(() => {
      if (wording !== wordingInModule) {
        // A wording that is refused leaves the module on its default.
        wordingInModule = undefined;
        useWording(wording);
        wordingInModule = wording;
      }
      return work();
    }),
  );
}

/** Calls into the started module. A trap becomes an error, and the module starts afresh. */
export function callNow<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isTrap(error)) throw error;
    lastTrap = explainTrap(error, planner);
    __wbg_reset_state();
    wordingInModule = undefined;
    throw lastTrap;
  }
}

/** As `callNow`, for objects that live in the module from now on and die with it in a trap. */
export function callsUntilTrap(): typeof callNow {
  const earlierTrap = lastTrap;
  return (work) => {
    if (lastTrap !== earlierTrap) throw lastTrap;
    return callNow(work);
  };
}

/** Engines report a full stack or a refused allocation as a RangeError or an InternalError. */
function isTrap(error: unknown): error is Error {
  return error instanceof Error && /^(Runtime|Range|Internal)Error$/.test(error.name);
}

function explainTrap(trap: Error, glue: Glue): EvenkeelError {
  const panic = lastWords(glue);
  if (panic === undefined && /unreachable|alloc|out of memory/i.test(trap.message)) {
    const advice = "Use fewer or longer periods, or offer fewer contracts.";
    return failure("out-of-memory", `Evenkeel ran out of memory. ${advice}`);
  }
  const advice = "Try other settings, and please report this";
  return failure("crashed", `Evenkeel met a fault of its own. ${advice}: ${panic ?? trap.message}`);
}

function lastWords(glue: Glue): string | undefined {
  try {
    return glue.panicMessage?.();
  } catch {
    return undefined;
  }
}
