// Numbers and times in the reader's locale.
import type { TickLabels, TimeLabel, Wording } from "#wasm";
import { LABELS } from "./labels.ts";

const TICK_TIMES: Record<TimeLabel, Intl.DateTimeFormatOptions> = {
  clock: { hour: "2-digit", minute: "2-digit", hourCycle: "h23" },
  weekday: { weekday: "short", day: "numeric" },
  day: { day: "numeric", month: "short" },
  month: { month: "short" },
  year: { year: "numeric" },
};
const DATE: Intl.DateTimeFormatOptions = { day: "numeric", month: "short", year: "numeric" };

const WHOLE = { maximumFractionDigits: 0 };

type NumberStyle = Intl.NumberFormatOptions;

export class Format {
  readonly locale: string;
  /** For the sentences that Rust writes. */
  readonly wording: Wording;
  // Making a formatter takes a hundred times as long as using one.
  readonly #numbers = new Map<string, Intl.NumberFormat>();
  readonly #times = new Map<Intl.DateTimeFormatOptions, Intl.DateTimeFormat>();
  readonly #moment = { weekday: "short", ...DATE, ...TICK_TIMES.clock } as const;

  /** Takes the first of `locales` that the browser knows. */
  constructor(...locales: (string | undefined)[]) {
    this.locale = locales.find(isKnown) ?? "en";
    this.wording = { locale: this.locale, labels: LABELS };
  }

  /** For the charts' axes. */
  readonly ticks: TickLabels = {
    number: (value, decimals) => {
      const size = Math.abs(value);
      if (size >= 1e15 || decimals > 9) return this.#number(value, { notation: "scientific" });
      if (size >= 1e6 && value % 1e4 === 0) {
        return this.#number(value, { notation: "compact", maximumSignificantDigits: 12 });
      }
      return this.#number(value, {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      });
    },
    time: (milliseconds, label) => this.#time(TICK_TIMES[label]).format(milliseconds),
  };

  /** Whole from 1,000 up, and to four figures below that. */
  amount(value: number): string {
    return this.#number(value, Math.abs(value) >= 1000 ? WHOLE : { maximumSignificantDigits: 4 });
  }

  /** As in a contract's line: like `amount`, but a short number such as a typed one keeps its figures. */
  volume(value: number): string {
    return value.toPrecision(12) === Number(value.toPrecision(value < 1000 ? 5 : 6)).toPrecision(12)
      ? this.exact(value)
      : this.amount(value);
  }

  /** An amount with its unit, if it has one. */
  measure(value: number, unit: string | null | undefined): string {
    return unit ? `${this.amount(value)} ${unit}` : this.amount(value);
  }

  /** All the figures that someone could have typed. */
  exact(value: number): string {
    return this.#number(value, { maximumSignificantDigits: 12 });
  }

  /** "1 contract", "6 contracts". */
  count(count: number, noun: string): string {
    return `${this.exact(count)} ${noun}${count === 1 ? "" : "s"}`;
  }

  /** Whole percent, but never rounded to "all" or "nothing". */
  share(share: number): string {
    const size = Math.abs(share);
    if (size >= 0.995 && size < 1 - 1e-9) {
      return this.#number(share, {
        style: "percent",
        maximumFractionDigits: 1,
        roundingMode: "floor",
      });
    }
    const digits = size < 0.01 ? { maximumSignificantDigits: 1 } : {};
    return this.#number(share, { style: "percent", ...digits });
  }

  date(time: string): string {
    return this.#time(DATE).format(onLocalClock(time));
  }

  moment(time: string): string {
    return this.#time(this.#moment).format(onLocalClock(time));
  }

  /** A moment by this machine's own clock, from milliseconds since 1970. */
  instant(milliseconds: number): string {
    const style = { dateStyle: "medium", timeStyle: "short" } as const;
    return new Date(milliseconds).toLocaleString(this.locale, style);
  }

  dates(first: string, last: string): string {
    const [from, to] = [this.date(first), this.date(last)];
    return from === to ? from : `${from} – ${to}`;
  }

  #number(value: number, style: NumberStyle): string {
    const key = JSON.stringify(style);
    const format = this.#numbers.get(key) ?? new Intl.NumberFormat(this.locale, style);
    this.#numbers.set(key, format);
    // `|| 0` turns −0 into 0.
    return format.format(value || 0);
  }

  #time(style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const format =
      this.#times.get(style) ??
      new Intl.DateTimeFormat(this.locale, { ...style, timeZone: "UTC", calendar: "gregory" });
    this.#times.set(style, format);
    return format;
  }
}

/** Times are by the file's own clock. Reading and showing them as UTC keeps the machine's zone out. */
function onLocalClock(time: string): number {
  const clock = /^[T ](\d\d:\d\d)/i.exec(time.slice(10))?.[1] ?? "00:00";
  return Date.parse(`${time.slice(0, 10)}T${clock}Z`) || 0;
}

function isKnown(locale: string | undefined): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale ?? []).length > 0;
  } catch {
    return false;
  }
}
