import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { parse, stringify } from "smol-toml";
import { examplesIn, LOAD_CSV } from "../support/examples.js";
import { ROOT } from "../support/paths.js";

const cargo = (args) => execFileSync("cargo", args, { cwd: ROOT, encoding: "utf8", stdio: "pipe" });

// Cargo's own check builds each package's dependencies afresh, which takes many minutes.
// One workspace of the unpacked archives shows the same, and builds each crate once.
test("each crate packages and builds from its package, with its licences", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "evenkeel-crates-"));
  t.after(() => rmSync(folder, { recursive: true }));
  cargo(["package", "--allow-dirty", "--no-verify"]);
  const metadata = JSON.parse(cargo(["metadata", "--no-deps", "--format-version=1"]));
  const published = metadata.packages.filter(({ publish }) => publish === null);
  const paths = {};
  for (const { name, version } of published) {
    const path = `${name}-${version}`;
    const archive = join(metadata.target_directory, "package", `${path}.crate`);
    execFileSync("tar", ["-xzf", archive, "-C", folder]);
    paths[name] = { path };
    const example = name === "evenkeel" ? ["examples/plan_csv.rs"] : [];
    for (const file of ["LICENSE-APACHE", "LICENSE-MIT", ...example]) {
      assert.ok(existsSync(join(folder, path, file)), `${name} lacks ${file}`);
    }
  }
  assert.ok(paths.evenkeel && paths["evenkeel-solver"]);

  const { dev } = parse(readFileSync(join(ROOT, "Cargo.toml"), "utf8")).profile;
  const workspace = { resolver: "3", members: Object.values(paths).map(({ path }) => path) };
  const manifest = join(folder, "Cargo.toml");
  writeFileSync(
    manifest,
    stringify({ workspace, patch: { "crates-io": paths }, profile: { dev } }),
  );
  cpSync(join(ROOT, "Cargo.lock"), join(folder, "Cargo.lock"));
  const where = ["--manifest-path", manifest, "--target-dir", metadata.target_directory];
  cargo(["check", "--offline", "--workspace", "--all-features", ...where]);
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
  const printed = cargo(["run", "--example", "plan_csv", "--", file, "1"]);
  assert.match(printed, /^Outsource 19 MW, Monday to Friday, 08:00 to 20:00$/m);
  assert.match(printed, /^Cost 2349 \(proven optimal\), against 4629 with none$/m);
});
