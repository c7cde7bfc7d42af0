// Reads and replaces a setting by its path, spelt as errors spell it: `families[0].minVolume`.

type Branch = Record<string, unknown>;

export function stepsOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter(Boolean);
}

export function valueAt(root: unknown, path: string): unknown {
  return (
    stepsOf(path).reduce((node, step) => (node as Branch | undefined)?.[step], root) ?? undefined
  );
}

/** A copy of `root` that shares all but the path. An undefined value removes the field. */
export function withValueAt<T>(root: T, path: string, value: unknown): T {
  const replace = (node: unknown, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value;
    const child = replace((node as Branch | undefined)?.[step], rest);
    if (Array.isArray(node)) return node.map((item, index) => (`${index}` === step ? child : item));
    const { [step]: _replaced, ...others } = (node ?? {}) as Branch;
    return child === undefined ? others : { ...others, [step]: child };
  };
  return replace(root, stepsOf(path)) as T;
}

export function isWithin(path: string, group: string): boolean {
  return path === group || path.startsWith(`${group}.`) || path.startsWith(`${group}[`);
}

/** Whether `value` holds settings of its own, unlike a number, a word or a list of them. */
export function isGroup(value: unknown): value is object {
  if (Array.isArray(value)) return value.length > 0 && typeof value[0] === "object";
  return typeof value === "object" && value !== null;
}
