// Vite's dev server moves a package's scripts into a folder of its own. Before Vite 8, the addresses
// in them then point into that folder, where the package's other files are not.

const VITE_CACHE = /\/\.vite\/deps\/(?=[^/]+$)/;

/** The address of one of the package's files, from where a script takes it to be. */
export function inPackage(address: URL): URL {
  return new URL(address.href.replace(VITE_CACHE, "/evenkeel/dist/"));
}

/** Advice for a file that is not there, where that is likely to be Vite's doing. */
export function viteAdvice(): string | undefined {
  return /\/\.vite\/|\/deps\/[^/]+\?v=/.test(import.meta.url)
    ? `Vite's dev server has moved its script away from its other files. Add optimizeDeps: { exclude: ["evenkeel"] } to the Vite config.`
    : undefined;
}
