// Where one piece of work is stored. It never writes over what another tab has stored.

import type { Handover } from "./handover.ts";
import { foldersHere, isOfThisInstall, surplus } from "./retention.ts";
import { type Entry, type LastEdits, randomId, type Shelf } from "./storage.ts";

/** The work at one moment. */
export interface Snapshot extends Pick<Entry, "name" | "periods" | "editedAt"> {
  /** The same object for as long as the data is the same. */
  data: object;
  /** Gives it as the text of a project. */
  write(): Promise<string>;
  lastEdits(): LastEdits;
}

export class Slot {
  /** What was last read or written. */
  entry: Entry | undefined;
  /** The `data` of the work that is stored there. */
  data: object | undefined;
  /** Whether that may be written over. */
  isOwn = false;
  /** The stored work that this carries on or replaces, which its first write marks as superseded. */
  follows: Slot | undefined;

  /** The work that is to be written next. */
  latest: Snapshot | undefined;
  /** The id that it takes where it may not write over `entry`. */
  #nextId = randomId();

  /** Work that was opened from `entry`. */
  static at(entry: Entry, isOwn: boolean): Slot {
    return Object.assign(new Slot(), { entry, isOwn });
  }

  /** The entry as it is now stored, unless another tab has changed or erased it. */
  intactIn(entries: Entry[]): Entry | undefined {
    return entries.find(
      ({ id, revision }) => id === this.entry?.id && revision === this.entry.revision,
    );
  }

  /** Gives the new entry, for `settle` once the write has gone through. */
  async write(shelf: Shelf, key: string, snapshot: Snapshot, project: string): Promise<Entry> {
    const entries = await shelf.entries();
    const present = this.intactIn(entries);
    const { name, periods, editedAt } = snapshot;
    const entry: Entry = {
      key,
      id: present && this.isOwn ? present.id : this.#nextId,
      revision: randomId(),
      name,
      periods,
      size: project.length,
      editedAt,
      folders: foldersHere(),
      superseded: false,
    };
    shelf.write({ entry, project });
    const earlier = this.follows?.intactIn(entries);
    if (earlier && isOfThisInstall(earlier)) shelf.describe({ ...earlier, superseded: true });
    return entry;
  }

  settle(entry: Entry, { data }: Snapshot): void {
    [this.entry, this.data, this.isOwn, this.follows] = [entry, data, true, undefined];
    this.#nextId = randomId();
  }

  /** Whether the planner has changed the work since it was stored. */
  get isBehind(): boolean {
    return !!this.latest && this.latest.editedAt !== this.entry?.editedAt;
  }

  /** Whether the latest work has the data that is stored, so that its edits alone complete it. */
  get holdsItsData(): boolean {
    return !!this.entry && this.latest?.data === this.data;
  }

  /** What a closing tab must leave behind, if there is anything that it can. */
  handover(): Handover | undefined {
    if (!this.entry || !this.latest || !this.isBehind || !this.holdsItsData) return undefined;
    const { key, id: base } = this.entry;
    const { name, periods, editedAt, lastEdits } = this.latest;
    const id = this.isOwn ? base : this.#nextId;
    const folders = foldersHere();
    return { base, entry: { key, id, name, periods, editedAt, folders, lastEdits: lastEdits() } };
  }
}

/** Erases what this install has stored past the limits, but never `spared`. */
export async function prune(shelf: Shelf, spared: Entry): Promise<void> {
  const own = (await shelf.entries()).filter(isOfThisInstall);
  for (const entry of surplus(own)) if (entry.id !== spared.id) shelf.erase(entry);
}
