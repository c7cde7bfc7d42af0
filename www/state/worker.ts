import { ApiWorker } from "../worker/index.ts";

/** A worker that stays ended: work that was waiting on a file or on storage cannot start it again. */
export class SuspendableWorker extends ApiWorker {
  suspended = false;

  override call: ApiWorker["call"] = (name, ...args) =>
    this.suspended ? dropped() : super.call(name, ...args);

  override latest: ApiWorker["latest"] = (lane, name, ...args) =>
    this.suspended ? dropped() : super.latest(lane, name, ...args);

  /** Makes a call whose fields go by the labels of `group`, since others have the same names. */
  labelledAs<T>(group: string, ask: () => T): T {
    const usual = this.wording;
    const labels = { ...usual?.labels };
    for (const [key, label] of Object.entries(labels))
      if (key.startsWith(`${group}.`)) labels[key.slice(group.length + 1)] = label;
    this.wording = usual && { ...usual, labels };
    try {
      return ask();
    } finally {
      this.wording = usual;
    }
  }
}

function dropped(): never {
  return Promise.reject(new DOMException("The planner is not on a page.", "AbortError")) as never;
}
