import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle, bundleClassic } from "./bundle.ts";
import { ELEMENT_SCRIPT, replaceOnce, replaceStylesheets } from "./html.ts";

const SCRIPTS = {
  "evenkeel-element.js": "www/element/index.ts",
  "evenkeel-embed.js": "www/embed/main.ts",
  "evenkeel-offline.js": "www/offline/register.ts",
};

/** What the hosted page loads before its first plan. */
export const FIRST_FILES = [
  "index.html",
  "page.css",
  "evenkeel-offline.js",
  "evenkeel-element.js",
  "evenkeel-worker.js",
  "evenkeel.wasm",
];

/** What it loads when it first needs to. */
export const LATER_FILES = ["evenkeel-reader.wasm", "evenkeel-workbook.wasm"];

/** Writes the pages as separate files, which a strict Content-Security-Policy allows. */
export async function writeHostedPages(): Promise<void> {
  for (const [name, entry] of Object.entries(SCRIPTS)) {
    writeFileSync(`dist/${name}`, await bundle(entry, { minify: true }));
  }
  const offline = '<script type="module" src="evenkeel-offline.js"></script>';
  const page = replaceOnce(
    linked("index.html"),
    ELEMENT_SCRIPT,
    `${offline}\n    ${ELEMENT_SCRIPT}`,
  );
  writeFileSync("dist/index.html", page);
  writeFileSync("dist/embed.html", linked("www/embed/embed.html"));
  await writeServiceWorker([...FIRST_FILES, ...LATER_FILES]);
}

/** A page's text, with its stylesheets copied to its side. */
function linked(page: string): string {
  return replaceStylesheets(readFileSync(page, "utf8"), (path) => {
    copyFileSync(path, `dist/${basename(path)}`);
    return `<link rel="stylesheet" href="${basename(path)}">`;
  });
}

async function writeServiceWorker(files: string[]): Promise<void> {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(`dist/${file}`));
  const define = { RELEASE: JSON.stringify({ files, digest: hash.digest("hex").slice(0, 16) }) };
  const script = await bundleClassic("www/offline/service-worker.ts", define);
  writeFileSync("dist/evenkeel-service-worker.js", script);
}
