// What all the charts share: the plan's numbers, the cursor, the zoom and what is pointed at.
import {
  type ChartKind,
  Charts,
  type FrontierPoint,
  type Ink,
  type Plot,
  type Span,
  type Theme,
  type TickLabels,
  type View,
} from "#wasm";
import { callNow, callsUntilTrap } from "../api/runtime.ts";
import { Observable } from "../state/observable.ts";
import type { Answer } from "../state/solver.ts";

/** Charts on one axis share their cursor and their zoom. */
export type Axis = "time" | "spectrum" | "frontier" | "spread" | "tradeoff";

/** A signed contract, or a bar of the spectrum. */
export interface Pointed {
  contract?: number | undefined;
  bar?: number | undefined;
  when?: string | undefined;
}

interface Offer {
  when: string;
  shape: number[];
}

const OWN_AXES = ["spectrum", "frontier", "spread", "tradeoff"] as const;

export function axisOf(kind: ChartKind): Axis {
  return OWN_AXES.find((axis) => axis === kind) ?? "time";
}

export class Board extends Observable {
  /** Rises whenever a canvas would look different. */
  version = 0;
  cursors: Partial<Record<Axis, number>> = {};
  spans: Partial<Record<Axis, Span>> = {};
  hidden: Partial<Record<ChartKind, Ink[]>> = {};
  pointed: Pointed = {};
  theme: Theme | undefined;

  readonly #describeBar: (answer: Answer, bar: number) => Promise<Offer>;
  #answer: Answer | undefined;
  #frontier: FrontierPoint[] = [];
  #loaded: { charts: Charts; inModule: typeof callNow; answer?: Answer } | undefined;

  constructor(describeBar: (answer: Answer, bar: number) => Promise<Offer>) {
    super();
    this.#describeBar = describeBar;
  }

  show(answer: Answer | undefined): void {
    const before = this.#answer;
    if (answer?.plan === before?.plan && answer?.spectrum === before?.spectrum) return;
    this.#answer = answer;
    if (
      answer?.work.data.values !== before?.work.data.values ||
      answer?.request.times !== before?.request.times
    ) {
      this.spans = {};
      this.cursors = {};
    }
    // The scenarios may be others, or in another order.
    this.spans.spread = this.cursors.spread = undefined;
    this.pointed = {};
    this.#redraw();
  }

  showFrontier(points: FrontierPoint[]): void {
    if (JSON.stringify(points) === JSON.stringify(this.#frontier)) return;
    this.#frontier = points;
    this.#redraw();
  }

  setTheme(theme: Theme): void {
    if (JSON.stringify(theme) === JSON.stringify(this.theme)) return;
    this.theme = theme;
    this.#redraw();
  }

  moveCursor(axis: Axis, item: number | undefined): void {
    if (this.cursors[axis] === item) return;
    this.cursors[axis] = item;
    if (axis === "spectrum") void this.#pointAtBar(item);
    this.changed();
  }

  zoom(axis: Axis, span: Span | null): void {
    this.spans[axis] = span ?? undefined;
    this.#redraw();
  }

  toggle(kind: ChartKind, ink: Ink): void {
    const hidden = this.hidden[kind] ?? [];
    this.hidden[kind] = hidden.includes(ink)
      ? hidden.filter((one) => one !== ink)
      : [...hidden, ink];
    this.#redraw();
  }

  pointAtContract(contract: number | undefined, bar?: number): void {
    if (this.pointed.contract === contract && this.pointed.bar === bar) return;
    const when = contract === undefined ? undefined : this.#answer?.plan.contracts[contract]?.when;
    this.pointed = { contract, bar, when };
    this.#use((charts) => charts.pointAtContract(contract));
    this.#redraw();
  }

  delivered(contract: number, period: number): number {
    return this.#use((charts) => charts.delivered(contract, period)) ?? 0;
  }

  /** The week from the start of the view, where the horizon is long enough to offer one. */
  get week(): Span | undefined {
    return this.#use((charts) => charts.weekFrom(this.spans.time?.start ?? 0)) ?? undefined;
  }

  /** Whether the periods are shorter than a day, so that a date alone does not name one. */
  get needsClock(): boolean {
    return this.#use((charts) => charts.needsClock()) ?? false;
  }

  barNear(plot: Plot, x: number): number | undefined {
    return this.#use((charts) => charts.barNear(plot, x));
  }

  /** The caller frees the plot. */
  draw(
    canvas: HTMLCanvasElement,
    view: View,
    labels: TickLabels,
    theme = this.theme,
  ): Plot | undefined {
    return (
      theme &&
      this.#use((charts) => {
        if (view.kind === "frontier") charts.setFrontier(this.#frontier);
        return charts.draw(canvas, view, theme, labels);
      })
    );
  }

  /** Gives back the module's memory. The next draw fills it again. */
  release(): void {
    const loaded = this.#loaded;
    this.#loaded = undefined;
    try {
      loaded?.inModule(() => loaded.charts.free());
    } catch {
      // A trap has freed it already.
    }
  }

  async #pointAtBar(bar: number | undefined): Promise<void> {
    const answer = this.#answer;
    if (!answer || bar === undefined) return this.pointAtContract(undefined);
    const signed = signedAt(answer, bar);
    if (signed !== undefined) return this.pointAtContract(signed, bar);
    const offer = await this.#describeBar(answer, bar).catch(() => undefined);
    if (this.cursors.spectrum !== bar || this.#answer !== answer) return;
    this.pointed = { bar, when: offer?.when };
    this.#use((charts) => charts.pointAtBar(bar, new Float64Array(offer?.shape ?? [])));
    this.#redraw();
  }

  /** Copies the plan into the module when it is first needed, so a plan that is never drawn is free. */
  #use<T>(work: (charts: Charts) => T): T | undefined {
    const answer = this.#answer;
    if (!answer) return undefined;
    this.#loaded ??= { charts: callNow(() => new Charts()), inModule: callsUntilTrap() };
    const loaded = this.#loaded;
    try {
      return loaded.inModule(() => {
        const { times, timeAxis } = answer.request;
        const before = loaded.answer?.request;
        if (before?.times !== times || before?.timeAxis !== timeAxis)
          loaded.charts.setTimes(times?.join("\n") ?? "", timeAxis);
        if (loaded.answer !== answer) {
          loaded.charts.setPlan(
            answer.plan,
            new Float64Array(answer.spectrum?.volumes ?? []),
            answer.walshFamily,
          );
        }
        loaded.answer = answer;
        return work(loaded.charts);
      });
    } catch (error) {
      this.release();
      throw error;
    }
  }

  #redraw(): void {
    this.version += 1;
    this.changed();
  }
}

/** The index of the signed contract that a bar of the spectrum stands for. */
export function signedAt({ plan, walshFamily }: Answer, bar: number): number | undefined {
  const index = plan.contracts.findIndex(
    ({ family, sequency }) => family === walshFamily && sequency === bar,
  );
  return index < 0 ? undefined : index;
}
