// Projects in IndexedDB, which unlike localStorage has room for a year of data. A host's key holds
// several, each with an entry that describes it. The first release kept one, under the bare key.

const STORE = "projects";
/** The id of the project under the bare key, which is read and never written. */
const BARE = "bare";

/** Describes a stored project. Browsers hold these: add to it, and change nothing. */
export interface Entry {
  key: string;
  id: string;
  /** New with each write, so that a writer can tell whether another came between. */
  revision: string;
  name: string;
  periods: number;
  /** In characters. */
  size: number;
  /** When the planner last changed it, in milliseconds since 1970. It is 0 if that is not known. */
  editedAt: number;
  /** The folders of the script and of the page that stored it, if they are known. */
  folders?: { script: string; page: string };
  /** Whether it was carried on, or replaced, under another id. */
  superseded: boolean;
  /** What was entered after the project was written, by a tab that closed before it could write again. */
  lastEdits?: LastEdits;
}

/** A request without its data, and the `page` part of a project. */
export interface LastEdits {
  settings: unknown;
  page: unknown;
}

export interface Stored {
  entry: Entry;
  project: string;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** The projects under one key, within one transaction. */
export class Shelf {
  constructor(
    private readonly store: IDBObjectStore,
    private readonly key: string,
  ) {}

  /** The latest first. */
  async entries(): Promise<Entry[]> {
    const { store, key } = this;
    const all = IDBKeyRange.bound(["entry", key], ["entry", key, []]);
    const entries: Entry[] = await settled(store.getAll(all));
    if (await settled(store.count(key))) {
      const unknown = { revision: "", name: "", periods: 0, size: 0, editedAt: 0 };
      entries.push({ key, id: BARE, ...unknown, superseded: false });
    }
    return entries.sort((one, other) => other.editedAt - one.editedAt);
  }

  async read(entry: Entry): Promise<Stored> {
    return { entry, project: String(await settled(this.store.get(this.#placeOf(entry)))) };
  }

  write({ entry, project }: Stored): void {
    this.store.put(project, this.#placeOf(entry));
    this.describe(entry);
  }

  describe(entry: Entry): void {
    if (entry.id !== BARE) this.store.put(entry, ["entry", this.key, entry.id]);
  }

  erase(entry: Entry): void {
    this.store.delete(this.#placeOf(entry));
    this.store.delete(["entry", this.key, entry.id]);
  }

  #placeOf({ id }: Entry): IDBValidKey {
    return id === BARE ? this.key : ["project", this.key, id];
  }
}

/** Does all of `work` or none. Rejects where storage is refused, as in a sandboxed frame, or full. */
export async function onShelf<T>(key: string, work: (shelf: Shelf) => Promise<T>): Promise<T> {
  // A later version would lock out a tab or an install that still runs the first release.
  const opening = indexedDB.open("evenkeel", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening);
  try {
    const transaction = database.transaction(STORE, "readwrite");
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const working = work(new Shelf(transaction.objectStore(STORE), key));
    const [result] = await Promise.all([working, committed]).catch((error: unknown) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    return result;
  } finally {
    database.close();
  }
}
