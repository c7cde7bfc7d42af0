import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parse } from "smol-toml";
import { knownFlags, type Toolchain, UNSTABLE, wasmToolchain } from "../setup/rust.ts";
import { filesAt, runBeside, say } from "../shell.ts";
import { namedByPlace } from "./function-order.ts";

export type Mode = "release" | "quick";

interface ModuleSettings {
  name: string;
  package: string;
}

interface ModeSettings {
  profile: string;
  rustflags?: string[];
  "unstable-rustflags"?: string[];
  "wasm-opt"?: string[];
}

interface Settings extends Record<Mode, ModeSettings> {
  target: string;
  rustflags: string[];
  "out-dir": string;
  module: ModuleSettings[];
}

/** The path of each built module, by its name. */
export type Modules = Map<string, string>;

export const settings = parse(readFileSync("wasm-pack.toml", "utf8")) as unknown as Settings;

// Folders of their own, since the compiler may not be the one that builds natively, and since cargo
// runs one build at a time in a folder.
const targetFolder = resolve(process.env.CARGO_TARGET_DIR ?? "target", "wasm");
const toolFolder = join(targetFolder, "bindgen");
const bindgen = join(toolFolder, "tool", "evenkeel-bindgen");

/** The files that say how a module is made from its sources. */
const STEPS = [
  "wasm-pack.toml",
  ...["wasm", "function-order", "wasm-sections"].map((name) => `scripts/build/${name}.ts`),
];

/** Builds the modules and their JavaScript glue, as far as their sources have changed. */
export async function buildWasm(mode: Mode): Promise<Modules> {
  // Cargo goes by the files' dates, and would compile a fresh copy of the same sources again.
  await unlessDone(join(targetFolder, "modules", mode), rustSources(), async () => {
    const toolchain = wasmToolchain(settings.target);
    say(`Compiling to WebAssembly (${mode})`);
    await Promise.all([compileModules(toolchain, mode), compileBindgen()]);
    await Promise.all(settings.module.map((module) => bind(module, mode)));
  });
  const modules: Modules = new Map();
  for (const module of settings.module) {
    cpSync(folderOf(module, mode), settings["out-dir"], { recursive: true });
    modules.set(module.name, join(settings["out-dir"], `${stem(module.name)}_bg.wasm`));
  }
  return modules;
}

function rustSources(): string[] {
  const files = ["crate", "www/modules", "scripts/bindgen"].flatMap(filesAt);
  const build = ["Cargo.toml", "Cargo.lock", ...STEPS];
  return [...build, ...files.filter((file) => /\.(rs|toml)$/.test(file))];
}

/** All in one run, so that each crate is compiled once and every core has work. */
function compileModules(toolchain: Toolchain, mode: Mode): Promise<void> {
  const { cargo, env, targetArgs } = toolchain;
  const unstable = knownFlags(toolchain, settings[mode]["unstable-rustflags"] ?? []);
  // Panic messages hold source paths, which would otherwise name the builder's home.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = [
    ...settings.rustflags,
    ...(settings[mode].rustflags ?? []),
    ...unstable,
    `--remap-path-prefix=${cargoHome}=cargo`,
  ].join("\x1f");
  const what = settings.module.flatMap((module) => ["-p", module.package]);
  const how = ["--profile", settings[mode].profile, "--target", settings.target, ...targetArgs];
  const args = ["build", ...what, ...how, "--target-dir", targetFolder];
  return runBeside(cargo, args, {
    ...env,
    ...(unstable.length > 0 && UNSTABLE),
    CARGO_ENCODED_RUSTFLAGS: flags,
  });
}

/** With the usual compiler, which is faster than Debian's. */
function compileBindgen(): Promise<void> {
  const args = ["build", "-q", "-p", "evenkeel-bindgen", "--profile", "tool"];
  return runBeside("cargo", [...args, "--target-dir", toolFolder]);
}

/** Writes a compiled module's glue and optimises it. */
function bind(module: ModuleSettings, mode: Mode): Promise<void> {
  const { profile, "wasm-opt": wasmOptFlags } = settings[mode];
  const compiled = join(targetFolder, settings.target, profile, `${stem(module.package)}.wasm`);
  const folder = folderOf(module, mode);
  const inputs = [compiled, ...STEPS, "scripts/bindgen/src/main.rs"];
  return unlessDone(folder, inputs, async () => {
    await runBeside(bindgen, [compiled, folder, stem(module.name)]);
    if (!wasmOptFlags) return;
    say(`Optimising ${module.name} with wasm-opt`);
    const bound = join(folder, `${stem(module.name)}_bg.wasm`);
    await wasmOpt(bound, wasmOptFlags);
    writeFileSync(bound, namedByPlace(readFileSync(bound)));
    await wasmOpt(bound, ["--reorder-functions-by-name", "--strip-debug", "--strip-producers"]);
  });
}

function wasmOpt(file: string, flags: string[]): Promise<void> {
  const program = "node_modules/binaryen/bin/wasm-opt";
  return runBeside(process.execPath, [program, file, ...flags, "-o", file]);
}

/** Makes a folder, unless it was last made from inputs with the same contents. */
async function unlessDone(
  folder: string,
  inputs: string[],
  make: () => Promise<void>,
): Promise<void> {
  const stamp = `${folder}.sha256`;
  const contents = digest(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === contents) return;
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, contents);
}

function folderOf(module: ModuleSettings, mode: Mode): string {
  return join(targetFolder, "modules", mode, module.name);
}

function stem(name: string): string {
  return name.replaceAll("-", "_");
}

function digest(files: string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}
