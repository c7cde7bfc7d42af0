// What each setting is called on the page, with its unit and its line of help.
import { stepsOf } from "../state/paths.ts";

/** `amount` is the workload's own unit, and `rate` a cost for each such unit in a period. */
type Unit = "amount" | "rate" | (string & {});

type Entry = readonly [label: string, help: string, unit?: Unit];

/** By the last step of the path, or by the last two where that is not enough. */
const SETTINGS: Record<string, Entry> = {
  maxContracts: ["Most contracts", "Fewer contracts are simpler to manage.", "contracts"],
  target: ["Target capacity", "The level to even the workload out to.", "amount"],
  unmet: ["Cost of unmet work", "For work above the target.", "rate"],
  idle: ["Cost of idle capacity", "For capacity left unused.", "rate"],
  unit: ["Unit of the workload", "Shown in the contracts and on the charts."],

  families: ["Contracts on offer", ""],
  "families.maxContracts": [
    "Most contracts of this kind",
    "A limit for this kind alone.",
    "contracts",
  ],
  fixedCost: ["Fixed cost", "Paid once for each contract signed.", "a contract"],
  minVolume: ["Smallest volume", "A signed contract is at least this large.", "amount"],
  maxVolume: ["Largest volume", "If blank, four times the largest gap to the target.", "amount"],
  lotSize: ["Lot size", "Volumes are whole lots: trucks, people, blocks.", "amount"],
  direction: ["Direction", "Which way work may pass."],
  outsourcePrice: ["Outsourcing price", "What you pay a partner who takes your work.", "rate"],
  insourcePrice: ["Insourcing price", "What you earn for taking on theirs.", "rate"],
  rampPeriods: ["Ramp-up", "Each run climbs to its volume over this long.", "periods"],
  sequencies: [
    "Sequencies on offer",
    "The spectrum’s bars that a partner would take, such as 0-7, 12.",
  ],
  phase: ["Phase", "Whether each rhythm starts on or off."],
  slotPeriods: ["Slot length", "A rhythm switches only between slots.", "periods"],
  slots: ["Pattern length", "A power of two. A shorter pattern repeats.", "slots"],
  minPeriods: ["Shortest run", "The least that a one-shot contract lasts.", "periods"],
  maxPeriods: ["Longest run", "If blank, the same as the shortest.", "periods"],
  minHours: ["Shortest window", "For periods of an hour or less.", "hours"],
  hourGrid: ["Hour grid", "Windows open and close on multiples of this.", "hours"],
  holidays: ["Holidays", "Dates that are no working days, such as 2025-12-25."],
  alternateWeeks: ["Every other week", "Also offer contracts for alternate weeks."],
  weekOfMonth: ["One week a month", "Also offer contracts for one week of each month."],
  seasons: ["Seasons", "Also offer contracts for runs of whole months."],
  name: ["Name of the offer", "As it should read in the plan."],
  shape: ["Shape", "From a column: the share of the volume in each period, from 0 to 1."],
  block: ["Block", ""],
  hours: ["Days and hours", ""],
  days: ["Days", ""],
  "hours.from": ["From", "The hour at which it opens, 0 to 23.", "o’clock"],
  "hours.to": ["To", "Up to 24. An earlier hour is on the next day.", "o’clock"],

  inventory: ["Stock", "Spare capacity works ahead for later peaks."],
  capacity: ["Room for stock", "The most that can be held.", "amount"],
  holdingCost: ["Holding cost", "For stock held at a period’s end.", "rate"],
  opening: ["Opening stock", "Held before the first period.", "amount"],
  closing: ["Closing stock", "If blank, the same as the opening stock.", "amount"],

  spot: ["Spot market", ""],
  buyPrice: ["Spot buying price", "What the market charges to take your work.", "rate"],
  buyLimit: ["Spot buying limit", "The most that it takes in a period.", "amount"],
  sellPrice: [
    "Spot selling price",
    "What it pays for your spare capacity. Not above the buying price.",
    "rate",
  ],
  sellLimit: ["Spot selling limit", "The most that it gives in a period.", "amount"],

  timeLimit: ["Time limit", "After this, the best plan so far is the answer.", "seconds"],
  gap: ["Proof tolerance", "A plan counts as proven within this share of its cost."],
  engine: ["Solver", "The general solver is slower, and gives a second opinion."],

  keep: ["Kept contracts", ""],
  exclude: ["Struck contracts", ""],
  scenarios: ["Scenarios", ""],
  weight: ["Scenario weight", ""],
};

export interface About {
  label: string;
  help: string;
  unit: string | undefined;
}

/** The words for the setting at `path`, or for the nearest group around it. */
export function aboutSetting(path: string, workloadUnit?: string): About {
  const names = stepsOf(path).filter((step) => !/^\d+$/.test(step));
  const key = [names.slice(-2).join("."), ...names.reverse()].find((key) =>
    Object.hasOwn(SETTINGS, key),
  );
  const [label, help, unit] = SETTINGS[key ?? ""] ?? [path, ""];
  // "per truck", from the plainest of plurals.
  const each = workloadUnit?.replace(/^([a-z]{2,}[^\Wsie]|[a-z]+[^\Whsxi]e)s$/, "$1") || "unit";
  if (unit === "rate") return { label, help, unit: `per ${each}, a period` };
  return { label, help, unit: unit === "amount" ? workloadUnit || "units" : unit };
}

export const SETTING_LABELS = Object.fromEntries(
  Object.entries(SETTINGS).map(([key, [label]]) => [key, label]),
);
