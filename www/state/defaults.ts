// The defaults that Rust gives. They can be asked for once the module has started, as it has for any work.
import { type Defaults, formDefaults } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { stepsOf, valueAt } from "./paths.ts";

let known: Defaults | undefined;

export function defaults(): Defaults {
  known ??= callNow(formDefaults);
  return known;
}

/** What applies while the setting at `path` is blank, if that is a plain value. */
export function defaultAt<T = number>(path: string): T | undefined {
  const { settings, family, store } = defaults();
  const [group, index] = stepsOf(path);
  const all = group === "families" ? { families: { [`${index}`]: family } } : settings;
  return valueAt({ ...all, inventory: store }, path) as T | undefined;
}
