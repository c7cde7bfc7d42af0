// Makes a dataset of whatever the data came as.
import { extentOf, type Request } from "#wasm";
import { badField } from "../api/errors.ts";
import { callNow } from "../api/runtime.ts";
import type { Dataset, Periods, ReadFile } from "./work.ts";

function measured(values: number[]): Dataset["extent"] {
  return callNow(() => extentOf(new Float64Array(values)));
}

export function fileDataset(file: ReadFile): Dataset {
  const { values, times, timeAxis, unit } = file.read;
  return {
    name: file.source.name,
    values,
    times: times ?? undefined,
    timeAxis: timeAxis ?? undefined,
    unit: unit ?? undefined,
    extent: measured(values),
    file,
  };
}

export function requestDataset(
  name: string,
  { workload, scenarios, times, timeAxis, unit }: Request,
): Dataset {
  const values = workload ?? scenarios?.[0]?.workload;
  if (!values?.length) throw badField("workload", "is empty. Give at least one value.");
  const extent = measured(scenarios?.flatMap((scenario) => scenario.workload) ?? values);
  return {
    name,
    values,
    times: times ?? undefined,
    timeAxis: timeAxis ?? undefined,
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

export function periodsOf({ values, scenarios, times, timeAxis }: Dataset): Periods {
  return { ...(scenarios ? { scenarios } : { workload: values }), times, timeAxis };
}
