import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { say } from "../shell.ts";
import { FIRST_FILES, LATER_FILES } from "./hosted.ts";

/** In bytes. The tests hold the build to these. */
export const SIZE_LIMITS = { beforeFirstPlan: 1_000_000, singleFile: 4_000_000 };

/** At gzip's default level, as a server would send it. */
export function gzippedSize(path: string): number {
  return gzipSync(readFileSync(path)).length;
}

export function reportSizes(): void {
  const line = (label: string, bytes: number, limit?: number): void => {
    const verdict = limit
      ? `  ${bytes > limit ? "OVER the limit of" : "limit"} ${limit / 1000} kB`
      : "";
    say(`${label.padEnd(44)}${String(Math.ceil(bytes / 1000)).padStart(5)} kB${verdict}`);
  };
  let total = 0;
  for (const file of FIRST_FILES) {
    const size = gzippedSize(`dist/${file}`);
    line(`  ${file}`, size);
    total += size;
  }
  line("Hosted page before its first plan, gzipped", total, SIZE_LIMITS.beforeFirstPlan);
  for (const file of LATER_FILES) line(`  on first use: ${file}`, gzippedSize(`dist/${file}`));
  line("Single file, evenkeel.html", statSync("dist/evenkeel.html").size, SIZE_LIMITS.singleFile);
}
