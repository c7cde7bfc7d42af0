// Plain form controls, each with its label and its line of help.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export interface Labelled {
  id: string;
  label: string;
  help?: string | undefined;
}

export type Choice<T> = readonly [value: T, label: string];

export function helpId({ id, help }: Labelled): string | undefined {
  return help ? `${id}-help` : undefined;
}

function helpLine(about: Labelled): TemplateResult | typeof nothing {
  return about.help ? html`<p class="help" id=${helpId(about)}>${about.help}</p>` : nothing;
}

/** `beside` goes on the label's line. */
export function field(about: Labelled, control: unknown, beside?: unknown): TemplateResult {
  return html`<div class="field">
    <div class="field-head"><label for=${about.id}>${about.label}</label>${beside}</div>
    ${control}${helpLine(about)}
  </div>`;
}

/** Two short fields on one line. */
export function pair(first: unknown, second: unknown): TemplateResult {
  return html`<div class="pair">${first}${second}</div>`;
}

interface SelectOptions<T> {
  id?: string;
  name?: string;
  describedBy?: string | undefined;
  look?: string;
  value: T;
  choices: readonly Choice<T>[];
  choose(value: T): void;
}

export function select<T>({
  id,
  name,
  describedBy,
  look,
  value,
  choices,
  choose,
}: SelectOptions<T>): TemplateResult {
  const change = ({ target }: Event): void => {
    const choice = choices[(target as HTMLSelectElement).selectedIndex];
    if (choice) choose(choice[0]);
  };
  return html`<select id=${id ?? nothing} class=${look ?? nothing} aria-label=${name ?? nothing} aria-describedby=${describedBy ?? nothing} @change=${change}>
    ${choices.map(([one, label]) => html`<option value=${String(one ?? "")} .selected=${live(one === value)}>${label}</option>`)}
  </select>`;
}

export function selectField<T>(
  about: Labelled,
  value: T,
  choices: readonly Choice<T>[],
  choose: (value: T) => void,
): TemplateResult {
  return field(about, select({ id: about.id, describedBy: helpId(about), value, choices, choose }));
}

export function checkbox(
  about: Labelled,
  checked: boolean,
  set: (checked: boolean) => void,
): TemplateResult {
  return html`<div class="field">
    <label class="tick">
      <input type="checkbox" id=${about.id} aria-describedby=${helpId(about) ?? nothing} .checked=${live(checked)}
        @change=${({ target }: Event) => set((target as HTMLInputElement).checked)}>
      ${about.label}
    </label>
    ${helpLine(about)}
  </div>`;
}

/** Any number of `choices`, which come back in their own order. */
export function checkboxes<T>(
  legend: string,
  chosen: readonly T[],
  choices: readonly Choice<T>[],
  set: (chosen: T[]) => void,
): TemplateResult {
  const flip = (flipped: T): T[] =>
    choices
      .map(([value]) => value)
      .filter((value) => chosen.includes(value) !== (value === flipped));
  return html`<fieldset class="field ticks">
    <legend>${legend}</legend>
    ${choices.map(
      ([value, label]) => html`<label class="tick">
      <input type="checkbox" .checked=${live(chosen.includes(value))} @change=${() => set(flip(value))}>${label}
    </label>`,
    )}
  </fieldset>`;
}

interface SliderOptions {
  name: string;
  low: number;
  high: number;
  step: number;
  value: number;
  /** The value as a screen reader should say it. */
  spoken: string;
  slide(value: number): void;
}

export function slider({
  name,
  low,
  high,
  step,
  value,
  spoken,
  slide,
}: SliderOptions): TemplateResult {
  return html`<input type="range" aria-label=${name} aria-valuetext=${spoken} min=${low} max=${high} step=${step}
    .value=${live(String(value))} @input=${({ target }: Event) => slide((target as HTMLInputElement).valueAsNumber)}>`;
}

/** A folded group. `state` sums up what is inside. */
export function fold(title: string, state: string, content: unknown): TemplateResult {
  return html`<details class="fold">
    <summary><span>${title}</span><span class="fold-state">${state}</span></summary>
    <div class="fold-body">${content}</div>
  </details>`;
}
