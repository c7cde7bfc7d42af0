// Settings that take one value a period from a column of the file.
import { isGroup, withValueAt } from "./paths.ts";

/** Stands in a setting for the column's values. */
export interface Link {
  column: string;
}

/** For a setting's path, the column that it is taken from. */
export type Links = Record<string, string>;

export function isLink(value: unknown): value is Link {
  return isGroup(value) && "column" in value;
}

export function linksIn(value: unknown, path = ""): Links {
  if (isLink(value)) return { [path]: value.column };
  if (!isGroup(value)) return {};
  const step = (key: string): string =>
    Array.isArray(value) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
  const inner = Object.entries(value).map(([key, part]) => linksIn(part, step(key)));
  return Object.assign({}, ...inner);
}

export function withLinks<T>(settings: T, links: Links): T {
  const link = (sum: T, [path, column]: [string, string]): T => withValueAt(sum, path, { column });
  return Object.entries(links).reduce(link, settings);
}

/** `settings` with each link replaced by what `read` gives, or without that by a blank. */
export function withoutLinks<T>(
  settings: T,
  read?: (column: string, path: string) => number[] | undefined,
): T {
  const replace = (sum: T, [path, column]: [string, string]): T =>
    withValueAt(sum, path, read?.(column, path));
  return Object.entries(linksIn(settings)).reduce(replace, settings);
}
