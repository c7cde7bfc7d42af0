// A text box whose value takes effect as it is typed, and that never overwrites what is being typed.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { messageOf } from "../api/errors.ts";
import { define, Part } from "./part.ts";

/** "1," is on its way to "1,500", so a complaint waits for a pause. */
const PAUSE_MILLISECONDS = 500;
const CLOSING = ["beforeunload", "pagehide"];

export interface TypedOptions {
  id: string;
  /** The value in force, as text. */
  text: string;
  /** Takes the typed text, or throws an Error that says what to type. */
  accept(text: string): void;
  /** Hears of text that `accept` refused, so that it can be kept. */
  keepUnread?(text: string): void;
  /** Such text, shown in place of the value in force, and what `accept` would say of it. */
  unread?: { text: string; advice: string } | undefined;
  /** Names the box where no `<label>` does. */
  name?: string | undefined;
  unit?: string | undefined;
  placeholder?: string | undefined;
  /** The id of its line of help. */
  describedBy?: string | undefined;
  /** Why the planner refused the value in force. */
  problem?: string | undefined;
  numeric?: boolean;
  /** Waits for a pause before it accepts, where each keystroke would be costly or startling. */
  patient?: boolean;
}

export class Typed extends Part {
  @property({ attribute: false }) options!: TypedOptions;
  @state() private draft: string | undefined;
  @state() private complaint = "";
  #pause: ReturnType<typeof setTimeout> | undefined;
  /** Whether the draft has yet to be accepted. */
  #pending = false;
  /** Whether the next change of the value in force is the draft's own doing. */
  #awaitsEcho = false;

  /** A closing page does not wait for the pause, and takes the focus from no box. */
  readonly #settleNow = (): void => this.#settle();

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of CLOSING) addEventListener(type, this.#settleNow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of CLOSING) removeEventListener(type, this.#settleNow);
    clearTimeout(this.#pause);
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has("options")) return;
    const hasChanged = changes.get("options")?.text !== this.options.text;
    const isBeingTyped = (this.#awaitsEcho || this.#pending) && this.matches(":focus-within");
    if (hasChanged && !isBeingTyped)
      [this.draft, this.complaint, this.#pending] = [undefined, "", false];
    // A patient box's value comes back only after some work.
    if (hasChanged || !this.options.patient) this.#awaitsEcho = false;
  }

  protected override render(): TemplateResult {
    const { id, text, name, unit, placeholder, describedBy, problem, numeric } = this.options;
    const unread = this.draft === undefined ? this.options.unread : undefined;
    const complaint = this.complaint || (unread && this.#untilThen(unread.advice)) || problem;
    const described = [complaint && `${id}-problem`, unit && `${id}-unit`, describedBy]
      .filter(Boolean)
      .join(" ");
    return html`
      <span class="box">
        <input id=${id} type="text" autocomplete="off" spellcheck="false" class=${numeric ? "number" : ""}
          aria-label=${name ?? nothing} aria-describedby=${described || nothing} aria-invalid=${!!complaint}
          placeholder=${placeholder ?? nothing} .value=${live(this.draft ?? unread?.text ?? text)}
          @input=${this.#type} @blur=${this.#finish}
          @keydown=${({ key }: KeyboardEvent) => key === "Enter" && this.#finish()}>
        ${unit ? html`<span class="unit" id="${id}-unit">${unit}</span>` : nothing}
      </span>
      ${complaint ? html`<span class="problem" id="${id}-problem" role=${this.complaint ? "alert" : nothing}>${complaint}</span>` : nothing}`;
  }

  #type({ target }: Event): void {
    this.draft = (target as HTMLInputElement).value;
    this.complaint = "";
    this.#pending = true;
    if (!this.options.patient) this.#offer();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#settle(), PAUSE_MILLISECONDS);
  }

  #finish(): void {
    clearTimeout(this.#pause);
    this.#settle();
    if (!this.complaint || this.options.keepUnread)
      [this.draft, this.complaint, this.#pending] = [undefined, "", false];
  }

  #settle(): void {
    if (!this.#pending) return;
    this.complaint = this.#offer();
    if (this.complaint) this.options.keepUnread?.(this.draft ?? "");
  }

  /** Returns the complaint, if there is one. */
  #offer(): string {
    try {
      this.options.accept(this.draft?.trim() ?? "");
      [this.#pending, this.#awaitsEcho] = [false, true];
      return "";
    } catch (error) {
      return this.#untilThen(messageOf(error));
    }
  }

  #untilThen(advice: string): string {
    return `${advice} Until then, ${this.options.text || "the default"} applies.`;
  }
}

define("evenkeel-typed", Typed);

export function typed(options: TypedOptions): TemplateResult {
  return html`<evenkeel-typed .options=${options}></evenkeel-typed>`;
}
