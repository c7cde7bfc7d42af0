import { ApiWorker } from "../worker/index.ts";

/** A worker that stays ended: work that was waiting on a file or on storage cannot start it again. */
export class SuspendableWorker extends ApiWorker {
  suspended = false;

  override call: ApiWorker["call"] = (name, ...args) =>
    this.suspended ? dropped() : super.call(name, ...args);

  override latest: ApiWorker["latest"] = (lane, name, ...args) =>
    this.suspended ? dropped() : super.latest(lane, name, ...args);
}

function dropped(): never {
  return Promise.reject(new DOMException("The planner is not on a page.", "AbortError")) as never;
}
