import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { bundle, bundleClassic } from "./bundle.ts";
import { writeDeclarations } from "./declarations.ts";
import { writeHostedPages } from "./hosted.ts";
import { licenceNotices } from "./notices.ts";
import { singleFile } from "./single-file.ts";
import { reportSizes } from "./sizes.ts";
import { buildWasm } from "./wasm.ts";

export interface BuildOptions {
  /** Compiles in haste, to larger modules whose long searches are as fast, and writes no types or licences. */
  quick?: boolean;
  /** Leaves the page out. */
  api?: boolean;
}

/** Splits a command's arguments into the build's options and the rest. */
export function buildArguments(args: string[]): { options: BuildOptions; names: string[] } {
  const { values, positionals } = parseArgs({
    args,
    options: { quick: { type: "boolean" }, api: { type: "boolean" } },
    allowPositionals: true,
  });
  return { options: values, names: positionals };
}

/** Writes dist/. */
export async function build({ quick, api }: BuildOptions): Promise<void> {
  const modules = await buildWasm(quick ? "quick" : "release");
  if (!api) rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist", { recursive: true });
  for (const [name, path] of modules) copyFileSync(path, `dist/${name}.wasm`);
  writeFileSync("dist/evenkeel.js", await bundle("www/api/index.ts"));
  if (api) return;

  const worker = await bundleClassic("www/worker/main.ts");
  writeFileSync("dist/evenkeel-worker.js", worker);
  await writeHostedPages();
  const notices = quick ? "" : await licenceNotices();
  writeFileSync("dist/evenkeel.html", await singleFile(modules, worker, notices));
  if (quick) return;

  writeFileSync("dist/LICENSES.txt", notices);
  await writeDeclarations({
    "dist/evenkeel.d.ts": "www/api/index.ts",
    "dist/evenkeel-element.d.ts": "www/element/index.ts",
  });
  reportSizes();
}
