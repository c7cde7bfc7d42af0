// Remembers the work in the browser, as a project, where the host has asked for that.
import { Observable } from "./observable.ts";
import { erase, load, store } from "./storage.ts";

/** Writing a project copies all its data, so the longer it is, the more changes a save waits for. */
const CHARACTERS_A_MILLISECOND = 5000;
const LONGEST_WAIT_MILLISECONDS = 2000;

export class Keeper extends Observable {
  /** Without a key, storage is never touched. */
  key: string | undefined;
  /** Whether there is anything of the planner's to keep. An untouched sample is not. */
  wanted = false;
  state: "empty" | "saving" | "kept" | "refused" = "empty";

  #queue: Promise<unknown> = Promise.resolve();
  #isQueued = false;
  /** Of the last project written. */
  #length = 0;

  /** `write` gives the work as a project. */
  constructor(private readonly write: () => Promise<string>) {
    super();
  }

  async recall(): Promise<string | undefined> {
    const saved = await this.#try(load);
    if (typeof saved !== "string") return undefined;
    this.#become("kept");
    return saved;
  }

  save(): void {
    if (!this.key || !this.wanted || this.#isQueued) return;
    this.#isQueued = true;
    if (this.state !== "refused") this.state = "saving";
    this.#queue = this.#queue.then(async () => {
      const wait = Math.min(this.#length / CHARACTERS_A_MILLISECOND, LONGEST_WAIT_MILLISECONDS);
      await new Promise((resolve) => setTimeout(resolve, wait));
      this.#isQueued = false;
      // Settings that cannot be written have their own message, and the last good ones stay kept.
      const project = this.wanted ? await this.write().catch(() => undefined) : undefined;
      if (project === undefined || !this.wanted) return;
      this.#length = project.length;
      if ((await this.#try((key) => store(key, project))) && !this.#isQueued) this.#become("kept");
    });
  }

  async forget(): Promise<void> {
    this.wanted = false;
    await this.#try(erase);
    if (this.state !== "refused") this.#become("empty");
  }

  async #try(work: (key: string) => Promise<unknown>): Promise<unknown> {
    try {
      return this.key ? await work(this.key) : undefined;
    } catch {
      return this.#become("refused");
    }
  }

  #become(state: Keeper["state"]): void {
    this.state = state;
    this.changed();
  }
}
