// Reads what people type. Each reader throws an Error that says what to type instead.

/** Strict about grouping, so that "1.5" in German is refused and not taken for 15. */
export function parseNumber(text: string, locale: string): number {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(1234567.5);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));

  const plain = Array.from(text.replace(/\p{Cf}/gu, "").trim(), (character) => {
    if (character === mark("decimal")) return ".";
    if (character === mark("group") || /[\s'’]/.test(character)) return "_";
    // A point that is neither mark, as in French, can only be meant for decimals.
    return digits.includes(character) ? digits.indexOf(character) : character.replace("−", "-");
  }).join("");

  const isNumber = /^[+-]?(\d*|[1-9]\d{0,2}(_\d{2,3})*_\d{3})(\.\d*)?(e[+-]?\d+)?$/i.test(plain);
  const value = isNumber && /\d/.test(plain) ? Number(plain.replaceAll("_", "")) : Number.NaN;
  if (!Number.isFinite(value)) throw new Error(`Type a number, such as ${format.format(1234.5)}.`);
  return value;
}

/** "2.5" or "2.5%" as 0.025. */
export function parsePercent(text: string, locale: string): number {
  return Number((parseNumber(text.replace(/%$/, ""), locale) / 100).toPrecision(14));
}

/** One number, or several with semicolons between them. */
export function parseNumbers(text: string, locale: string): number | number[] {
  if (!text.includes(";")) return parseNumber(text, locale);
  return text
    .replace(/;\s*$/, "")
    .split(";")
    .map((part) => parseNumber(part, locale));
}

/** "0-3, 7" as 0, 1, 2, 3 and 7. */
export function parseRuns(text: string): number[] {
  const runs = text.replace(/\s*[-–]\s*/g, "-").split(/[\s,;]+/);
  const numbers = runs.filter(Boolean).flatMap((run) => {
    const [, from, to = from] = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(run) ?? [];
    if (from === undefined || Number(to) < Number(from)) {
      throw new Error("Type whole numbers or runs of them, such as 0-7, 12.");
    }
    return Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => Number(from) + step);
  });
  return [...new Set(numbers)];
}

/** The reverse of `parseRuns`. */
export function writeRuns(numbers: number[]): string {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(", ");
}

export function parseDate(text: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
  throw new Error("Type a date as year-month-day, such as 2025-07-01.");
}

export function parseCurrency(text: string): string {
  const code = { "€": "EUR", "£": "GBP" }[text] ?? text.toUpperCase();
  if (/^[A-Z]{3}$/.test(code)) return code;
  throw new Error("Type a code of three letters, such as EUR, USD or AUD.");
}
