import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { examplesIn, LOAD_CSV } from "../support/examples.js";
import { ROOT } from "../support/paths.js";

const cargo = (args, env) =>
  execFileSync("cargo", args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: "pipe",
  });

test("each crate packages and builds from its package, with its licences", () => {
  // Nothing is debugged here, and the information would take much of the time.
  cargo(["package", "--allow-dirty"], { CARGO_PROFILE_DEV_DEBUG: "false" });
  const { packages } = JSON.parse(cargo(["metadata", "--no-deps", "--format-version=1"]));
  const published = packages.filter(({ publish }) => publish === null).map(({ name }) => name);
  assert.ok(published.includes("evenkeel") && published.includes("evenkeel-solver"));
  for (const name of published) {
    const files = cargo(["package", "-p", name, "--allow-dirty", "--list"]).split("\n");
    const example = name === "evenkeel" ? ["examples/plan_csv.rs"] : [];
    for (const file of ["LICENSE-APACHE", "LICENSE-MIT", ...example]) {
      assert.ok(files.includes(file), `${name} lacks ${file}`);
    }
  }
});

test("the Rust example of the API reference is one that the crate's own docs run", () => {
  const [{ code }] = examplesIn("api.md").filter(({ language }) => language === "rust");
  const docs = readFileSync(join(ROOT, "crate/src/lib.rs"), "utf8").replace(/^\/\/! ?/gm, "");
  assert.ok(docs.includes(code));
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
