// Which stored projects are this install's, and how many of them stay.
import type { Entry } from "./storage.ts";

/** Two counts, so that no run of changes to one piece of work pushes another piece out. */
export const MOST_LATEST = 20;
export const MOST_SUPERSEDED = 10;
/** In characters, for each of the two kinds. A year of 5-minute data takes some 10 million. */
const MOST_SIZE = 200_000_000;

export function foldersHere(): NonNullable<Entry["folders"]> {
  const folder = (address: string): string => address.replace(/[?#].*/, "").replace(/[^/]*$/, "");
  return { script: folder(import.meta.url), page: folder(location.href) };
}

/** Two installs share neither folder. A host's routes share the script's, and its upgrades the page's. */
export function isOfThisInstall({ folders }: Entry): boolean {
  const here = foldersHere();
  return !folders || folders.script === here.script || folders.page === here.page;
}

/** The entries past the limits, from a list with the latest first. The latest of each kind stays. */
export function surplus(entries: Entry[]): Entry[] {
  const past = (superseded: boolean, most: number): Entry[] => {
    let size = 0;
    return entries
      .filter((entry) => entry.superseded === superseded)
      .filter((entry, index) => {
        size += entry.size;
        return index >= most || (index > 0 && size > MOST_SIZE);
      });
  };
  return [...past(false, MOST_LATEST), ...past(true, MOST_SUPERSEDED)];
}
