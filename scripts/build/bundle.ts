import { type BuildOptions, build } from "esbuild";

/** The JavaScript of `entry` with all that it imports. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    loader: { ".css": "text", ".svg": "text" },
    // The licence notices are shipped whole, in a file of their own.
    legalComments: "none",
    logLevel: "warning",
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** A classic script, since `file://` and `importScripts` refuse modules. */
export function bundleClassic(entry: string, define: Record<string, string> = {}): Promise<string> {
  const noModule = { "import.meta.url": "location.href" };
  return bundle(entry, { format: "iife", minify: true, define: { ...noModule, ...define } });
}
