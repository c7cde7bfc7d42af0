import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.js";

/** The fenced blocks of a page under docs/. */
export function examplesIn(page) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  const blocks = text.matchAll(/^```(\w+)(?: title="(.+?)")?\n(.*?)^```$/gms);
  return [...blocks].map(([, language, title, code]) => ({ language, title, code }));
}

/** The block of docs/embedding.md that has this title. */
export function embeddingExample(title) {
  return examplesIn("embedding.md").find((example) => example.title === title).code;
}

/** The examples' load.csv: two weeks by the hour, with 30 MW more on weekdays from 8 to 20. */
export const LOAD_CSV = [
  "Time,Load (MW)",
  ...Array.from({ length: 14 * 24 }, (_, hour) => {
    const time = new Date(Date.UTC(2025, 2, 3, hour));
    const isPeak = time.getUTCDay() % 6 !== 0 && hour % 24 >= 8 && hour % 24 < 20;
    return `${time.toISOString().slice(0, 16)},${isPeak ? 130 : 100}`;
  }),
].join("\n");
