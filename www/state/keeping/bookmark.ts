// Which stored project is this tab's. It is in sessionStorage, which outlasts a reload and no more.
import { foldersHere } from "./retention.ts";

export interface Bookmark {
  /** Absent once the work has been forgotten. */
  id?: string | undefined;
  /** Whether this tab may write to it. A page gives that up as it goes, for the next to take. */
  isFree: boolean;
}

function nameOf(key: string): string {
  return `evenkeel ${foldersHere().script} ${key}`;
}

export function readBookmark(key: string): Bookmark | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(nameOf(key)) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeBookmark(key: string, bookmark: Bookmark): void {
  try {
    sessionStorage.setItem(nameOf(key), JSON.stringify(bookmark));
  } catch {
    // Without it a reload opens the latest work, as a new tab does.
  }
}
