// Which files a Rust file takes items from. A re-export leads on to the file that defines the item.

/** The text of each file, by its path with forward slashes. */
export type Tree = Map<string, string>;

interface Use {
  path: string[];
  /** What the module calls the item, or `*` for all of them. */
  name: string;
  isExport: boolean;
}

interface Module {
  file: string;
  parent: Module | undefined;
  children: Map<string, Module>;
  uses: Use[];
  defined: Set<string>;
  /** The code, without its `use` items and inner modules. */
  body: string;
}

/** A module itself, or an item that it defines. */
interface Found {
  module: Module;
  isItem: boolean;
}

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|\bb?r(#*)"[\s\S]*?"\1|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.[^']*|[^'\\])'/gu;
const USE = /(\bpub(?:\([^)]*\))?\s+)?\buse\s+([^;]+);/g;
const DEFINITION = /\b(?:struct|enum|trait|type|fn|static|macro_rules!|const(?!\s+fn\b))\s+(\w+)/g;
const PATH = /(?<![\w.]|::)[A-Za-z_]\w*(?:::\w+)*/g;

/** The code without comments, and with each string literal replaced by `replace(literal)`. */
export function codeOf(text: string, replace: (literal: string) => string = () => '""'): string {
  return text.replace(COMMENT_OR_LITERAL, (found) => {
    if (found.startsWith("/")) return "";
    return found.startsWith("'") ? "' '" : replace(found);
  });
}

/** Cuts out the modules that are written inline, and gives those that are not only for tests. */
export function splitInlineModules(code: string): { own: string; inner: Map<string, string> } {
  const inner = new Map<string, string>();
  const opening = /(#\[cfg\(test\)\]\s*)?(?:pub(?:\([^)]*\))?\s+)?\bmod\s+(\w+)\s*\{/;
  let own = code;
  for (let found = opening.exec(own); found; found = opening.exec(own)) {
    const start = found.index + found[0].length;
    let end = start;
    for (let depth = 1; depth > 0 && end < own.length; end++) {
      depth += Number(own[end] === "{") - Number(own[end] === "}");
    }
    if (!found[1]) inner.set(found[2] ?? "", own.slice(start, end - 1));
    own = own.slice(0, found.index) + own.slice(end);
  }
  return { own, inner };
}

/** The single paths of a tree such as `a::{self, b::{c as d, *}}`. */
function flatten(tree: string, isExport: boolean): Use[] {
  const uses: Use[] = [];
  const prefixes: string[][] = [[]];
  for (const [, text = "", mark] of tree.matchAll(/([^{},]*)([{},]|$)/g)) {
    const [written = "", alias] = text.trim().split(/\s+as\s+/);
    const path = [...(prefixes.at(-1) ?? []), ...written.split("::").filter(Boolean)];
    if (mark === "{") prefixes.push(path);
    else if (written) {
      const last = path.at(-1);
      if (last === "*" || last === "self") path.pop();
      uses.push({ path, name: last === "*" ? "*" : (alias ?? path.at(-1) ?? ""), isExport });
    }
    if (mark === "}") prefixes.pop();
  }
  return uses;
}

function parseModule(tree: Tree, file: string, code: string, folder: string, parent?: Module) {
  const { own, inner } = splitInlineModules(code);
  const body = own.replace(USE, "");
  const module: Module = {
    file,
    parent,
    children: new Map(),
    uses: [...own.matchAll(USE)].flatMap(([, isPub, paths = ""]) => flatten(paths, !!isPub)),
    defined: new Set([...body.matchAll(DEFINITION)].map(([, name = ""]) => name)),
    body: body.replace(/\bmod\s+\w+;/g, ""),
  };
  for (const [name, text] of inner) {
    module.children.set(name, parseModule(tree, file, text, `${folder}/${name}`, module));
  }
  for (const [, name = ""] of body.matchAll(/\bmod\s+(\w+);/g)) {
    const inside = `${folder}/${name}`;
    const child = [`${inside}.rs`, `${inside}/mod.rs`].find((path) => tree.has(path));
    if (!child) throw new Error(`${file} declares the module ${name}, which has no file.`);
    const text = codeOf(tree.get(child) ?? "");
    module.children.set(name, parseModule(tree, child, text, inside, module));
  }
  return module;
}

function withDescendants(module: Module): Module[] {
  return [module, ...[...module.children.values()].flatMap(withDescendants)];
}

function rootOf(module: Module): Module {
  return module.parent ? rootOf(module.parent) : module;
}

class Resolver {
  /** The `use` items that are being followed, so that none is followed into itself. */
  private readonly following = new Set<Use>();

  constructor(private readonly crates: Map<string, Module>) {}

  resolve(from: Module, path: string[]): Found | undefined {
    let found: Found | undefined = { module: from, isItem: false };
    for (const [index, name] of path.entries()) {
      if (!found || found.isItem) break;
      const crate = index === 0 ? this.crates.get(name) : undefined;
      found =
        this.lookUp(found.module, name, index < path.length - 1) ??
        (crate && { module: crate, isItem: false });
    }
    return found;
  }

  /** A function may share its name with a module, which is the one meant where a path goes on. */
  private lookUp(module: Module, name: string, goesOn: boolean): Found | undefined {
    const relatives = new Map([
      ["crate", rootOf(module)],
      ["self", module],
      ["super", module.parent],
    ]);
    const child = relatives.get(name) ?? module.children.get(name);
    if (child && goesOn) return { module: child, isItem: false };
    const named = module.uses.find((use) => use.name === name && !this.following.has(use));
    if (named) return this.follow(module, named, named.path);
    if (module.defined.has(name) && !(goesOn && /^[a-z]/.test(name))) {
      return { module, isItem: true };
    }
    if (child) return { module: child, isItem: false };
    for (const glob of module.uses.filter((use) => use.name === "*")) {
      const found = this.follow(module, glob, glob.path, (source) =>
        source.isItem ? undefined : this.lookUp(source.module, name, goesOn),
      );
      if (found) return found;
    }
    return undefined;
  }

  private follow(
    module: Module,
    use: Use,
    path: string[],
    then: (found: Found) => Found | undefined = (found) => found,
  ): Found | undefined {
    if (this.following.has(use)) return undefined;
    this.following.add(use);
    // `self` makes the last name of a glob's path count as a module's.
    const source = this.resolve(module, use.name === "*" ? [...path, "self"] : path);
    const found = source && then(source);
    this.following.delete(use);
    return found;
  }
}

/** For each file, the other files whose items it uses. `sources` gives each crate's `src` folder. */
export function rustImports(tree: Tree, sources: Map<string, string>): Map<string, Set<string>> {
  const crates = new Map<string, Module>();
  for (const [name, folder] of sources) {
    const file = `${folder}/lib.rs`;
    const root = parseModule(tree, file, codeOf(tree.get(file) ?? ""), folder);
    crates.set(name.replaceAll("-", "_"), root);
  }
  const resolver = new Resolver(crates);
  const imports = new Map<string, Set<string>>();
  for (const module of [...crates.values()].flatMap(withDescendants)) {
    const files = imports.get(module.file) ?? new Set();
    imports.set(module.file, files);
    const written = new Set(module.body.match(PATH));
    // A trait is used without being named, so a private import counts by itself.
    const imported = module.uses.filter((use) => !use.isExport).map((use) => use.path);
    for (const path of [...imported, ...[...written].map((path) => path.split("::"))]) {
      const found = resolver.resolve(module, path);
      if (found?.isItem && found.module.file !== module.file) files.add(found.module.file);
    }
  }
  return imports;
}
