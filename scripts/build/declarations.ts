import { writeFileSync } from "node:fs";

/** Writes one declaration file, which imports nothing, for each entry. */
export async function writeDeclarations(outputs: Record<string, string>): Promise<void> {
  // Loading the compiler takes a second that quick builds are spared.
  const { generateDtsBundle } = await import("dts-bundle-generator");
  const entries = Object.values(outputs).map((filePath) => ({
    filePath,
    output: { noBanner: true, exportReferencedTypes: false, inlineDeclareGlobals: true },
  }));
  const bundles = generateDtsBundle(entries, { preferredConfigPath: "tsconfig.json" });
  for (const [index, path] of Object.keys(outputs).entries()) {
    writeFileSync(path, bundles[index] ?? "");
  }
}
