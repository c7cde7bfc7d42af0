// The rules of the layers. Each gives what breaks it in a tree of files.
import { posix } from "node:path";
import { parse } from "smol-toml";
import ts from "typescript";
import { amongPartsOf, cyclesIn, type Imports, reachedFrom } from "./graph.ts";
import { codeOf, rustImports, splitInlineModules, type Tree } from "./rust.ts";

const FRONT = "evenkeel";

/** Which of our crates each may reach, directly or through another. The front may reach all. */
const MAY_REACH: Record<string, string[]> = {
  model: [],
  problem: [],
  solver: ["problem"],
  pricing: ["model", "problem"],
  planner: ["model", "problem", "pricing", "solver"],
  reader: ["model"],
  charts: ["model"],
  text: ["model"],
  export: ["model", "problem", "pricing", "text"],
  form: ["model", "problem", "pricing", "solver", "planner"],
  web: ["model", "text"],
  "web-reader": ["model", "text", "web", "reader"],
  "web-planner": [
    "model",
    "problem",
    "pricing",
    "solver",
    "planner",
    "text",
    "export",
    "form",
    "charts",
    "web",
  ],
};

/** The crates that know only numbers, and the libraries for dates and files that they must shun. */
const NUMERIC = ["problem", "solver"];
const DATES_AND_FILES =
  /^(jiff|chrono|time$|calamine|cfb|chardetng|csv|encoding|quick-xml|rust_xlsxwriter|zip)/;

/** The parts of the model that say nothing of contracts. */
const MODEL_FOR_READER = /^crate\/model\/src\/(reading|step|time|error|fault|field|notice)\b/;

const HOLD_WORDS = [FRONT, "text", "export"];
/** The comments at the head of a model file are a part of its format. */
const MODEL_FILE_LEGEND = "crate/planner/src/model_file/mod.rs";

interface Crate {
  /** Its folder's name, or the front's own. */
  name: string;
  packageName: string;
  source: string;
  dependencies: string[];
}

interface Manifest {
  package: { name: string };
  dependencies?: object;
  target?: Record<string, { dependencies?: object }>;
}

function cratesIn(tree: Tree): Crate[] {
  return [...tree].flatMap(([path, text]) => {
    const found = /^crate\/(?:([^/]+)\/)?Cargo\.toml$/.exec(path);
    if (!found) return [];
    const manifest = parse(text) as unknown as Manifest;
    const tables = [manifest, ...Object.values(manifest.target ?? {})];
    return {
      name: found[1] ?? FRONT,
      packageName: manifest.package.name,
      source: `${posix.dirname(path)}/src`,
      dependencies: tables.flatMap((table) => Object.keys(table.dependencies ?? {})),
    };
  });
}

/** For each source file of the crates and the page, the files that it imports. */
export function importsIn(tree: Tree): Imports {
  const sources = new Map(cratesIn(tree).map((crate) => [crate.packageName, crate.source]));
  const imports = rustImports(tree, sources);
  for (const [file, text] of [...tree].filter(([file]) => /^www\/.*\.ts$/.test(file))) {
    const paths = ts.preProcessFile(text).importedFiles.map((it) => it.fileName);
    const own = paths.filter((path) => path.startsWith("."));
    imports.set(file, new Set(own.map((path) => posix.join(posix.dirname(file), path))));
  }
  return imports;
}

/** Files that import each other. */
export function fileCycles(tree: Tree): string[][] {
  return cyclesIn(importsIn(tree));
}

/** Top-level modules of a crate, or folders of the page, that import each other. */
export function folderCycles(tree: Tree): string[][] {
  const imports = importsIn(tree);
  const folders = ["www", ...cratesIn(tree).map((crate) => crate.source)];
  return folders.flatMap((folder) => cyclesIn(amongPartsOf(folder, imports)));
}

/** Crates and libraries that a crate reaches and may not. */
export function forbiddenDependencies(tree: Tree): string[] {
  const crates = cratesIn(tree);
  const ours = new Map(crates.map((crate) => [crate.packageName, crate.name]));
  const graph = new Map(crates.map((crate) => [crate.packageName, new Set(crate.dependencies)]));
  return crates.flatMap(({ name, packageName }) => {
    if (name === FRONT) return [];
    const allowed = MAY_REACH[name];
    if (!allowed) return [`${name} has no place among the layers`];
    const isForbidden = (reached: string): boolean => {
      const own = ours.get(reached);
      return own ? !allowed.includes(own) : NUMERIC.includes(name) && DATES_AND_FILES.test(reached);
    };
    const forbidden = [...reachedFrom(graph, packageName)].filter(isForbidden);
    return forbidden.map((reached) => `${name} reaches ${reached}`);
  });
}

/** What the reader takes from the part of the model that is about contracts. */
export function contractsInReader(tree: Tree): string[] {
  const isAboutContracts = (file: string): boolean =>
    file.startsWith("crate/model/") && !MODEL_FOR_READER.test(file);
  return [...importsIn(tree)]
    .filter(([file]) => file.startsWith("crate/reader/"))
    .flatMap(([file, imported]) =>
      [...imported].filter(isAboutContracts).map((other) => `${file} uses ${other}`),
    );
}

/** Sentences in the crates that hold no words. What a panic says is for programmers, and may stay. */
export function straySentences(tree: Tree): string[] {
  const wordless = cratesIn(tree).filter((crate) => !HOLD_WORDS.includes(crate.name));
  const isWordless = (file: string): boolean =>
    wordless.some((crate) => file.startsWith(`${crate.source}/`)) && !/\/tests\b/.test(file);
  return [...tree]
    .filter(([file]) => file.endsWith(".rs") && isWordless(file) && file !== MODEL_FILE_LEGEND)
    .flatMap(([file, text]) => sentencesIn(text).map((sentence) => `${file}: ${sentence}`));
}

function sentencesIn(text: string): string[] {
  const literals: string[] = [];
  const numbered = codeOf(text, (literal) => `"${literals.push(literal) - 1}"`);
  const { own, inner } = splitInlineModules(numbered);
  const panics = /\.expect\(\s*"\d+"|\b(?:panic|unreachable|\w*assert\w*)!\([^";]*"\d+"/g;
  const code = [own, ...inner.values()].join("\n").replace(panics, "");
  // A list of words to recognise has neither a full stop nor a capital to open it.
  const isSentence = /[a-z]{2} [a-z{][\s\S]*[.?]"$|^"[A-Z][a-z]+ [a-z]+ [a-z{]/;
  return [...code.matchAll(/"(\d+)"/g)]
    .map(([, index]) => literals[Number(index)] ?? "")
    .filter((literal) => isSentence.test(literal));
}
