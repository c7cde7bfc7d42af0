// Days and clock times, as people type them. Each reader throws an Error that says what to type instead.
import type { Weekday, WeeklyHours } from "#wasm";
import { DAYS } from "./offers.ts";

const RANGE = /\s*(?:[-–]|\bto\b)\s*/i;
const FULL_NAMES = "monday tuesday wednesday thursday friday saturday sunday".split(" ");

/** "16:30" or "4:30 pm" as 16.5. "16.30" is refused, since it could be meant in two ways. */
export function parseClock(text: string): number {
  const [, hour, minute = 0, half] = /^(\d\d?)(?::([0-5]\d))?\s*(?:([ap])m)?$/i.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const time = hours + Number(minute) / 60;
  if (time <= 24 && !(half && Number(hour) > 12)) return time;
  throw new Error("Type a time of day, such as 16:30.");
}

export function writeClock(hours: number): string {
  const minutes = Math.round(hours * 60);
  const parts = [Math.trunc(minutes / 60), minutes % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** "Mon-Wed, Sat", in the week's order. A run may pass Sunday. */
function parseDays(text: string): Weekday[] {
  const numberOf = (name = ""): number =>
    name.length < 2 ? -1 : FULL_NAMES.findIndex((full) => full.startsWith(name.toLowerCase()));
  const runs = text
    .split(RANGE)
    .join("-")
    .split(/[\s,]+/)
    .filter(Boolean);
  const numbers = runs.flatMap((run) => {
    const [from = -1, to = from, more] = run.split("-").map(numberOf);
    if (from < 0 || to < 0 || more !== undefined) return [-1];
    return Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, step) => (from + step) % 7);
  });
  if (numbers.length === 0 || numbers.includes(-1))
    throw new Error("Type days or runs of them, such as Mon-Thu; Sat, Sun.");
  return DAYS.filter((_, number) => numbers.includes(number)).map(([day]) => day);
}

function writeDays(days: Weekday[]): string {
  const marked = DAYS.map(([day, name]) => (days.includes(day) ? name : "|")).join(" ");
  const runs = marked.split("|").map((run) => run.split(" ").filter(Boolean));
  return runs.flatMap((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run)).join(", ");
}

function parts(text: string): string[] {
  return text.split(";").flatMap((part) => part.trim() || []);
}

/** Sets of days, with semicolons between them. */
export function parseDaySets(text: string): Weekday[][] {
  return parts(text).map(parseDays);
}

export function writeDaySets(sets: Weekday[][]): string {
  return sets.map(writeDays).join("; ");
}

/** "Mon-Fri 07:00-21:00; Sat". Days alone are open all day, and hours alone every day. */
export function parseOpeningHours(text: string): WeeklyHours[] {
  const read = (part: string): WeeklyHours => {
    const [, days, hours] = /^(\D*)(.*)$/.exec(part) ?? [];
    const [from, to = "", more] = hours ? hours.split(RANGE) : ["0", "24"];
    const closes = parseClock(more === undefined ? to : "");
    return { days: parseDays(days || "Mon-Sun"), from: parseClock(from ?? ""), to: closes || 24 };
  };
  try {
    return parts(text).map(read);
  } catch {
    throw new Error("Type days and hours, such as Mon-Fri 07:00-21:00; Sat 09:00-13:00.");
  }
}

export function writeOpeningHours(open: WeeklyHours[]): string {
  const write = ({ days, from, to }: WeeklyHours): string =>
    `${writeDays(days)} ${writeClock(from ?? 0)}-${writeClock(to ?? 24)}`;
  return open.map(write).join("; ");
}

export function isOvernight({ from, to }: WeeklyHours): boolean {
  return (to || 24) <= (from ?? 0);
}
