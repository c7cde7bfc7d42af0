import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parse } from "smol-toml";
import { type Toolchain, wasmToolchain } from "../setup/rust.ts";
import { runBeside, say } from "../shell.ts";

export type Mode = "release" | "quick";

interface ModuleSettings {
  name: string;
  package: string;
}

interface Settings extends Record<Mode, { profile: string; "wasm-opt"?: string[] }> {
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

/** Builds the modules and their JavaScript glue, as far as their sources have changed. */
export async function buildWasm(mode: Mode): Promise<Modules> {
  const toolchain = wasmToolchain(settings.target);
  say(`Compiling to WebAssembly (${mode})`);
  await Promise.all([compileModules(toolchain, mode), compileBindgen(toolchain)]);
  const finish = async (module: ModuleSettings): Promise<[string, string]> => {
    cpSync(await bind(module, mode), settings["out-dir"], { recursive: true });
    return [module.name, join(settings["out-dir"], `${stem(module.name)}_bg.wasm`)];
  };
  return new Map(await Promise.all(settings.module.map(finish)));
}

/** All in one run, so that each crate is compiled once and every core has work. */
function compileModules({ cargo, env, targetArgs }: Toolchain, mode: Mode): Promise<void> {
  // Panic messages hold source paths, which would otherwise name the builder's home.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = [...settings.rustflags, `--remap-path-prefix=${cargoHome}=cargo`].join("\x1f");
  const what = settings.module.flatMap((module) => ["-p", module.package]);
  const how = ["--profile", settings[mode].profile, "--target", settings.target, ...targetArgs];
  const args = ["build", ...what, ...how, "--target-dir", targetFolder];
  return runBeside(cargo, args, { ...env, CARGO_ENCODED_RUSTFLAGS: flags });
}

function compileBindgen({ cargo, env }: Toolchain): Promise<void> {
  const args = ["build", "-q", "-p", "evenkeel-bindgen", "--profile", "tool"];
  return runBeside(cargo, [...args, "--target-dir", toolFolder], env);
}

/** Writes a compiled module's glue and optimises it, unless that is done. Gives their folder. */
async function bind(module: ModuleSettings, mode: Mode): Promise<string> {
  const { profile, "wasm-opt": wasmOptFlags } = settings[mode];
  const compiled = join(targetFolder, settings.target, profile, `${stem(module.package)}.wasm`);
  const folder = join(targetFolder, "modules", mode, module.name);
  const stamp = `${folder}.sha256`;
  const inputs = digest([compiled, "wasm-pack.toml", "scripts/bindgen/src/main.rs"]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return folder;

  rmSync(stamp, { force: true });
  await runBeside(bindgen, [compiled, folder, stem(module.name)]);
  if (wasmOptFlags) {
    say(`Optimising ${module.name} with wasm-opt`);
    const bound = join(folder, `${stem(module.name)}_bg.wasm`);
    const wasmOpt = "node_modules/binaryen/bin/wasm-opt";
    await runBeside(process.execPath, [wasmOpt, bound, ...wasmOptFlags, "-o", bound]);
  }
  writeFileSync(stamp, inputs);
  return folder;
}

function stem(name: string): string {
  return name.replaceAll("-", "_");
}

function digest(files: string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex");
}
