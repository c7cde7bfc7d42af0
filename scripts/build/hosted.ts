import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle } from "./bundle.ts";
import { replaceStylesheets } from "./html.ts";

/** Writes the page as separate files, which a strict Content-Security-Policy allows. */
export async function writeHostedPage(): Promise<void> {
  writeFileSync("dist/evenkeel-element.js", await bundle("www/element/index.ts", { minify: true }));
  const page = replaceStylesheets(readFileSync("index.html", "utf8"), (path) => {
    copyFileSync(path, `dist/${basename(path)}`);
    return `<link rel="stylesheet" href="${basename(path)}">`;
  });
  writeFileSync("dist/index.html", page);
}
