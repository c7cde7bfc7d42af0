// Data flows one way, so no module may import, however indirectly, one that imports it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { filesAt } from "../../scripts/shell.ts";
import { ROOT } from "../support/paths.js";

/** A path through `imports` that ends where it began. */
function cycleIn(imports, path = [], cleared = new Set()) {
  for (const next of path.length > 0 ? (imports.get(path.at(-1)) ?? []) : imports.keys()) {
    if (next === path.at(-1) || cleared.has(next)) continue;
    if (path.includes(next)) return [...path.slice(path.indexOf(next)), next];
    const cycle = cycleIn(imports, [...path, next], cleared);
    if (cycle) return cycle;
    cleared.add(next);
  }
}

/** What each top-level file or folder of `folder` imports, by `read(text, file, partOf)`. */
function importsByPart(folder, ending, read) {
  const partOf = (file) => relative(join(ROOT, folder), file).split(/[\\/.]/)[0];
  const imports = new Map();
  for (const file of filesAt(join(ROOT, folder)).filter((file) => file.endsWith(ending))) {
    const found = read(readFileSync(file, "utf8"), file, partOf);
    imports.set(partOf(file), new Set([...(imports.get(partOf(file)) ?? []), ...found]));
  }
  return imports;
}

test("a cycle would be found", () => {
  const imports = new Map(Object.entries({ a: ["b"], b: ["c", "d"], d: ["b"] }));
  assert.deepEqual(cycleIn(imports), ["b", "d", "b"]);
});

test("no import among the crate's modules points back", () => {
  const imports = importsByPart("crate/src", ".rs", (text, file) => {
    const code = file.endsWith("tests.rs")
      ? ""
      : text.replace(/\/\/.*|#\[cfg\(test\)\]\nmod \w+ \{[\s\S]*/g, "");
    const paths = [...code.matchAll(/\bcrate::(?:\{([^;]*)\}|(\w+))/g)];
    return paths.flatMap(
      ([, group, name]) => name ?? group.split(",").map((it) => it.trim().split("::")[0]),
    );
  });
  assert.ok(imports.get("solve").has("problem"));
  assert.equal(cycleIn(imports), undefined);
});

test("no import among the page's folders points back", () => {
  const imports = importsByPart("www", ".ts", (text, file, partOf) =>
    [...text.matchAll(/(?:from|import) "(\.[^"]+)"/g)].map(([, path]) =>
      partOf(join(dirname(file), path)),
    ),
  );
  assert.ok(imports.get("worker").has("api"));
  assert.equal(cycleIn(imports), undefined);
});
