import { findOnPath, output, run, say } from "../shell.ts";

/** Installs Debian packages where that needs no password, and otherwise names the command. */
export function installPackages(packages: string[], purpose: string, otherwise: string): void {
  // Debian's newer Rust conflicts with its older one, which must not be removed unasked.
  const install = ["install", "--yes", "--no-install-recommends", "--no-remove", ...packages];
  const command = `apt-get ${install.join(" ")}`;
  if (!findOnPath(["apt-get"])) throw new Error(`Evenkeel needs ${purpose}. ${otherwise}`);

  const advice = `Evenkeel needs ${purpose}. Run \`sudo ${command}\`. Or else: ${otherwise}`;
  if (process.getuid?.() !== 0) throw new Error(advice);
  say(`Installing ${purpose}: ${command}`);
  try {
    output("apt-get", ["update"]);
    run("sh", ["-c", `${command} >&2`], { DEBIAN_FRONTEND: "noninteractive" });
  } catch {
    throw new Error(advice);
  }
}

/** Where an installed Debian package put its program. */
export function programOf(debianPackage: string, program: string): string | undefined {
  const files = output("dpkg", ["-L", debianPackage])?.split("\n");
  return files?.find((path) => path.endsWith(`/bin/${program}`));
}
