import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { LOAD_CSV } from "../support/examples.js";
import { ROOT } from "../support/paths.js";

const cargo = (args, env) =>
  execFileSync("cargo", args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: "pipe",
  });

test("the crate packages and builds from its package, with its licences and its example", () => {
  const packaging = ["package", "-p", "evenkeel", "--allow-dirty"];
  cargo(packaging);
  const files = cargo([...packaging, "--list"]).split("\n");
  for (const file of ["LICENSE-APACHE", "LICENSE-MIT", "examples/plan_csv.rs"]) {
    assert.ok(files.includes(file), file);
  }
});

test("the native example goes from a CSV to a plan", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "evenkeel-example-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "load.csv");
  writeFileSync(file, LOAD_CSV);
  const printed = cargo(["run", "--example", "plan_csv", "--", file, "2"]);
  assert.match(printed, /^(Out|In)source [\d.]+ MW, /);
  assert.match(printed, /^Cost 0 \(proven optimal\), against 4629 with none$/m);
});
