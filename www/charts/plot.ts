// One canvas, with its cursor, its zoom and its keys.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Plot, View } from "#wasm";
import { messageOf } from "../api/errors.ts";
import { define, Part } from "../controls/part.ts";
import type { Format } from "../locale/format.ts";
import { sameItems } from "../state/memo.ts";
import { type Axis, axisOf, type Board } from "./board.ts";
import type { ChartSpec } from "./specs.ts";

/** A shorter drag is a click, in CSS pixels. */
const SHORTEST_DRAG = 6;

export function viewOf(spec: ChartSpec, board: Board, width: number, pixelRatio: number): View {
  const { kind, height, xTitle, yTitle, pairs = [] } = spec;
  return {
    kind,
    width,
    height,
    pixelRatio,
    xTitle,
    yTitle,
    pairs,
    span: board.spans[axisOf(kind)],
    hidden: board.hidden[kind] ?? [],
  };
}

export class PlotCanvas extends Part {
  @property({ attribute: false }) spec!: ChartSpec;
  @property({ attribute: false }) board!: Board;
  @property({ attribute: false }) format!: Format;
  /** Hears of a click or Enter on an item. */
  @property({ attribute: false }) onPick: ((item: number) => void) | undefined;

  @state() private width = 0;
  @state() private drag: { from: number; to: number } | undefined;
  @state() private spoken = "";
  @state() private fault = "";

