import type { ReactiveController, ReactiveElement } from "lit";

/** Some browsers announce the printing only after `print()` has returned. */
const PATIENCE_MILLISECONDS = 1000;

/** Knows when the page is being printed, and has the host render for paper before it is. */
export class Printing implements ReactiveController {
  active = false;
  #listening: AbortController | undefined;

  constructor(
    host: ReactiveElement,
    private readonly renderPaper: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const media = matchMedia("print");
    addEventListener("beforeprint", () => this.#set(true), { signal });
    addEventListener("afterprint", () => this.#set(media.matches), { signal });
    media.addEventListener("change", () => this.#set(media.matches), { signal });
    this.active = media.matches;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** Resolves to whether the browser took it up. A sandbox without `allow-modals` ignores it in silence. */
  print(): Promise<boolean> {
    return new Promise<boolean>((resolve) => {
      const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
      addEventListener("beforeprint", () => resolve(true), { signal });
      signal.onabort = () => resolve(false);
      print();
    });
  }

  /** What `read` makes of the host as it is rendered for paper. */
  onPaper<T>(read: () => T): T {
    const { active } = this;
    this.#set(true);
    try {
      return read();
    } finally {
      this.#set(active);
    }
  }

  #set(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    this.renderPaper();
  }
}
