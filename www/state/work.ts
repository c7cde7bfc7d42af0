// Everything that the planner has entered, as one value that is replaced and never changed.
import type {
  Extent,
  Family,
  Presets,
  ReadOptions,
  Request,
  Scenario,
  Signing,
  Workload,
} from "#wasm";
import { isGroup } from "./paths.ts";

/** A file, and what the planner has said about how to read it. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  options: ReadOptions;
}

/** A workload, from a file, a sample, a project or the host. */
export interface Dataset {
  name: string;
  values: number[];
  times?: string[] | undefined;
  unit?: string | undefined;
  extent: Extent;
  /** Scenarios that came with the data. */
  scenarios?: Scenario[] | undefined;
  /** What a sample shows. */
  summary?: string | undefined;
  file?: { source: Source; read: Workload; wanted: WantedColumns } | undefined;
}

/** Stands in a setting for one value a period, from a column of the file. */
export interface Link {
  column: string;
}

/** A request without its data. Where it takes one value a period, it may hold a `Link`. */
export type Settings = Omit<Request, "workload" | "scenarios" | "times" | "keep" | "exclude">;

/** Where the scenarios come from. */
export interface Futures {
  from: "none" | "given" | "columns" | "week" | "year";
  columns: string[];
  /** By the scenario's index. */
  weights: Record<string, number>;
}

/** A contract that is kept at a volume or, without one, struck from the offers. */
export interface Ruling {
  id: string;
  /** What the id meant when the planner chose it. Other settings can give it another meaning. */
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
  settings: Settings;
  /** The paths of the settings that the planner chose, which new data keeps if it can. */
  edited: string[];
  futures: Futures;
  rulings: Ruling[];
  trial?: Trial | undefined;
}

export const NO_FUTURES: Futures = { from: "none", columns: [], weights: {} };

export function isLink(value: unknown): value is Link {
  return isGroup(value) && "column" in value;
}

/** Whether the scenarios are stretches of history. */
export function isCut(from: Futures["from"]): from is "week" | "year" {
  return from === "week" || from === "year";
}

export function familiesOf(settings: Settings): Family[] {
  return settings.families ?? [{ kind: "walsh" }];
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
  const linked = (value: unknown): string[] => {
    if (isLink(value)) return [value.column];
    return isGroup(value) ? Object.values(value).flatMap(linked) : [];
  };
  const priceColumns = [...new Set(linked(others))];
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
