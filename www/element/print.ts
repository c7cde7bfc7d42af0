import type { ReactiveController, ReactiveElement } from "lit";

/** Knows when the page is being printed, and has the host render for paper before it is. */
export class Printing implements ReactiveController {
  active = false;
  #listening: AbortController | undefined;

  constructor(
    private readonly host: ReactiveElement,
    private readonly renderNow: () => void,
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

  #set(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    this.host.requestUpdate();
    this.renderNow();
  }
}
