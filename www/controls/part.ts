import { LitElement } from "lit";

/** A part of the page. It renders into the planner's shadow root, so ids and styles reach it. */
export class Part extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A portal may load the script twice, and defining a name twice throws. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
