import { readFile } from "node:fs/promises";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";

/** Styles are imported as text, which the bundler would otherwise leave as it is. */
const MINIFIED_STYLES: Plugin = {
  name: "minified-styles",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path), { loader: "css", minify: true });
      return { contents: code, loader: "text" };
    });
  },
};

const COMMON: BuildOptions = {
  bundle: true,
  format: "esm",
  target: "es2022",
  loader: { ".svg": "text" },
  plugins: [MINIFIED_STYLES],
  // The licence notices are shipped whole, in a file of their own.
  legalComments: "none",
  logLevel: "warning",
};

/** The JavaScript of `entry` with all that it imports. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    entryPoints: [entry],
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The folders of the npm packages that `entry` imports. */
export async function bundledPackages(entry: string): Promise<string[]> {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: [entry],
    write: false,
    metafile: true,
  });
  const folderOf = (path: string): string[] =>
    path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [];
  return [...new Set(Object.keys(metafile.inputs).flatMap(folderOf))].sort();
}

/** A classic script, since `file://` and `importScripts` refuse modules. */
export function bundleClassic(entry: string, define: Record<string, string> = {}): Promise<string> {
  const noModule = { "import.meta.url": "location.href" };
  // Vite's dev server turns any script with an `import()` into a module. Only Node reaches ours.
  const supported = { "dynamic-import": false };
  const options = { minify: true, supported, define: { ...noModule, ...define } };
  return bundle(entry, { format: "iife", ...options });
}
