// Remembers the work in the browser, as a project, where the host has asked for that.
// Each tab writes to a slot of its own, and the work of other tabs is listed beside it.
import { Observable } from "../observable.ts";
import { readBookmark, writeBookmark } from "./bookmark.ts";
import { fileHandovers, leave } from "./handover.ts";
import { isOfThisInstall } from "./retention.ts";
import { prune, Slot, type Snapshot } from "./slot.ts";
import { type Entry, onShelf, type Shelf, type Stored } from "./storage.ts";

/** Writing a project copies all its data, so the longer it is, the more changes a save waits for. */
const CHARACTERS_A_MILLISECOND = 5000;
const LONGEST_WAIT_MILLISECONDS = 2000;

/** Shared, so that an element that takes another's place reads what that one wrote last. */
let queue: Promise<unknown> = Promise.resolve();

function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const result = queue.then(task);
  queue = result.catch(() => {});
  return result;
}

export class Keeper extends Observable {
  /** Whether there is anything of the planner's to keep. An untouched sample is not. */
  wanted = false;
  state: "empty" | "saving" | "kept" | "refused" = "empty";
  /** Why the latest changes are not stored. */
  failure: Error | undefined;
  /** Whether the planner has heard enough of that, until a save succeeds. */
  isFailureDismissed = false;

  #key: string | undefined;
  #entries: Entry[] = [];
  #slot = new Slot();
  #editedAt = 0;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #waiting: (() => Promise<void>) | undefined;
  #unwritten = 0;
  #listening: AbortController | undefined;
  #otherTabs: BroadcastChannel | undefined;
  #askedToPersist = false;
  /** It stays "closing" if the planner does not leave after all, which only hands over more often. */
  #page: "open" | "closing" | "hidden" = "open";
  #withdrawHandover: (() => void) | undefined;

  constructor(private readonly snapshot: () => Omit<Snapshot, "editedAt"> | undefined) {
    super();
  }

  /** Without a key, storage is never touched. */
  get key(): string | undefined {
    return this.#key;
  }

