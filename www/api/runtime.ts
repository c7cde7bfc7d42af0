// The one instance of the WebAssembly module: starts it, and replaces it after a trap.
import instantiate, { __wbg_reset_state, panicMessage } from "#wasm";
import { type EvenkeelError, failure, messageOf } from "./errors.ts";
import { loadModule, type WasmSource } from "./modules.ts";

let starting: Promise<void> | undefined;
let started = false;
let lastTrap: EvenkeelError | undefined;

/**
 * Loads the WebAssembly module, from beside this script unless `source` is given.
 * Every other function calls this when it needs to.
 */
export async function init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  starting ??= start(source).catch((error: unknown) => {
    starting = undefined;
    throw error;
  });
  return starting;
}

async function start(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  const module = await loadModule("evenkeel", source);
  await instantiate({ module_or_path: module }).catch((error: unknown) => {
    const advice = "Take its script and its .wasm file from one release, and reload the page.";
    throw failure("cannot-load", `Evenkeel cannot start. ${advice} (${messageOf(error)})`);
  });
  started = true;
}

/** Calls into the module: at once if it has started, so that later edits to the input are not seen. */
export async function call<T>(work: () => T): Promise<T> {
  if (!started) await init();
  return callNow(work);
}

/** Calls into the started module. A trap becomes an error, and the module starts afresh. */
export function callNow<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isTrap(error)) throw error;
    lastTrap = explainTrap(error);
    __wbg_reset_state();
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

function explainTrap(trap: Error): EvenkeelError {
  const panic = lastWords();
  if (panic === undefined && /unreachable|alloc|out of memory/i.test(trap.message)) {
    const advice = "Merge the periods into longer ones, or offer fewer contracts.";
    return failure("out-of-memory", `Evenkeel ran out of memory. ${advice}`);
  }
  const advice = "Try other settings, and please report this";
  return failure("crashed", `Evenkeel met a fault of its own. ${advice}: ${panic ?? trap.message}`);
}

function lastWords(): string | undefined {
  try {
    return panicMessage();
  } catch {
    return undefined;
  }
}
