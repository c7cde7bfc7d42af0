// Makes a dataset of whatever the data came as.
import { extentOf, type Request, type Workload } from "#wasm";
import { badField } from "../api/errors.ts";
import { callNow } from "../api/runtime.ts";
import type { Dataset, Source, WantedColumns } from "./work.ts";

function measured(values: number[]): Dataset["extent"] {
  return callNow(() => extentOf(new Float64Array(values)));
}

export function fileDataset(source: Source, read: Workload, wanted: WantedColumns): Dataset {
  const { values, times, unit } = read;
  const file = { source, read, wanted };
  return {
    name: source.name,
    values,
    times: times ?? undefined,
    unit: unit ?? undefined,
    extent: measured(values),
    file,
  };
}

export function requestDataset(
  name: string,
  { workload, scenarios, times, unit }: Request,
): Dataset {
  const values = workload ?? scenarios?.[0]?.workload;
  if (!values?.length) throw badField("workload", "is empty. Give at least one value.");
  const extent = measured(scenarios?.flatMap((scenario) => scenario.workload) ?? values);
  return {
    name,
    values,
    times: times ?? undefined,
    unit: unit ?? undefined,
    scenarios: scenarios ?? undefined,
    extent,
  };
}

/** The values of a column that the setting at `path` takes, if they have been read. */
export function readColumn({ file }: Dataset, name: string, path: string): number[] | undefined {
  if (path !== "target") return file?.read.columns[name];
  return (file?.wanted.targetColumn === name && file.read.target) || undefined;
}

export function columnOf(data: Dataset, name: string, path: string): number[] {
  const values = readColumn(data, name, path);
  if (values) return values;
  throw badField(path, `needs the column “${name}”, which was not read. Choose another.`);
}

/** The part of a request that a dataset fills. */
export function periodsOf({
  values,
  scenarios,
  times,
}: Dataset): Pick<Request, "workload" | "scenarios" | "times"> {
  return scenarios ? { scenarios, times } : { workload: values, times };
}
