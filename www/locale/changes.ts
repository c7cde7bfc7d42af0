// What a model or new data did to the settings, in words.
import type { Change, Weekday, WeeklyHours } from "#wasm";
import type { Carried } from "../state/carry-over.ts";
import { isLink } from "../state/links.ts";
import { stepsOf } from "../state/paths.ts";
import { familiesOf, type Work } from "../state/work.ts";
import type { Format } from "./format.ts";
import { holidayWords } from "./holidays.ts";
import { DIRECTIONS, familyName } from "./offers.ts";
import { writeRuns } from "./parse.ts";
import { aboutSetting } from "./settings.ts";
import { writeDaySets, writeOpeningHours } from "./week.ts";

/** A setting's label, with its offer where `work` has several. */
export function labelIn(work: Work | undefined, path: string): string {
  const { label } = aboutSetting(path);
  const [group, index, field] = stepsOf(path);
  const families = work && group === "families" ? familiesOf(work.settings) : [];
  const family = families[Number(index)];
  if (family && !field) return `the offer “${familyName(family)}”`;
  return family && families.length > 1 ? `${label} (${familyName(family)})` : label;
}

/** `before` is the work that the paths are of. */
export function carriedWords(
  { dropped = [], doubtful = [], recounted = [], averaged = [], scaled = [] }: Partial<Carried>,
  before: Work | undefined,
): string[] {
  const sentence = (start: string, paths: string[]): string[] => {
    const labels = [...new Set(paths.map((path) => labelIn(before, path)))];
    return labels.length > 0 ? [`${start}: ${labels.join(", ")}.`] : [];
  };
  const per = before?.settings.per === "hour" ? "period" : "hour";
  return [
    ...sentence("These settings do not apply to the new data, and were reset", dropped),
    ...sentence("These are for each period, and were scaled with the workload. Check them", scaled),
    ...sentence("A period now has another length, so check what you set for one period", doubtful),
    ...sentence(
      `Costs now count by the ${per}. These keep their figures, so check them`,
      recounted,
    ),
    ...sentence("Periods differ in length, so these went by the usual one. Check them", averaged),
  ];
}

/** "Fixed cost: 170", and with `withEarlier` "Fixed cost: 170 (was 0)". */
export function changeWords(
  format: Format,
  after: Work,
  change: Change,
  withEarlier: boolean,
): string {
  if (change.change === "store") return `Stock: ${change.on ? "on" : "off"}`;
  if (change.change === "offer")
    return `${familyName(change.family)}: ${change.on ? "now" : "no longer"} on offer`;
  const value = (value: unknown): string => asInItsBox(format, change.path, value);
  const earlier = withEarlier && change.before !== null ? ` (was ${value(change.before)})` : "";
  return `${labelIn(after, change.path)}: ${value(change.after)}${earlier}`;
}

/** A setting's value as its control shows it. */
function asInItsBox(format: Format, path: string, value: unknown): string {
  if (value === null) return "blank";
  if (typeof value === "number") {
    if (path.endsWith("minuteGrid")) return format.count(value, "minute");
    return /(hourGrid|Hours)$/.test(path) ? format.count(value, "hour") : format.exact(value);
  }
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (isLink(value)) return `from the column “${value.column}”`;
  if (path.endsWith("sequencies")) return writeRuns(value as number[]);
  if (path.endsWith("holidays")) return holidayWords(format, value as string[]);
  if (path.endsWith(".days")) return writeDaySets(value as Weekday[][]);
  if (/\.(open|hours)$/.test(path)) return writeOpeningHours([value as WeeklyHours].flat());
  if (Array.isArray(value)) return `a list of ${format.count(value.length, "value")}`;
  return DIRECTIONS.find(([one]) => one === value)?.[1].toLowerCase() ?? String(value);
}
