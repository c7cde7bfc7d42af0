// Questions about what imports what.

export type Imports = Map<string, Set<string>>;

/** Everything that `start` imports, however indirectly. */
export function reachedFrom(imports: Imports, start: string): Set<string> {
  const reached = new Set(imports.get(start));
  for (const next of reached) for (const further of imports.get(next) ?? []) reached.add(further);
  return reached;
}

/** The groups in which each member imports every other, however indirectly. */
export function cyclesIn(imports: Imports): string[][] {
  const reach = new Map([...imports.keys()].map((name) => [name, reachedFrom(imports, name)]));
  const groups = [...reach].map(([name, reached]) =>
    [...reached].filter((other) => reach.get(other)?.has(name)).sort(),
  );
  const distinct = new Map(groups.map((group) => [group[0], group]));
  return [...distinct.values()].filter((group) => group.length > 1);
}

/** The imports among the files and folders that lie directly in `folder`. */
export function amongPartsOf(folder: string, imports: Imports): Imports {
  // A test may use what lies above the module that it tests.
  const isInside = (file: string): boolean =>
    file.startsWith(`${folder}/`) && !/\/tests\b/.test(file);
  const partOf = (file: string): string =>
    `${folder}/${file.slice(folder.length + 1).split(/[/.]/)[0]}`;
  const parts: Imports = new Map();
  for (const [file, imported] of [...imports].filter(([file]) => isInside(file))) {
    const known = parts.get(partOf(file)) ?? [];
    parts.set(partOf(file), new Set([...known, ...[...imported].filter(isInside).map(partOf)]));
  }
  return parts;
}
