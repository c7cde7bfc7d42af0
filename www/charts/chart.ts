// A chart with its title, its legend, its buttons and its table.
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Span } from "#wasm";
import { type IconName, icon } from "../controls/icons.ts";
import { define, Part } from "../controls/part.ts";
import type { Format } from "../locale/format.ts";
import { axisOf, type Board } from "./board.ts";
import "./plot.ts";
import type { PlotCanvas } from "./plot.ts";
import type { ChartSpec, Key } from "./specs.ts";

const ROWS_A_PAGE = 48;
/** A schedule of hundreds of contracts would otherwise make every update slow. */
const MOST_CELLS = 1200;

export function legendKey({ label, ink, look }: Key): TemplateResult {
  return html`<i class="swatch ${look} ink-${ink}"></i>${label}`;
}

export class Chart extends Part {
  @property({ attribute: false }) spec!: ChartSpec;
  @property({ attribute: false }) board!: Board;
  @property({ attribute: false }) format!: Format;
  @property({ attribute: false }) onPick: ((item: number) => void) | undefined;
  @property({ attribute: false }) onSave: (() => void) | undefined;
  /** Shown under the plot. */
  @property({ attribute: false }) footer: unknown;

  @state() private showsTable = false;
  @state() private page = 0;

  protected override render(): TemplateResult {
    const { spec, board } = this;
    return html`<section class="card chart" aria-labelledby="${spec.kind}-title">
      <div class="card-head">
        <h3 id="${spec.kind}-title">${spec.title}</h3>
        ${this.#zoomButtons()}
        <button class="small quiet" aria-label="${spec.title} as a table" aria-pressed=${this.showsTable}
          @click=${() => {
            this.showsTable = !this.showsTable;
          }}>${icon("table")}Table</button>
        <button class="small quiet" aria-label="Save ${spec.title} as PNG" @click=${this.onSave}>${icon("download")}PNG</button>
      </div>
      ${spec.legend.length === 0 ? nothing : html`<ul class="legend">${spec.legend.map((key) => html`<li>${this.#key(key)}</li>`)}</ul>`}
      <evenkeel-plot .spec=${spec} .board=${board} .format=${this.format} .onPick=${this.onPick}></evenkeel-plot>
      ${this.footer}
      <p class="help">${spec.help}${spec.kind === "profile" ? " Drag across a chart to zoom." : ""}</p>
      ${guard([spec.basis, board.spans[axisOf(spec.kind)], this.format, this.showsTable, this.page], () => this.#table())}
    </section>`;
  }

  #zoomButtons(): TemplateResult | typeof nothing {
    const { spec, board } = this;
    const axis = axisOf(spec.kind);
    const zoom = (span: Span | null): void => {
      board.zoom(axis, span);
      // The button is about to go, and would take the focus with it.
      this.querySelector("canvas")?.focus({ preventScroll: true });
    };
    if (!board.spans[axis]) {
      const week = spec.kind === "profile" && board.week;
      return week
        ? html`<button class="small" @click=${() => zoom(week)}>Show a week</button>`
        : nothing;
    }
    const pan = (label: string, name: IconName, share: number): TemplateResult =>
      html`<button class="small quiet" aria-label="${label} in ${spec.title}" title=${label}
        @click=${() => this.querySelector<PlotCanvas>("evenkeel-plot")?.pan(share)}>${icon(name)}</button>`;
    return html`${pan("Move back", "left", -1)}${pan("Move on", "right", 1)}
      <button class="small" @click=${() => zoom(null)}>Reset zoom</button>`;
  }

  #key(key: Key): TemplateResult {
    const { kind, hideable } = this.spec;
    if (!hideable) return legendKey(key);
    const shown = !this.board.hidden[kind]?.includes(key.ink);
    return html`<button aria-pressed=${shown} title="Show or hide" @click=${() => this.board.toggle(kind, key.ink)}>${legendKey(key)}</button>`;
  }

  /** The rows in view, a page at a time. Screen readers have it even while it is not shown. */
  #table(): TemplateResult {
    const { spec, format, showsTable } = this;
    const { start, end } = this.board.spans[axisOf(spec.kind)] ?? { start: 0, end: spec.count };
    const size = Math.max(1, Math.min(ROWS_A_PAGE, Math.floor(MOST_CELLS / spec.columns.length)));
    const page = Math.min(this.page, Math.max(0, Math.ceil((end - start) / size) - 1));
    const first = start + page * size;
    const items = Array.from({ length: Math.min(size, end - first) }, (_, row) => first + row);
    const rows = `rows ${format.exact(first + 1)} to ${format.exact(first + items.length)} of ${format.exact(spec.count)}`;
    const turn = (label: string, to: number, possible: boolean): TemplateResult =>
      html`<button class="small" aria-disabled=${!possible} @click=${() => {
        if (possible) this.page = to;
      }}>${label}</button>`;
    return html`
      <div class=${showsTable ? "scrolls chart-table" : "unseen"} tabindex=${showsTable ? 0 : nothing}
        role="group" aria-label="Values of ${spec.title}">
        <table>
          <caption>${spec.title}, ${rows}</caption>
          <thead><tr><th scope="col">${spec.itemHeading}</th>${spec.columns.map(({ label }) => html`<th scope="col" class="number">${label}</th>`)}</tr></thead>
          <tbody>${items.map((item) => html`<tr><th scope="row">${spec.itemName(item)}</th>${spec.columns.map(({ value }) => html`<td class="number">${value(item)}</td>`)}</tr>`)}</tbody>
        </table>
      </div>
      ${
        showsTable && end - start > size
          ? html`<div class="buttons">${turn("Earlier rows", page - 1, page > 0)}${turn("Later rows", page + 1, first + size < end)}</div>`
          : nothing
      }`;
  }
}

define("evenkeel-chart", Chart);
