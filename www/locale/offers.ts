// Names for the kinds of contract and for the choices in their terms.
import type { Block, Direction, Family, Weekday } from "#wasm";

export const DAYS: [Weekday, string][] = [
  ["mon", "Mon"],
  ["tue", "Tue"],
  ["wed", "Wed"],
  ["thu", "Thu"],
  ["fri", "Fri"],
  ["sat", "Sat"],
  ["sun", "Sun"],
];

export const BLOCKS: [Block, string][] = [
  ["base", "Base: all the time"],
  ["peak", "Peak: weekdays, 08:00 to 20:00"],
  ["offPeak", "Off-peak: all other hours"],
];

export const DIRECTIONS: [Direction, string][] = [
  ["both", "Either way"],
  ["outsource", "Outsource only"],
  ["insource", "Insource only"],
];

export function familyName({ kind, name, block }: Family): string {
  if (kind !== "custom")
    return { walsh: "Rhythms", oneShot: "One-shots", calendar: "Calendar" }[kind];
  return name || BLOCKS.find(([one]) => one === block)?.[1].split(":")[0] || "Custom offer";
}
