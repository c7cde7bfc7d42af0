// Choices that suit the planner's machine, and so belong to no piece of work and to no project.

type Preference = "csv";

function nameOf(key: string, preference: Preference): string {
  return `evenkeel preference ${JSON.stringify(key)} ${preference}`;
}

/** Without a key, storage is never touched. */
export function readPreference(
  key: string | undefined,
  preference: Preference,
): string | undefined {
  try {
    return (key && localStorage.getItem(nameOf(key, preference))) || undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(
  key: string | undefined,
  preference: Preference,
  value: string,
): void {
  try {
    if (key) localStorage.setItem(nameOf(key, preference), value);
  } catch {
    // Where storage is refused, the choice lasts as long as the page.
  }
}
