/** Deep equality, in which a null field is an absent one. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other)
    return (one ?? null) === (other ?? null);
  if (Array.isArray(one))
    return (
      Array.isArray(other) &&
      one.length === other.length &&
      one.every((item, at) => isSame(item, other[at]))
    );
  const field = (value: object, key: string): unknown => (value as Record<string, unknown>)[key];
  return Object.keys({ ...one, ...other }).every((key) =>
    isSame(field(one, key), field(other, key)),
  );
}
