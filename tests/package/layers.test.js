// Data flows one way. Each rule is tried on a made-up tree that breaks it, and then on the real one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { filesAt } from "../../scripts/shell.ts";
import { ROOT } from "../support/paths.js";
import {
  contractsInReader,
  fileCycles,
  folderCycles,
  forbiddenDependencies,
  importsIn,
  straySentences,
} from "./layers/rules.ts";

const real = new Map(
  ["crate", "www"]
    .flatMap((folder) => filesAt(join(ROOT, folder)))
    .map((file) => relative(ROOT, file).replaceAll("\\", "/"))
    .filter((path) => /\.(rs|ts|toml)$/.test(path))
    .map((path) => [path, readFileSync(join(ROOT, path), "utf8")]),
);

/** A made-up crate, with its `files` in `src`. */
function crate(name, files = {}, dependencies = []) {
  const listed = dependencies.map((dependency) => `${dependency} = "1"\n`).join("");
  return [
    [`crate/${name}/Cargo.toml`, `[package]\nname = "evenkeel-${name}"\n[dependencies]\n${listed}`],
    ...Object.entries(files).map(([path, text]) => [`crate/${name}/src/${path}`, text]),
  ];
}

const treeOf = (...crates) => new Map(crates.flat());

/** The cycles in a crate where `deep/b.rs` uses `a.rs`, and `a.rs` holds `code`. */
function cyclesWith(code, files = {}) {
  const tree = crate("model", {
    "lib.rs": "mod a; mod deep; pub use deep::Renamed; pub use deep::*;",
    "a.rs": `pub struct A; ${code}`,
    "deep/mod.rs": "pub mod b; pub mod c; pub use b::{B, B as Renamed};",
    "deep/b.rs": "use crate::a::A; pub struct B(A);",
    "deep/c.rs": "pub struct C;",
    ...files,
  });
  const brief = (file) => file.replace("crate/model/src/", "");
  return fileCycles(treeOf(tree)).map((group) => group.map(brief));
}

test("a cycle is found however its import is spelt", () => {
  for (const code of [
    "use crate::deep::b::B;",
    "use super::deep::b::B;",
    "use crate::{deep::{c::C, b::{self, B as Other}}};",
    "use crate::deep::B;",
    "use crate::Renamed;",
    "use crate::B;",
    "use crate::deep::b::*; fn f(_: B) {}",
    "use crate::deep::{self}; fn f(_: deep::b::B) {}",
    "use crate::deep as far; fn f(_: self::far::B) {}",
    "fn f() { crate::deep::b::B::new(); }",
    "mod inner { use super::super::deep::B; }",
  ]) {
    assert.deepEqual(cyclesWith(code), [["a.rs", "deep/b.rs"]], code);
  }
});

test("a cycle is found through any number of files", () => {
  const files = { "deep/c.rs": "pub struct C(super::B);" };
  assert.deepEqual(cyclesWith("use crate::deep::c::C;", files), [
    ["a.rs", "deep/b.rs", "deep/c.rs"],
  ]);
});

test("comments, texts, tests and a neighbour's items make no cycle", () => {
  for (const code of [
    "// use crate::deep::B;",
    `const QUOTE: char = '"'; const TEXT: &str = "crate::deep::B";`,
    "#[cfg(test)]\nmod tests { fn f() {} use crate::deep::B; }",
    "use crate::deep::c::C;",
  ]) {
    assert.deepEqual(cyclesWith(code), [], code);
  }
});

test("a parent that its child imports may declare and re-export it, but not use it", () => {
  const withParent = (code) =>
    cyclesWith("", {
      "deep/mod.rs": `pub mod b; mod c; pub use c::C; pub struct Shared; ${code}`,
      "deep/c.rs": "pub struct C(super::Shared); pub fn run() {}",
    });
  assert.deepEqual(withParent(""), []);
  for (const code of ["fn f() { c::run() }", "fn f(_: C) {}"]) {
    assert.deepEqual(withParent(code), [["deep/c.rs", "deep/mod.rs"]], code);
  }
});

test("a cycle among the page's files is found, through types and re-exports too", () => {
  const tree = new Map([
    ["www/state/a.ts", 'import type {\n  B,\n} from "./deep/b.ts";'],
    ["www/state/deep/b.ts", 'export * from "./c.ts";'],
    ["www/state/deep/c.ts", 'const load = () => import("../a.ts");'],
  ]);
  assert.deepEqual(fileCycles(tree), [[...tree.keys()]]);
});

test("folders that import each other are found, though no two files do", () => {
  const tree = new Map([
    ["www/state/a.ts", 'import "../views/b.ts";'],
    ["www/views/c.ts", 'import "../state/d.ts";'],
  ]);
  assert.deepEqual(fileCycles(tree), []);
  assert.deepEqual(folderCycles(tree), [["www/state", "www/views"]]);
});

test("a forbidden dependency is found, also behind an allowed one", () => {
  const tree = treeOf(
    crate("problem", {}, ["jiff"]),
    crate("solver", {}, ["evenkeel-problem", "microlp"]),
    crate("pricing", {}, ["evenkeel-solver"]),
    crate("export", {}, ["evenkeel-pricing"]),
    crate("extras"),
  );
  assert.deepEqual(forbiddenDependencies(tree), [
    "problem reaches jiff",
    "solver reaches jiff",
    "pricing reaches evenkeel-solver",
    "export reaches evenkeel-solver",
    "extras has no place among the layers",
  ]);
});

test("a contract in the reader is found", () => {
  const tree = treeOf(
    crate("model", {
      "lib.rs": "mod family; mod notice; pub use {family::Family, notice::Notice};",
      "family.rs": "pub struct Family;",
      "notice.rs": "pub enum Notice {}",
    }),
    crate("reader", { "lib.rs": "use evenkeel_model::{Family, Notice};" }),
  );
  assert.deepEqual(contractsInReader(tree), [
    "crate/reader/src/lib.rs uses crate/model/src/family.rs",
  ]);
});

test("a sentence is found, and a list of words or a panic's reason is none", () => {
  const code = `const DAYS: &str = "monday tuesday wednesday";
    fn f() { g().expect("It was checked before."); tell("must be 1 or more."); ask("Fill the gap"); }`;
  const tree = treeOf(crate("reader", { "lib.rs": code }), crate("text", { "lib.rs": code }));
  assert.deepEqual(straySentences(tree), [
    'crate/reader/src/lib.rs: "must be 1 or more."',
    'crate/reader/src/lib.rs: "Fill the gap"',
  ]);
});

test("every source file is looked at", () => {
  const imports = importsIn(real);
  const sources = [...real.keys()].filter((path) =>
    /^crate\/([\w-]+\/)?src\/|^www\/.*ts$/.test(path),
  );
  assert.ok(sources.length > 0);
  assert.deepEqual(
    sources.filter((path) => !imports.has(path)),
    [],
  );
});

for (const [rule, breaches] of [
  ["no files import each other", fileCycles],
  ["no top-level modules or folders import each other", folderCycles],
  ["each crate reaches only what its layer may", forbiddenDependencies],
  ["the reader knows no contracts", contractsInReader],
  ["only the text, the exports and the front hold sentences", straySentences],
]) {
  test(rule, () => assert.deepEqual(breaches(real), []));
}
