// Data in, and results out.
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../controls/icons.ts";
import { type Choice, select, selectField } from "../controls/inputs.ts";
import { CSV_STYLES, type CsvStyle } from "../locale/csv.ts";
import { dataFacts } from "../locale/data.ts";
import type { Page } from "./page.ts";
import { workbookRemarks } from "./report/content.ts";

export type ThemeName = "auto" | "light" | "dark";

export interface ToolbarActions {
  theme: ThemeName;
  setTheme(theme: ThemeName): void;
  csvStyle: CsvStyle;
  setCsvStyle(style: CsvStyle): void;
  print(): void;
}

const THEMES: Choice<ThemeName>[] = [
  ["auto", "As the system"],
  ["light", "Light"],
  ["dark", "Dark"],
];

const CSV_CHOICES = Object.entries(CSV_STYLES).map(
  ([style, { label }]): Choice<CsvStyle> => [style as CsvStyle, label],
);

export function toolbar(page: Page, actions: ToolbarActions): TemplateResult {
  const { session, format, downloads, fullPage } = page;
  const { opener, work } = session;
  const choose = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) void opener.open(file);
    // So that choosing the same file again, perhaps mended, is a change too.
    input.value = "";
  };
  const paste = ({ target }: Event): void => {
    session.show("data");
    const root = (target as Node).getRootNode() as ShadowRoot;
    requestAnimationFrame(() => root.getElementById("pasted")?.focus());
  };
  const samples = opener.samples.map(({ name, title }): Choice<string> => [name, title]);
  return html`<div class="toolbar" role=${fullPage ? "banner" : nothing}>
    ${fullPage ? html`<h1>${icon("keel")}Evenkeel</h1>` : nothing}
    <p class="data-line">${work ? html`<b>${work.data.name}</b><span>${dataFacts(format, work.data).join(" · ")}</span>` : nothing}</p>
    <div class="buttons">
      <label class="button primary">${icon("upload")}Open a file<input id="file" class="unseen" type="file" @change=${choose}></label>
      <button @click=${paste}>Paste</button>
      ${select<string | undefined>({ name: "Samples", look: "samples", value: undefined, choices: [[undefined, "Samples"], ...samples], choose: (name) => name && void opener.openSample(name) })}
      <button ?disabled=${!work} @click=${() => downloads.project()}>Save project</button>
      ${exportMenu(page, actions)}
    </div>
  </div>`;
}

function exportMenu(page: Page, { print, csvStyle, setCsvStyle }: ToolbarActions): TemplateResult {
  const { session, downloads } = page;
  const ready = !!session.exportable;
  const { label: _label, ...csv } = CSV_STYLES[csvStyle];
  const close = (event: Event): void => {
    const menu = event.currentTarget as HTMLDetailsElement;
    menu.open = false;
    if (event.type !== "focusout") menu.querySelector("summary")?.focus();
  };
  const leave = (event: FocusEvent): void => {
    if (!(event.currentTarget as Node).contains(event.relatedTarget as Node | null)) close(event);
  };
  const item = (label: string, act: () => unknown): TemplateResult =>
    html`<button class="quiet" ?disabled=${!ready} @click=${act}>${label}</button>`;
  return html`<details class="menu" @focusout=${leave} @keydown=${(event: KeyboardEvent) => event.key === "Escape" && close(event)}
    @click=${(event: Event) => (event.target as Element).closest("button") && close(event)}>
    <summary class="button">Export${icon("down")}</summary>
    <div class="menu-items" tabindex="-1">
      ${ready ? nothing : html`<p class="help">There is no plan for the present settings yet.</p>`}
      ${item("Print the report, or save it as PDF", print)}
      ${item("Workbook (xlsx)", () => downloads.workbook((answer) => workbookRemarks(page, answer)))}
      <hr>
      ${item("Contracts (CSV)", () => downloads.table("contracts", csv))}
      ${item("Schedule by period (CSV)", () => downloads.table("schedule", csv))}
      ${selectField({ id: "csv-style", label: "Write CSV with" }, csvStyle, CSV_CHOICES, setCsvStyle)}
      <hr>
      ${item("Model for a solver (LP)", () => downloads.model("lp"))}
      ${item("Model for a solver (MPS)", () => downloads.model("mps"))}
    </div>
  </details>`;
}

export function footer(
  { session, fullPage }: Page,
  { theme, setTheme }: ToolbarActions,
): TemplateResult {
  const { keeper } = session;
  const kept = {
    empty: "",
    saving: "",
    kept: "This browser remembers your work.",
    refused: "This browser cannot remember your work, so save a project to keep it.",
  }[keeper.state];
  const showOthers = ({ target }: Event): void => {
    session.show("data");
    const root = (target as Node).getRootNode() as ShadowRoot;
    requestAnimationFrame(() => root.getElementById("remembered")?.focus());
  };
  const others = keeper.others.length;
  return html`<div class="footer" role=${fullPage ? "contentinfo" : nothing}>
    <p>${icon("lock")}Your data never leaves this page. ${kept}</p>
    ${others > 0 ? html`<button class="small" @click=${showOthers}>Other work (${others})</button>` : nothing}
    ${!keeper.key ? nothing : html`<button class="small" @click=${() => session.forget()}>Forget my work</button>`}
    ${fullPage ? html`<label class="theme">Colours ${select({ value: theme, choices: THEMES, choose: setTheme })}</label>` : nothing}
  </div>`;
}
