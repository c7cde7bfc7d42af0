// Edits to the project's own pages, whose few tags are known.

export const ELEMENT_SCRIPT = '<script type="module" src="evenkeel-element.js"></script>';

export function replaceOnce(page: string, tag: string, replacement: string): string {
  if (!page.includes(tag)) throw new Error(`The build needs ${tag} in the page.`);
  return page.replace(tag, () => replacement);
}

/** Replaces each link to a stylesheet under www/ by what `replace` makes of its path. */
export function replaceStylesheets(page: string, replace: (path: string) => string): string {
  return page.replace(/<link [^>]*href="(www\/[^"]+\.css)"[^>]*>/g, (_, path) => replace(path));
}
