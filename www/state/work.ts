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
import { withValueAt } from "./paths.ts";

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

/** Where the scenarios come from. */
export interface Futures {
  from: "none" | "given" | "columns" | "week" | "year";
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

/** Whether one plan answers both. Text that cannot be read changes nothing. */
export function asksTheSame(one: Work | undefined, other: Work | undefined): boolean {
  if (!one || !other || one.unread === other.unread) return one === other;
  const keys = Object.keys({ ...one, ...other }) as (keyof Work)[];
  return keys.every((key) => key === "unread" || one[key] === other[key]);
}

/** Whether the planner would miss it. An untouched sample can be opened again. */
export function isOwnWork({ data, edited, unread, futures, rulings, trial }: Work): boolean {
  const entries = [edited, rulings, Object.keys(unread), Object.keys(futures.weights)].flat();
  return data.summary === undefined || entries.length > 0 || !!trial || isCut(futures.from);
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

export function familiesOf(settings: Settings): Family[] {
  return settings.families ?? defaults().settings.families ?? [];
}

export function unitOf({ settings, data }: Work): string | undefined {
  return settings.unit ?? data.unit;
}

export type WantedColumns = Pick<ReadOptions, "targetColumn" | "extraColumns" | "priceColumns">;

/** The columns that the settings and the scenarios take their values from. */
export function wantedColumns({
  settings,
  futures,
}: Pick<Work, "settings" | "futures">): WantedColumns {
  const { target, ...others } = settings;
  const priceColumns = [...new Set(Object.values(linksIn(others)))];
  return {
    ...(isLink(target) && { targetColumn: target.column }),
    ...(futures.from === "columns" &&
      futures.columns.length > 0 && { extraColumns: futures.columns }),
    ...(priceColumns.length > 0 && { priceColumns }),
  };
}

/** Whether the file must be read again before `work` can be planned. */
export function needsReading(work: Work): boolean {
  const { file } = work.data;
  return !!file && JSON.stringify(file.wanted) !== JSON.stringify(wantedColumns(work));
}
