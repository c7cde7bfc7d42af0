import { readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { build, buildArguments } from "../build/index.ts";
import { runNode } from "../shell.ts";

const FOLDER = "tests/bench";

/** `npm run bench [-- NAME…]`: each benchmark, or those named, in a process of its own. */
export async function main(args: string[]): Promise<void> {
  const { options, names } = buildArguments(args);
  const files = readdirSync(FOLDER).filter((file) => /\.[jt]s$/.test(file));
  const fileOf = (name: string): string => {
    const file = files.find((file) => parse(file).name === parse(name).name);
    if (file) return file;
    const known = files.map((file) => parse(file).name).join(", ");
    throw new Error(`There is no benchmark called ${name}. Choose from: ${known}.`);
  };
  const chosen = names.length > 0 ? names.map(fileOf) : files.sort();

  await build({ ...options, api: true });
  const failed = chosen.filter((file) => !passes(file));
  if (failed.length > 0) throw new Error(`These benchmarks failed: ${failed.join(", ")}.`);
}

function passes(file: string): boolean {
  console.log(`\n# ${parse(file).name}\n`);
  try {
    runNode(["--import=tsx", "--expose-gc", join(FOLDER, file)]);
    return true;
  } catch {
    return false;
  }
}
