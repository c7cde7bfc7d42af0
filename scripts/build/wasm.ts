import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parse } from "smol-toml";
import { wasmToolchain } from "../setup/rust.ts";
import { filesAt, run, runNode, say } from "../shell.ts";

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

// A folder of its own, since the compiler may not be the one that builds natively.
const targetFolder = resolve(process.env.CARGO_TARGET_DIR ?? "target", "wasm");

const SOURCES = [
  "crate",
  "www/workbook",
  "Cargo.toml",
  "Cargo.lock",
  "wasm-pack.toml",
  "scripts/bindgen/src",
  "scripts/build/wasm.ts",
];

/** Builds each module whose sources have changed, with its JavaScript glue. */
export function buildWasm(mode: Mode): Modules {
  const modules: Modules = new Map();
  const sources = digest(SOURCES);
  for (const module of settings.module) {
    const built = join(targetFolder, "modules", mode, module.name);
    const stamp = `${built}.sha256`;
    if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== sources) {
      rmSync(stamp, { force: true });
      compile(module, mode, built);
      writeFileSync(stamp, sources);
    }
    cpSync(built, settings["out-dir"], { recursive: true });
    modules.set(module.name, join(settings["out-dir"], `${stem(module.name)}_bg.wasm`));
  }
  return modules;
}

function compile(module: ModuleSettings, mode: Mode, folder: string): void {
  const { target, rustflags } = settings;
  const { profile, "wasm-opt": wasmOptFlags } = settings[mode];
  const { cargo, env, targetArgs } = wasmToolchain(target);
  const common = ["--target-dir", targetFolder];
  // Panic messages hold source paths, which would otherwise name the builder's home.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = [...rustflags, `--remap-path-prefix=${cargoHome}=cargo`].join("\x1f");

  say(`Compiling ${module.name} to WebAssembly (${mode})`);
  // As a cdylib alone: cargo leaves out link-time optimisation where it also makes an rlib.
  const what = ["-p", module.package, "--lib", "--crate-type", "cdylib"];
  const how = ["--profile", profile, "--target", target, ...targetArgs, ...common];
  run(cargo, ["rustc", ...what, ...how], { ...env, CARGO_ENCODED_RUSTFLAGS: flags });

  const compiled = join(targetFolder, target, profile, `${stem(module.package)}.wasm`);
  run(
    cargo,
    ["run", "-q", "-p", "evenkeel-bindgen", ...common, "--", compiled, folder, stem(module.name)],
    env,
  );

  if (wasmOptFlags) {
    say(`Optimising ${module.name} with wasm-opt`);
    const bound = join(folder, `${stem(module.name)}_bg.wasm`);
    runNode(["node_modules/binaryen/bin/wasm-opt", bound, ...wasmOptFlags, "-o", bound]);
  }
}

function stem(name: string): string {
  return name.replaceAll("-", "_");
}

function digest(paths: string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesAt).filter((file) => /\.(rs|toml|lock)$|wasm\.ts$/.test(file))) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}
