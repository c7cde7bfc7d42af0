// Everything that the planner has entered, as one value that is replaced and never changed.
import type {
  Aside,
  AxisDetails,
  Delivery,
  Extent,
  Family,
  Per,
  Presets,
  ReadOptions,
  Request,
  Scenario,
  Signing,
  Wording,
  Workload,
} from "#wasm";
import { defaults } from "./defaults.ts";
import { isLink, linksIn } from "./links.ts";
import { isWithin, withValueAt } from "./paths.ts";

/** A file, and what the planner has said about how to read it. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  options: ReadOptions;
  /** Whether nobody chose the way of merging, so that it follows the kind of the workload. */
  mergeFollows?: boolean | undefined;
}

/** A workload, from a file, a sample, a project or the host. */
export interface Dataset {
  name: string;
  values: number[];
  times?: string[] | undefined;
  timeAxis?: AxisDetails | undefined;
  unit?: string | undefined;
  extent: Extent;
  /** Scenarios that came with the data. */
  scenarios?: Scenario[] | undefined;
  /** What a sample shows. */
  summary?: string | undefined;
  file?: ReadFile | undefined;
}

export interface ReadFile {
  source: Source;
  wanted: WantedColumns;
  read: Workload;
  /** What `read` is worded in. */
  wording: Wording | undefined;
  /** By the hour where its amounts were turned into rates, and by the period for the reverse. */
  convertedTo?: Per | undefined;
  /** Whether the work was saved with no unit, which its header must not then give it. */
  staysUnitless?: boolean | undefined;
}

/** The part of a request that the data fills. */
export type Periods = Pick<Request, "workload" | "scenarios" | "times" | "timeAxis">;

/** A request without its data. Where it takes one value a period, it may hold a `Link`. */
export type Settings = Omit<Request, keyof Periods | "keep" | "exclude">;

/** The days to contract for, both inclusive, and the growth over the latest level, as a share. */
export interface Ahead {
  from: string;
  to: string;
  growth: number;
}

/** Where the scenarios come from. */
export interface Futures {
  from: "none" | "given" | "columns" | "week" | "year" | "ahead";
  /** It stays while the scenarios come from elsewhere, so that going back loses nothing. */
  ahead?: Ahead | undefined;
  columns: string[];
  /** By the scenario's key, so that a weight stays with its week, year or column. */
  weights: Record<string, number>;
}

/** A contract that is kept at a volume or, without one, struck from the offers. */
export interface Ruling {
  id: string;
  /**
   * What the id meant when the planner chose it, since other settings can give it another meaning.
   * Null where that cannot be told, so that it is not applied. Without it, the id alone counts.
   */
  delivery?: Delivery | null | undefined;
  /** Its words at the time, in no locale, to show while it is not on offer. */
  when?: string | undefined;
  volume?: number | undefined;
}

/** Exactly these contracts are priced, since the planner typed a volume. */
export interface Trial {
  signings: Signing[];
  typed: Ruling[];
  /** What the plan cost before. */
  costBefore: number;
}

export interface Work {
  data: Dataset;
  presets: Presets;
  /** The preset that the settings started from. */
  preset: string | undefined;
  /** Always well formed, though perhaps not valid. */
  settings: Settings;
  /** The paths of the settings that the planner chose. A model leaves them, and so does new data if it can. */
  edited: string[];
  /** By path, typed values that no request can hold, and null for a blank that must be filled. */
  refused: Record<string, unknown>;
  /** By box, typed text that is no value. */
  unread: Record<string, string>;
  aside: Aside;
  futures: Futures;
  /** Dates and codes of regions, for looking ahead and for the offers that have none of their own. */
  holidays: string[];
  rulings: Ruling[];
  trial?: Trial | undefined;
}

export const NO_FUTURES: Futures = { from: "none", columns: [], weights: {} };

const WEIGHT_BOX = "weight of ";

