// Where one piece of work is stored. It never writes over what another tab has stored.
import { foldersHere, isOfThisInstall, surplus } from "./retention.ts";
import type { Entry, Shelf } from "./storage.ts";

/** The work at one moment. */
export interface Snapshot extends Pick<Entry, "name" | "periods" | "editedAt"> {
  /** Gives it as the text of a project. */
  write(): Promise<string>;
}

export class Slot {
  /** What was last read or written. */
  entry: Entry | undefined;
  /** Whether that may be written over. */
  isOwn = false;
  /** The stored work that this carries on or replaces, which its first write marks as superseded. */
  follows: Slot | undefined;

  /** The work that is to be written next. */
  latest: Snapshot | undefined;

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
      id: present && this.isOwn ? present.id : randomId(),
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

  settle(entry: Entry): void {
    [this.entry, this.isOwn, this.follows] = [entry, true, undefined];
  }
}

/** Erases what this install has stored past the limits, but never `spared`. */
export async function prune(shelf: Shelf, spared: Entry): Promise<void> {
  const own = (await shelf.entries()).filter(isOfThisInstall);
  for (const entry of surplus(own)) if (entry.id !== spared.id) shelf.erase(entry);
}

/** `crypto.randomUUID` is missing on plain HTTP. */
function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}
