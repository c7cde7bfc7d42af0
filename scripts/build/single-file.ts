import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.ts";
import { ELEMENT_SCRIPT, replaceOnce, replaceStylesheets } from "./html.ts";
import type { Modules } from "./wasm.ts";

/** The page with its styles, scripts and modules inside it, for `file://`. */
export async function singleFile(
  modules: Modules,
  worker: string,
  notices: string,
): Promise<string> {
  const packed = [...modules].map(([name, path]) => {
    const base64 = gzipSync(readFileSync(path), { level: 9 }).toString("base64");
    return `<script type="application/gzip" id="packed-${name}">${base64}</script>`;
  });
  const define = { WORKER_SCRIPT: JSON.stringify(worker) };
  const code = await bundle("www/offline/single-file.ts", { minify: true, define });
  // In a script, `<!--` would change where the HTML parser takes the script to end.
  const script = code.replaceAll("<!--", "\\x3C!--");

  let page = readFileSync("index.html", "utf8");
  page = replaceStylesheets(page, (path) => `<style>${readFileSync(path, "utf8")}</style>`);
  page = replaceOnce(page, ELEMENT_SCRIPT, "");
  const licences = `<script type="text/plain" id="licences">\n${notices.replaceAll("<", "‹")}</script>`;
  const scripts = [...packed, `<script type="module">${script}</script>`, licences];
  return replaceOnce(page, "</body>", `${scripts.join("\n")}\n</body>`);
}