/** The box of a scenario's weight. A setting's box goes by its path. */
export function weightBox(key: string): string {
  return WEIGHT_BOX + key;
}

export function isWeightBox(box: string): boolean {
  return box.startsWith(WEIGHT_BOX);
}

/** Whether a box is for a part of a request, which the form's rules move and reset. */
export function isSettingBox(box: string): boolean {
  return !isWeightBox(box) && box !== "holidays" && !isWithin(box, "ahead");
}

/** Whether one plan answers both. Text that cannot be read changes nothing. */
export function asksTheSame(one: Work | undefined, other: Work | undefined): boolean {
  if (!one || !other || one.unread === other.unread) return one === other;
  const keys = Object.keys({ ...one, ...other }) as (keyof Work)[];
  return keys.every((key) => key === "unread" || one[key] === other[key]);
}

/** Whether the planner would miss it. An untouched sample can be opened again. */
export function isOwnWork(work: Work): boolean {
  const { data, edited, unread, futures, holidays, rulings, trial } = work;
  const entries = [
    edited,
    holidays,
    rulings,
    Object.keys({ ...unread, ...futures.weights }),
  ].flat();
  return data.summary === undefined || entries.length > 0 || !!trial || isFromHistory(futures);
}

/** The settings with the refused values in their places, for the API to name the fault. */
export function settingsAsTyped({ settings, refused }: Work): Settings {
  const put = (sum: Settings, [path, value]: [string, unknown]): Settings =>
    withValueAt(sum, path, value ?? undefined);
  return Object.entries(refused).reduce(put, settings);
}

/** Whether the scenarios are stretches of history. */
export function isCut(from: Futures["from"]): from is "week" | "year" {
  return from === "week" || from === "year";
}

/** Whether the scenarios are made of the data, which the request then does not hold as it is. */
export function isFromHistory({ from }: Futures): boolean {
  return isCut(from) || from === "ahead";
}

/** Whether the data is one dated workload, from which to look ahead. */
export function hasHistory({ times, scenarios }: Dataset): boolean {
  return !!times && !scenarios;
}

/** The dates ahead, if they are what is planned for. */
export function aheadOf({ data, futures }: Work): Ahead | undefined {
  return futures.from === "ahead" && hasHistory(data) ? futures.ahead : undefined;
}

export function familiesOf(settings: Settings): Family[] {
  return settings.families ?? defaults().settings.families ?? [];
}

export function unitOf({ settings, data }: Work): string | undefined {
  return settings.unit ?? data.unit;
}

export type WantedColumns = Pick<ReadOptions, "targetColumn" | "extraColumns" | "priceColumns">;

/** Whether the values at `path` are in the workload's unit, and so merge and convert as it does. */
export function isSoMuchWork(path: string): boolean {
  return ["target", "scenarios", "spot.buyLimit", "spot.sellLimit"].includes(path);
}

/** The columns that the settings and the scenarios take their values from. */
export function wantedColumns({
  settings,
  futures,
}: Pick<Work, "settings" | "futures">): WantedColumns {
  const { target, ...others } = settings;
  const links = Object.entries(linksIn(others));
  const linked = (ofWork: boolean): string[] =>
    links.filter(([path]) => isSoMuchWork(path) === ofWork).map(([, column]) => column);
  const priceColumns = [...new Set(linked(false))];
  const ofScenarios = futures.from === "columns" ? futures.columns : [];
  const extraColumns = [...new Set([...ofScenarios, ...linked(true)])];
  return {
    ...(isLink(target) && { targetColumn: target.column }),
    ...(extraColumns.length > 0 && { extraColumns }),
    ...(priceColumns.length > 0 && { priceColumns }),
  };
}

/** Whether the file must be read again before `work` can be planned. */
export function needsReading(work: Work): boolean {
  const { file } = work.data;
  return !!file && JSON.stringify(file.wanted) !== JSON.stringify(wantedColumns(work));
}
