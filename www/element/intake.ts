import type { ReactiveController, ReactiveElement } from "lit";

interface Taker extends ReactiveElement {
  fullPage: boolean;
  readOnly: boolean;
}

/** Takes files that are dropped and cells that are pasted: on the element, or anywhere on a full page. */
export class Intake implements ReactiveController {
  /** Whether a file is being held over the planner. */
  hovering = false;
  #listening: AbortController | undefined;

  constructor(
    private readonly host: Taker,
    private readonly take: (content: File | string) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    // With nothing focused, a paste goes to the body and never reaches the element.
    const on = <K extends "dragover" | "dragleave" | "drop" | "paste">(
      type: K,
      handle: (event: DocumentEventMap[K]) => void,
    ): void => {
      const listener = (event: DocumentEventMap[K]): void => {
        if (!this.host.readOnly && (this.host.fullPage || event.composedPath().includes(this.host)))
          handle(event);
      };
      this.host.ownerDocument.addEventListener(type, listener, { signal });
    };
    on("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      this.#hover(true);
    });
    on("dragleave", () => this.#hover(false));
    on("drop", (event) => {
      this.#hover(false);
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      this.take(file);
    });
    on("paste", (event) => this.#paste(event));
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #paste(event: ClipboardEvent): void {
    const [target] = event.composedPath();
    if (target instanceof Element && target.matches("textarea, input[type=text], input[type=date]"))
      return;
    // Spreadsheets put a picture of the cells beside their text, so the text comes first.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const content = /\S[\t\r\n,;]+\s*\S/.test(text) ? text : event.clipboardData?.files[0];
    if (!content) return;
    event.preventDefault();
    this.take(content);
  }

  #hover(hovering: boolean): void {
    if (hovering === this.hovering) return;
    this.hovering = hovering;
    this.host.requestUpdate();
  }
}
