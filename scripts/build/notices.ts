import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesAt, output } from "../shell.ts";
import { bundledPackages } from "./bundle.ts";
import { settings } from "./wasm.ts";

interface Dependency {
  title: string;
  licence: string;
  folder: string;
}

interface Crate {
  name: string;
  version: string;
  license: string | null;
  authors: string[];
  manifest_path: string;
  source: string | null;
}

const PREAMBLE = `Evenkeel is licensed under MIT OR Apache-2.0, at your choice.

Its built files hold parts of the Rust standard library (MIT OR Apache-2.0, copyright The Rust
Project Developers) and of the packages below. Their licences follow the list.`;

/** The licence notices of everything in the built files. */
export async function licenceNotices(): Promise<string> {
  const dependencies = [
    ...crates(),
    holidayRules(),
    ...(await bundledPackages("www/element/index.ts")).map(npmPackage),
  ];
  // Many packages share a text, but for its line breaks.
  const texts = new Map<string, { text: string; users: string[] }>();
  for (const { title, folder } of [{ title: "Evenkeel", folder: "." }, ...dependencies]) {
    const names = readdirSync(folder).filter((name) =>
      /^(licen[cs]e|copying|copyright|notice)/i.test(name),
    );
    for (const file of names.sort().flatMap((name) => filesAt(join(folder, name)))) {
      const text = readFileSync(file, "utf8").trim();
      const key = text.replace(/\s+/g, " ");
      texts.set(key, { text, users: [...(texts.get(key)?.users ?? []), title] });
    }
  }
  const list = dependencies.map(({ title, licence }) => `${title}: ${licence}`).join("\n");
  const sections = [...texts.values()].map(({ text, users }) => `${users.join(", ")}\n\n${text}`);
  return `${[`${PREAMBLE}\n\n${list}`, ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

function crates(): Dependency[] {
  const linked = settings.module.flatMap(({ package: name }) => {
    const which = `-p ${name} --target ${settings.target}`;
    return cargo(`tree ${which} --edges normal,no-proc-macro --prefix none`).split("\n");
  });
  const metadata = cargo(
    `metadata --format-version 1 --all-features --filter-platform ${settings.target}`,
  );
  const isLinked = ({ name, version, source }: Crate): boolean =>
    source !== null && linked.some((line) => `${line} `.startsWith(`${name} v${version} `));
  return (JSON.parse(metadata).packages as Crate[]).filter(isLinked).map((crate) => {
    const authors = crate.authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ");
    return {
      title: `${crate.name} ${crate.version}`,
      licence: `${crate.license}${authors && `; by ${authors}`}`,
      folder: dirname(crate.manifest_path),
    };
  });
}

/** The table of holidays is derived from this Python package, and its licence lies beside the table. */
function holidayRules(): Dependency {
  const pinned = readFileSync("scripts/holidays/requirements.txt", "utf8").trim();
  const licence = "MIT; by the Vacanza Team and its contributors";
  return { title: pinned.replace("==", " "), licence, folder: "crate/model/src/regions" };
}

function cargo(command: string): string {
  const printed = output("cargo", command.split(" "));
  if (printed === undefined) throw new Error(`\`cargo ${command}\` failed.`);
  return printed;
}

function npmPackage(folder: string): Dependency {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { title: `${name} ${version}`, licence: license, folder };
}
