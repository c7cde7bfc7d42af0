// A closing tab has no time for IndexedDB. It leaves its last edits in localStorage, which writes at
// once, and whichever tab next uses the shelf files them with the project that they belong to.
import { type Entry, randomId, type Shelf } from "./storage.ts";

/** Browsers hold these: add to it, and change nothing. */
export interface Handover {
  /** The id of the stored project whose data the edits are for. */
  base: string;
  /** What the entry is to say. Where its id is a new one, it gets a copy of that project. */
  entry: Omit<Entry, "revision" | "size" | "superseded">;
}

/** What this page has left. It may yet finish its own save, so it does not file these. */
const leftHere = new Set<string>();

function prefixOf(key: string): string {
  return `evenkeel edits ${JSON.stringify(key)} `;
}

/** Gives the function that takes it back, unless the browser refuses it. */
export function leave(handover: Handover): (() => void) | undefined {
  const name = prefixOf(handover.entry.key) + handover.entry.id;
  try {
    localStorage.setItem(name, JSON.stringify(handover));
  } catch {
    return undefined;
  }
  leftHere.add(name);
  return () => {
    localStorage.removeItem(name);
    leftHere.delete(name);
  };
}

/** Files what other pages left. Gives the function that clears it away, once the shelf has it for good. */
export async function fileHandovers(shelf: Shelf, key: string): Promise<() => void> {
  const left = leftUnder(key);
  for (const handover of left.values()) await file(shelf, handover);
  return () => {
    for (const name of left.keys()) localStorage.removeItem(name);
  };
}

function leftUnder(key: string): Map<string, Handover> {
  try {
    const all = Object.entries<string>(localStorage);
    const left = all.filter(([name]) => name.startsWith(prefixOf(key)) && !leftHere.has(name));
    return new Map(left.map(([name, text]) => [name, JSON.parse(text)]));
  } catch {
    return new Map();
  }
}

async function file(shelf: Shelf, handover: Handover): Promise<void> {
  const entries = await shelf.entries();
  const [own, base] = [handover.entry.id, handover.base].map((wanted) =>
    entries.find(({ id }) => id === wanted),
  );
  const entry = { ...handover.entry, revision: randomId(), superseded: false };
  if (own) {
    if (own.editedAt < entry.editedAt) shelf.describe({ ...entry, size: own.size });
  } else if (base) {
    const { project } = await shelf.read(base);
    shelf.write({ entry: { ...entry, size: project.length }, project });
  }
}