  set key(key: string | undefined) {
    if (key === this.#key) return;
    this.suspend();
    [this.#key, this.#slot, this.#entries, this.state] = [key, new Slot(), [], "empty"];
    this.resume();
  }

  /** What is stored beside this tab's work, the latest first. */
  get others(): Entry[] {
    return this.#entries.filter(({ id }) => id !== this.#slot.entry?.id);
  }

  /** This tab's work, or for a new tab the latest. */
  async recall(): Promise<Stored | undefined> {
    const key = this.#key;
    if (!key) return undefined;
    const bookmark = readBookmark(key);
    const isWanted = (entry: Entry): boolean =>
      bookmark ? entry.id === bookmark.id : isOfThisInstall(entry);
    return this.#use(async (shelf) => {
      const entry = (await shelf.entries()).find(isWanted);
      return entry && shelf.read(entry);
    }).catch(() => void this.#become("refused"));
  }

  read(entry: Entry): Promise<Stored> {
    return this.#use((shelf) => shelf.read(entry));
  }

  /** The work was opened from `entry`. Unless it opened whole, that stays just as it is. */
  adopt(entry: Entry, data: object, isWhole: boolean): void {
    this.flush();
    const bookmark = readBookmark(entry.key);
    this.#slot = Slot.at(entry, isWhole && bookmark?.id === entry.id && bookmark.isFree);
    this.#slot.data = data;
    if (isWhole && !this.#slot.isOwn) this.#slot.follows = Slot.at(entry, false);
    // Last edits have yet to go into the project, with their plan.
    [this.wanted, this.#editedAt, this.failure] = [!!entry.lastEdits, entry.editedAt, undefined];
    this.#bookmark(false);
    this.#become("kept");
  }

  /** Other work takes this work's place, which stays stored as it is. */
  branch(): void {
    const earlier = this.#slot;
    const isOwn = earlier.isOwn || this.#unwritten > 0;
    this.flush();
    this.#slot = Object.assign(new Slot(), { follows: isOwn ? earlier : undefined });
    if (this.state === "kept") this.state = "empty";
  }

  /** The planner has changed the work. No two changes have the same time. */
  touch(): void {
    [this.wanted, this.#editedAt] = [true, Math.max(Date.now(), this.#editedAt + 1)];
  }

  save(): void {
    if (!this.wanted) return;
    const write = this.#writer(true);
    if (!write) return;
    if (!this.#waiting) {
      const wait = (this.#slot.entry?.size ?? 0) / CHARACTERS_A_MILLISECOND;
      this.#pause = setTimeout(() => this.flush(), Math.min(wait, LONGEST_WAIT_MILLISECONDS));
      this.#unwritten += 1;
    }
    this.#waiting = write;
    if (this.state !== "refused") this.state = "saving";
    // A box hands in what was half typed as the page closes, perhaps after this has heard of it.
    if (this.#page !== "open") this.#handOver();
  }

  dismissFailure(): void {
    this.isFailureDismissed = true;
    this.changed();
  }

  /** Starts the save that is waiting for more changes. */
  flush(): void {
    clearTimeout(this.#pause);
    if (this.#waiting) void inTurn(this.#waiting);
    this.#waiting = undefined;
  }

  /** Erases all that this install has stored. Gives what `restore` needs, but for the present work. */
  async forgetAll(): Promise<Stored[]> {
    this.flush();
    const slot = this.#slot;
    [this.wanted, this.#slot] = [false, new Slot()];
    const erased = await this.forget(isOfThisInstall);
    this.failure = undefined;
    if (this.#key) writeBookmark(this.#key, { isFree: false });
    if (this.state !== "refused") this.#become("empty");
    return erased.filter(({ entry }) => !slot.isOwn || entry.id !== slot.entry?.id);
  }

  async forget(isMeant: (entry: Entry) => boolean): Promise<Stored[]> {
    if (this.state === "refused" && this.#entries.length === 0) return [];
    const erased = await this.#use(async (shelf) => {
      const entries = (await shelf.entries()).filter(isMeant);
      const stored = await Promise.all(entries.map((entry) => shelf.read(entry)));
      for (const entry of entries) shelf.erase(entry);
      return stored;
    });
    this.#otherTabs?.postMessage(null);
    return erased;
  }

  async restore(erased: Stored[]): Promise<void> {
    await this.#use(async (shelf) => {
      for (const stored of erased) shelf.write(stored);
    });
    this.#otherTabs?.postMessage(null);
  }

  resume(): void {
    if (!this.#key || this.#listening) return;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener("beforeunload", (event) => this.#beforeClosing(event), { signal });
    addEventListener("pagehide", () => this.#hide(), { signal });
    addEventListener("pageshow", () => this.#show(), { signal });
    document.addEventListener("visibilitychange", () => this.flush(), { signal });
    try {
      this.#otherTabs = new BroadcastChannel(`evenkeel ${this.#key}`);
      this.#otherTabs.onmessage = () => void this.#catchUp();
    } catch {
      // Some browsers refuse this along with storage, and then no tab has anything to tell.
    }
    this.#bookmark(false);
  }

  suspend(): void {
    this.flush();
    this.#bookmark(true);
    this.#listening?.abort();
    this.#otherTabs?.close();
    this.#listening = this.#otherTabs = undefined;
  }

  /** Firefox may cut `pagehide` short as it ends the tab's process, and phones raise only that. */
  #beforeClosing(event: Event): void {
    this.#page = "closing";
    this.#handOver();
    this.flush();
    // New data is too large to hand over, so the browser asks the planner to wait.
    if (this.#unwritten > 0 && this.#slot.isBehind && !this.#slot.holdsItsData && !this.failure)
      event.preventDefault();
  }

  #hide(): void {
    this.#page = "hidden";
    // A duplicated tab gets a copy of the bookmark while this page still holds it.
    this.#bookmark(true);
    this.#handOver();
  }

  /** The page may be back from the browser's cache. */
  #show(): void {
    this.#page = "open";
    this.#bookmark(false);
  }

  #handOver(): void {
    const handover = this.#slot.handover();
    if (!handover) return;
    this.#withdrawHandover = leave(handover);
    if (this.#withdrawHandover && this.#page === "hidden")
      writeBookmark(handover.entry.key, { id: handover.entry.id, isFree: true });
  }

  /** Another tab has written. If that cost this tab its stored work, it is stored again. */
  async #catchUp(): Promise<void> {
    await this.#use(async () => {}).catch(() => {});
    const isLost = this.#slot.entry && !this.#slot.intactIn(this.#entries);
    // Without pruning, or many open tabs would push one another out for ever.
    const write = isLost && this.#unwritten === 0 && this.#writer(false);
    if (!write) return;
    this.#unwritten += 1;
    await inTurn(write);
  }

  /** A task that stores the work as it is now. */
  #writer(prunes: boolean): (() => Promise<void>) | undefined {
    const [key, slot, now] = [this.#key, this.#slot, this.snapshot()];
    if (!key || !now) return undefined;
    const snapshot = { ...now, editedAt: this.#editedAt };
    slot.latest = snapshot;
    return async () => {
      try {
        // On a slow disk saves would pile up, and the last one holds all the changes.
        if (slot.latest !== snapshot) return;
        const project = await snapshot.write();
        const entry = await this.#transact(key, async (shelf) => {
          const entry = await slot.write(shelf, key, snapshot, project);
          if (prunes) await prune(shelf, entry);
          return entry;
        });
        slot.settle(entry, snapshot);
        this.#wrote();
      } catch (error) {
        [this.failure, this.state] = [error as Error, "refused"];
      } finally {
        this.#unwritten -= 1;
        const isKept = this.#unwritten === 0 && !this.failure && this.#slot.entry;
        this.#become(isKept ? "kept" : this.state);
      }
    };
  }

  #wrote(): void {
    [this.failure, this.isFailureDismissed] = [undefined, false];
    if (!this.#slot.isBehind) this.#withdrawHandover?.();
    this.#bookmark(!this.#listening || this.#page === "hidden");
    this.#otherTabs?.postMessage(null);
    // Otherwise the browser may clear its storage when the disk runs low. Some ask the user first.
    if (!this.#askedToPersist) navigator.storage?.persist?.().catch(() => {});
    this.#askedToPersist = true;
  }

  #use<T>(work: (shelf: Shelf) => Promise<T>): Promise<T> {
    const key = this.#key ?? "";
    return inTurn(() => this.#transact(key, work)).finally(() => this.changed());
  }

  async #transact<T>(key: string, work: (shelf: Shelf) => Promise<T>): Promise<T> {
    const [clearHandovers, result, entries] = await onShelf(
      key,
      async (shelf) =>
        [await fileHandovers(shelf, key), await work(shelf), await shelf.entries()] as const,
    );
    clearHandovers();
    if (key === this.#key) this.#entries = entries;
    return result;
  }

  #bookmark(isLeaving: boolean): void {
    const { entry, isOwn } = this.#slot;
    if (this.#key && entry) writeBookmark(this.#key, { id: entry.id, isFree: isLeaving && isOwn });
  }

  #become(state: Keeper["state"]): void {
    this.state = state;
    this.changed();
  }
}
