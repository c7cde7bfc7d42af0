import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Environment, findOnPath, output, say } from "../shell.ts";
import { installPackages, programOf } from "./debian.ts";

/** A way to compile for WebAssembly. */
export interface Toolchain {
  cargo: string;
  env: Environment;
  /** Further arguments to cargo, when it compiles for the target. */
  targetArgs: string[];
}

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];

/** Lets a stable compiler take `-Z` flags. */
export const UNSTABLE: Environment = { RUSTC_BOOTSTRAP: "1" };

/** Those of these `-Z` flags that the compiler takes. Any release may drop one. */
export function knownFlags({ env }: Toolchain, flags: string[]): string[] {
  const takes = (flag: string): boolean =>
    output(env.RUSTC ?? "rustc", [flag, "--print", "sysroot"], UNSTABLE) !== undefined;
  return flags.filter(takes);
}

/** Finds a compiler for `target`, and installs one if there is none. */
export function wasmToolchain(target: string): Toolchain {
  if (!findOnPath(["cargo"])) {
    throw new Error("Evenkeel needs Rust. Install it from https://rustup.rs and try again.");
  }
  const found = installedTarget(target) ?? debianCompiler(target) ?? addedTarget(target);
  if (found) return found;

  const otherwise = `Run \`rustup target add ${target}\`.`;
  installPackages(DEBIAN_PACKAGES, "a Rust compiler for WebAssembly", otherwise);
  const installed = debianCompiler(target);
  if (!installed) throw new Error(`No linker for WebAssembly was found. ${otherwise}`);
  return installed;
}

function installedTarget(target: string): Toolchain | undefined {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", target]);
  if (libraries && existsSync(libraries)) return { cargo: "cargo", env: {}, targetArgs: [] };
}

function addedTarget(target: string): Toolchain | undefined {
  if (!findOnPath(["rustup"])) return;
  say(`Installing Rust's WebAssembly target: rustup target add ${target}`);
  output("rustup", ["target", "add", target]);
  return installedTarget(target);
}

/** Where rustup cannot download, Debian's compiler builds the standard library from its source. */
function debianCompiler(target: string): Toolchain | undefined {
  const cargo = programOf("cargo-web", "cargo");
  const rustc = programOf("rustc-web", "rustc");
  const linker = wasmLinker();
  if (!cargo || !rustc || !linker || !output("dpkg", ["-L", "rust-web-src"])) return;
  const linkerSetting = `CARGO_TARGET_${target.toUpperCase().replaceAll("-", "_")}_LINKER`;
  return {
    cargo,
    env: { RUSTC: rustc, ...UNSTABLE, [linkerSetting]: linker },
    // Without its optional features, the library needs no code for backtraces.
    targetArgs: ["-Zbuild-std=std,panic_abort", "-Zbuild-std-features="],
  };
}

/** Debian's compiler comes with no linker for WebAssembly, but rustup's does. */
function wasmLinker(): string | undefined {
  const libraries = output("rustc", ["--print", "target-libdir"]);
  const rustLld = libraries && join(libraries, "../bin/rust-lld");
  return rustLld && existsSync(rustLld) ? rustLld : findOnPath(["wasm-ld"]);
}
