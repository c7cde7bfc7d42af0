import { availableParallelism } from "node:os";
import { build, buildArguments } from "../build/index.ts";
import { browserPath } from "../setup/browsers.ts";
import { filesAt, run, runNode } from "../shell.ts";

/** `npm test [-- --quick --api PATH…]`: every test, or the JavaScript tests at those paths. */
export async function main(args: string[]): Promise<void> {
  const { options, names } = buildArguments(args);
  const everything = names.length === 0;
  if (everything) {
    browserPath("chromium");
    browserPath("firefox");
  }
  await build(options);
  if (everything) run("cargo", ["test"]);

  const files = (everything ? ["tests"] : names).flatMap(filesAt);
  const tests = files.filter((path) => /\.test\.[jt]s$/.test(path));
  if (tests.length === 0) throw new Error(`There is no test file at ${names.join(", ")}.`);
  // Node would leave one core idle, which on two is half of them.
  const concurrency = `--test-concurrency=${Math.min(availableParallelism(), 4)}`;
  runNode(["--import=tsx", "--test", concurrency, "--test-reporter=spec", ...tests]);
}
