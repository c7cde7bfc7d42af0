import { buildWasm } from "../build/wasm.ts";
import { run, runNode } from "../shell.ts";

const BIOME = "node_modules/@biomejs/biome/bin/biome";

/** `npm run lint [-- --rust --quick]` checks all code. `npm run format` mends what the formatters can. */
export async function main(args: string[]): Promise<void> {
  if (args.includes("--fix")) {
    run("cargo", ["fmt", "--all"]);
    runNode([BIOME, "check", "--write"]);
    return;
  }
  run("cargo", ["fmt", "--all", "--check"]);
  run("cargo", ["clippy", "--workspace", "--all-targets", "--all-features", "--", "-Dwarnings"]);
  if (args.includes("--rust")) return;
  runNode([BIOME, "ci", "--error-on-warnings"]);
  // The TypeScript types are generated from the Rust ones.
  await buildWasm(args.includes("--quick") ? "quick" : "release");
  runNode(["node_modules/typescript/bin/tsc"]);
}
