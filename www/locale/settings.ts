// What each setting is called on the page, with its unit and its line of help.
import { stepsOf } from "../state/paths.ts";

/** The units that depend on the workload's, on how costs count, and on the currency. */
export interface Measures {
  volume: string;
  /** Of work that is done ahead or late. */
  stock: string;
  /** For a contract. */
  fee: string;
  /** For work. */
  price: string;
  /** For capacity, used or not. */
  upkeep: string;
  /** For stock, while it is held or late. */
  holding: string;
}

type Unit = keyof Measures | (string & {});

type Entry = readonly [label: string, help: string, unit?: Unit];

/** By the last step of the path, or by the last two where that is not enough. */
const SETTINGS: Record<string, Entry> = {
  maxContracts: ["Most contracts", "Fewer contracts are simpler to manage.", "contracts"],
  target: ["Target capacity", "The level to even the workload out to.", "volume"],
  unmet: ["Cost of unmet work", "For work above the target.", "price"],
  idle: ["Cost of idle capacity", "For capacity left unused.", "price"],
  unit: ["Unit of the workload", "It tells a rate, such as MW, from an amount, such as calls."],
  per: ["Costs count", ""],
  currency: ["Currency", ""],

  ahead: ["Dates to contract for", ""],
  "ahead.from": ["Contract from", ""],
  "ahead.to": ["Contract to", ""],
  "ahead.growth": ["Growth", "Of the work, over its latest level. Prices do not grow.", "%"],

  risk: ["Guard against bad cases", ""],
  aversion: [
    "Guard against bad cases",
    "At 0 only the expected cost counts, and at 100 only the bad cases.",
    "%",
  ],
  tail: ["Bad cases are the worst", "", "% of the scenarios"],

  capacity: ["Let the plan choose the capacity", ""],
  "capacity.cost": ["Cost of own capacity", "Paid for the whole level, used or not.", "upkeep"],
  "capacity.min": ["Lowest level", "", "volume"],
  "capacity.max": ["Highest level", "", "volume"],
  "capacity.lotSize": ["Capacity step", "Such as 1 for whole people.", "volume"],

  families: ["Contracts on offer", ""],
  offsetting: [
    "Contracts may offset each other",
    "One outsources while another insources. It fits closer, but trades more.",
  ],
  "families.maxContracts": [
    "Most contracts of this kind",
    "A limit for this kind alone.",
    "contracts",
  ],
  fixedCost: ["Fixed cost", "Paid once for each contract signed.", "fee"],
  minVolume: ["Smallest volume", "A signed contract is at least this large.", "volume"],
  maxVolume: ["Largest volume", "If blank, four times the largest gap to the target.", "volume"],
  lotSize: ["Lot size", "Volumes are whole lots: trucks, people, blocks.", "volume"],
  direction: ["Direction", "Which way work may pass."],
  outsourcePrice: ["Outsourcing price", "What you pay a partner who takes your work.", "price"],
  insourcePrice: ["Insourcing price", "What you earn for taking on theirs.", "price"],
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
  minHours: ["Shortest shift", "", "hours"],
  maxHours: ["Longest shift", "", "hours"],
  hourGrid: ["Time grid", "Where shifts may start and end."],
  minuteGrid: ["Time grid", ""],
  "families.days": [
    "Days on offer",
    "Sets such as Mon-Thu; Sat, Sun. If blank: each day, Mon-Fri, the weekend and all week.",
  ],
  open: [
    "Opening hours",
    "Contracts stay within them. Such as Mon-Fri 07:00-21:00; Sat 09:00-13:00.",
  ],
  holidays: ["Holidays", "A region, and dates such as 2025-12-24."],
  "families.holidays": ["Holidays of this offer", "They count as no weekday."],
  alternateWeeks: ["Every other week", "Also offer contracts for alternate weeks."],
  weekOfMonth: ["One week a month", "Also offer contracts for one week of each month."],
  seasons: ["Seasons", "Also offer contracts for runs of whole months."],
  seasonsInData: ["Only months that the data has", ""],
  name: ["Name of the offer", "As it should read in the plan."],
  shape: ["Shape", "From a column: the share of the volume in each period, from 0 to 1."],
  block: ["Block", ""],
  hours: ["Days and hours", ""],
  "hours.days": ["Days", ""],
  "hours.from": ["From", ""],
  "hours.to": ["To", ""],
  firstDay: ["First day", ""],
  lastDay: ["Last day", ""],

  inventory: ["Stock", "Spare capacity works ahead for later peaks."],
  "inventory.capacity": ["Room for stock", "The most that can be held.", "stock"],
  holdingCost: ["Holding cost", "For stock held at a period’s end.", "holding"],
  opening: ["Opening stock", "Held before the first period.", "stock"],
  closing: ["Closing stock", "If blank, the same as the opening stock.", "stock"],
  backlog: ["Most late work", "How much may wait for a later period. It needs no store.", "stock"],
  backlogCost: ["Cost of late work", "For work that still waits at a period’s end.", "holding"],

  spot: ["Spot market", ""],
  buyPrice: ["Spot buying price", "What the market charges to take your work.", "price"],
  buyLimit: ["Spot buying limit", "The most that it takes in a period.", "volume"],
  sellPrice: [
    "Spot selling price",
    "What it pays for your spare capacity. Not above the buying price.",
    "price",
  ],
  sellLimit: ["Spot selling limit", "The most that it gives in a period.", "volume"],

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
export function aboutSetting(path: string, measures?: Measures): About {
  const names = stepsOf(path).filter((step) => !/^\d+$/.test(step));
  const key = [names.slice(-2).join("."), ...names.reverse()].find((key) =>
    Object.hasOwn(SETTINGS, key),
  );
  const [label, help, unit] = SETTINGS[key ?? ""] ?? [path, ""];
  return { label, help, unit: measures?.[unit as keyof Measures] ?? unit };
}

export const SETTING_LABELS = Object.fromEntries(
  Object.entries(SETTINGS).map(([key, [label]]) => [key, label]),
);