  #plot: Plot | undefined;
  #drawn: unknown[] = [];
  #unsubscribe: (() => void) | undefined;
  readonly #resizes = new ResizeObserver(([entry]) => {
    this.width = Math.floor(entry?.contentRect.width ?? 0);
  });
  // Browser zoom and a move to another screen change the pixel ratio, and fire `resize`.
  readonly #refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
    this.#unsubscribe = this.board.subscribe(this.#refresh);
    addEventListener("resize", this.#refresh);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#unsubscribe?.();
    removeEventListener("resize", this.#refresh);
    this.#plot?.free();
    [this.#plot, this.#drawn] = [undefined, []];
  }

  /** Moves the view by `share` of its length. */
  pan(share: number): void {
    if (this.#plot) this.board.zoom(this.#axis, this.#plot.shifted(share));
  }

  get #axis(): Axis {
    return axisOf(this.spec.kind);
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has("spec")) this.style.height = `${this.spec.height}px`;
    this.#draw();
  }

  protected override firstUpdated(): void {
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { spec } = this;
    const keys = this.onPick
      ? "Arrow keys move, and Enter picks."
      : "Arrow keys read values. Plus and minus zoom.";
    return html`
      <canvas role="img" tabindex="0" aria-label="${spec.title} chart. ${keys}" class=${this.onPick ? "picks" : ""}
        @pointerdown=${this.#press} @pointermove=${this.#move} @pointerup=${this.#lift}
        @pointercancel=${this.#leave} @pointerleave=${this.#leave} @blur=${this.#leave}
        @dblclick=${() => this.board.zoom(this.#axis, null)} @keydown=${this.#key}
        @wheel=${{ handleEvent: (event: WheelEvent) => this.#wheel(event), passive: false }}></canvas>
      ${this.#overlay()}
      ${this.fault ? html`<p class="plot-fault" role="alert">${this.fault}</p>` : nothing}
      <span class="unseen" aria-live="polite">${this.spoken}</span>`;
  }

  #draw(): void {
    const canvas = this.querySelector("canvas");
    const width = this.width || this.clientWidth;
    if (!canvas || !width || !this.isConnected) return;
    const view = viewOf(this.spec, this.board, width, devicePixelRatio);
    const inputs = [this.board.version, this.format, JSON.stringify(view)];
    if (sameItems(inputs, this.#drawn)) return;
    this.#drawn = inputs;
    // Stretched by a fraction of a pixel, the canvas would blur.
    canvas.style.width = `${width}px`;
    try {
      const stale = this.#plot;
      this.#plot = undefined;
      stale?.free();
      this.#plot = this.board.draw(canvas, view, this.format.ticks);
      this.fault = "";
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  // Positions go through the `style` property: a strict policy refuses the attribute.
  #overlay(): TemplateResult | typeof nothing {
    const plot = this.#plot;
    if (!plot) return nothing;
    const rows = `top:${plot.top}px;height:${plot.bottom - plot.top}px`;
    if (this.drag && this.#isZooming) {
      const { from, to } = this.drag;
      return html`<div class="selection" .style=${`${rows};left:${Math.min(from, to)}px;width:${Math.abs(to - from)}px`}></div>`;
    }
    const item = this.board.cursors[this.#axis];
    const x = item === undefined ? undefined : plot.middleOf(item);
    if (item === undefined || x === undefined) return nothing;
    const side = 2 * x > this.width ? `right:${this.width - x + 12}px` : `left:${x + 12}px`;
    const columns = this.#columnsAtCursor();
    return html`
      <div class="cursor" .style=${`${rows};left:${x}px`}></div>
      ${
        columns.length === 0
          ? nothing
          : html`<div class="readout" aria-hidden="true" .style=${`top:${plot.top}px;${side}`}>
        <b>${this.spec.itemName(item)}</b>
        ${columns.map(({ label, ink, value }) => html`<span class="ink-${ink}"><span>${label}</span><span>${value(item)}</span></span>`)}
      </div>`
      }`;
  }

  #columnsAtCursor(): ChartSpec["columns"] {
    const { kind, columns } = this.spec;
    if (kind === "schedule")
      return columns.filter((_, index) => index === this.board.pointed.contract);
    return columns.filter(({ ink }) => ink && !this.board.hidden[kind]?.includes(ink));
  }

  get #isZooming(): boolean {
    return !this.onPick && !!this.drag && Math.abs(this.drag.to - this.drag.from) >= SHORTEST_DRAG;
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    this.drag = { from: event.offsetX, to: event.offsetX };
    this.#move(event);
  }

  #move({ offsetX, offsetY }: PointerEvent): void {
    if (this.drag) this.drag = { ...this.drag, to: Math.max(0, Math.min(offsetX, this.width)) };
    const plot = this.#plot;
    const isBars = plot && this.#axis === "spectrum";
    this.board.moveCursor(
      this.#axis,
      isBars ? this.board.barNear(plot, offsetX) : plot?.itemAt(offsetX),
    );
    if (this.spec.kind === "schedule")
      this.board.pointAtContract(this.#plot?.laneAt(offsetY, this.spec.columns.length));
  }

  #lift(): void {
    const [plot, drag] = [this.#plot, this.drag];
    if (plot && drag && this.#isZooming)
      this.board.zoom(this.#axis, plot.dragged(drag.from, drag.to));
    else if (plot && drag) this.onPick?.(plot.itemAt(drag.to));
    this.drag = undefined;
  }

  #leave(event: Event): void {
    this.drag = undefined;
    // A finger leaves as soon as it lifts, and its values should stay to be read.
    if (event.type === "pointerleave" && (event as PointerEvent).pointerType === "touch") return;
    this.board.moveCursor(this.#axis, undefined);
    if (this.spec.kind === "schedule") this.board.pointAtContract(undefined);
  }

  /** Ctrl and the wheel, or a pinch, zooms. Sideways scrolling pans. The wheel alone is the page's. */
  #wheel(event: WheelEvent): void {
    const plot = this.#plot;
    const sideways =
      Math.abs(event.deltaX) > Math.abs(event.deltaY) && this.board.spans[this.#axis];
    if (!plot || this.onPick || !(event.ctrlKey || sideways)) return;
    event.preventDefault();
    const span = event.ctrlKey
      ? plot.scaled(event.deltaY > 0 ? 1.2 : 1 / 1.2, plot.itemAt(event.offsetX))
      : plot.shifted(event.deltaX / this.width);
    this.board.zoom(this.#axis, span);
  }

  #key(event: KeyboardEvent): void {
    const [plot, axis] = [this.#plot, this.#axis];
    if (!plot || event.ctrlKey || event.metaKey || event.altKey) return;
    const { start, end } = plot.span;
    const at = this.board.cursors[axis];
    const goTo = (item: number): void => {
      if (item < 0 || item >= this.spec.count) return;
      if (item < start || item >= end)
        this.board.zoom(axis, plot.shifted(item < start ? -0.25 : 0.25));
      this.board.moveCursor(axis, item);
      const values = this.spec.columns
        .slice(0, 12)
        .map(({ label, value }) => `${label}: ${value(item)}`);
      this.spoken = [this.spec.itemName(item), ...values].join(". ");
    };
    const zoomIn = (): void => this.board.zoom(axis, plot.scaled(0.5, at));
    const actions: Record<string, () => void> = {
      ArrowRight: () => goTo(at === undefined ? start : at + 1),
      ArrowLeft: () => goTo(at === undefined ? end - 1 : at - 1),
      Home: () => goTo(start),
      End: () => goTo(end - 1),
      PageUp: () => this.pan(-1),
      PageDown: () => this.pan(1),
      "+": zoomIn,
      "=": zoomIn,
      "-": () => this.board.zoom(axis, plot.scaled(2, at)),
      Escape: () => this.board.zoom(axis, null),
      Enter: () => at !== undefined && this.onPick?.(at),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]?.();
  }
}

define("evenkeel-plot", PlotCanvas);
