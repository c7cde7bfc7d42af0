import { readFileSync, writeFileSync } from "node:fs";

/** Writes one declaration file, which imports nothing, for each entry. */
export async function writeDeclarations(outputs: Record<string, string>): Promise<void> {
  // Loading the compiler takes a second that quick builds are spared.
  const { generateDtsBundle } = await import("dts-bundle-generator");
  const entries = Object.values(outputs).map((filePath) => {
    // The entries share one program, whose globals would otherwise go into each file.
    const inlineDeclareGlobals = readFileSync(filePath, "utf8").includes("declare global");
    return {
      filePath,
      output: { noBanner: true, exportReferencedTypes: false, inlineDeclareGlobals },
    };
  });
  const preferredConfigPath = "scripts/build/tsconfig.declarations.json";
  const bundles = generateDtsBundle(entries, { preferredConfigPath });
  for (const [index, path] of Object.keys(outputs).entries()) {
    writeFileSync(path, withoutLit(bundles[index] ?? ""));
  }
}

/** Lit is bundled and no dependency, so to a host the element is a plain `HTMLElement`. */
function withoutLit(declarations: string): string {
  return declarations
    .replace(/^(import .* from ["']lit["'];|\t(static styles|protected ).*)\n/gm, "")
    .replace("extends LitElement", "extends HTMLElement");
}
