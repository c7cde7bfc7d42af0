import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { useBrowser } from "../support/browsers.js";
import { embeddingExample, examplesIn, LOAD_CSV } from "../support/examples.js";
import { ROOT } from "../support/paths.js";
import { planned } from "../support/planned.js";
import { serve } from "../support/servers.js";

const open = useBrowser();
const scratch = fs.mkdtempSync(join(tmpdir(), "evenkeel-package-"));
const clone = join(scratch, "clone");
after(() => fs.rmSync(scratch, { recursive: true }));

// The shared target folder holds the modules of these very sources, so no Rust is compiled again.
const env = {
  ...process.env,
  CARGO_TARGET_DIR: resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target"),
};

function run(cwd, command, ...args) {
  const shell = command === "npm" && process.platform === "win32";
  try {
    return execFileSync(command, args, { cwd, env, shell, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    assert.fail(`${error.message}\n${error.stdout}`);
  }
}

const tool = (cwd, path, ...args) =>
  run(cwd, process.execPath, join(ROOT, "node_modules", path), ...args);

// A repository of the files as they are now, committed or not.
before(() => {
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((file) => file && fs.existsSync(join(ROOT, file)))) {
    fs.cpSync(join(ROOT, file), join(clone, file), { verbatimSymlinks: true });
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  run(clone, "git", "init");
  run(clone, "git", "add", ".");
  run(clone, "git", ...author, "-c", "commit.gpgsign=false", "commit", "-m", "Copy");
});

const SOURCES = {
  "npm pack": () => {
    fs.symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"), "junction");
    return join(clone, JSON.parse(run(clone, "npm", "pack", "--json"))[0].filename);
  },
  "a git URL": () => `git+${pathToFileURL(clone)}`,
};

const TYPED_PROGRAM = `
import { type EvenkeelError, type Plan, plan, readWorkload } from "evenkeel";
import "evenkeel/element";

const file = await readWorkload(new Uint8Array(), { valueColumn: "Load" });
const result: Plan = await plan(
  { workload: file.values, times: file.times, families: [{ kind: "walsh", fixedCost: [1] }] },
  { onProgress: ({ best }) => best.cost.total.toFixed(), signal: AbortSignal.timeout(1) },
);
export const code = (error: EvenkeelError): string => error.code;
const planner = document.createElement("evenkeel-planner");
planner.data = result.periods.balanced;
planner.addEventListener("evenkeel-plan", ({ detail }) => detail.plan.bound.toFixed());

// @ts-expect-error
await plan({ workload: [1], maxContract: 1 });
// @ts-expect-error
result.status = "best";
// @ts-expect-error
planner.theme = "pink";
`;

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, () => {
    const folder = fs.mkdtempSync(join(scratch, "user-"));
    const write = (file, text) => fs.writeFileSync(join(folder, file), text);
    before(() => {
      write("package.json", '{ "type": "module" }');
      write("load.csv", LOAD_CSV);
      run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
    });

    test("the API reference's examples print what it says", () => {
      const examples = examplesIn("api.md").filter(({ language }) => language === "js");
      assert.ok(examples.length > 0);
      for (const { code } of examples) {
        write("example.js", code);
        const expected = [...code.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map((it) => it[1]);
        assert.equal(run(folder, process.execPath, "example.js"), `${expected.join("\n")}\n`);
      }
    });

    test("the element plans in a worker in a Vite build", async (t) => {
      write("main.js", embeddingExample("main.js"));
      write("index.html", '<!doctype html><script type="module" src="main.js"></script>');
      tool(folder, "vite/bin/vite.js", "build", "--base", "/app/");
      const { url } = await serve(t, { folder: join(folder, "dist"), base: "/app/" });
      const { page, errors } = await open(t);
      await page.goto(url);
      assert.equal((await planned(page)).periods.workload.length, 8);
      assert.deepEqual([page.workers().length, errors], [1, []]);
    });

    test("the types check under strict TypeScript, and catch mistakes", () => {
      write("program.ts", TYPED_PROGRAM);
      const flags = "--strict --noEmit --skipDefaultLibCheck --target es2022 --module nodenext";
      tool(folder, "typescript/bin/tsc", ...flags.split(" "), "program.ts");
    });

    test("the licence notices come with it, and no dependency does", () => {
      const notices = fs.readFileSync(
        join(folder, "node_modules/evenkeel/dist/LICENSES.txt"),
        "utf8",
      );
      for (const name of [
        "microlp",
        "plotters-canvas",
        "calamine",
        "rust_xlsxwriter",
        "lit-html",
        "holidays",
      ]) {
        assert.match(notices, new RegExp(`^${name} \\d.*: `, "m"));
      }
      assert.match(notices, /Redistribution and use in source and binary forms/);
      assert.match(notices, /Copyright \(c\) Vacanza Team/);
      const installed = fs.readdirSync(join(folder, "node_modules")).filter((it) => it[0] !== ".");
      assert.deepEqual(installed, ["evenkeel"]);
    });
  });
}

test("the API reference names every function", async () => {
  const reference = fs.readFileSync(join(ROOT, "docs/api.md"), "utf8");
  const names = Object.keys(await import("../../dist/evenkeel.js"));
  assert.deepEqual(
    names.filter((name) => !reference.includes(`\`${name}(`)),
    [],
  );
});
