// Makes a dataset of whatever the data came as.
import { extentOf, type Per, type Request, unitNamedIn } from "#wasm";
import { badField } from "../api/errors.ts";
import { callNow } from "../api/runtime.ts";
import { convertedScenario, convertedSeries, convertedUnit, formsOf } from "./units.ts";
import { type Dataset, isSoMuchWork, type Periods, type ReadFile } from "./work.ts";

function measured(values: number[]): Dataset["extent"] {
  return callNow(() => extentOf(new Float64Array(values)));
}

export function fileDataset(file: ReadFile): Dataset {
  const { read, convertedTo } = file;
  const { times, timeAxis } = read;
  const values = asPlanned(file, read.values);
  const own = unitInFile(file);
  const unit =
    convertedTo && (own || !file.staysUnitless) ? unitOfConverted(own, convertedTo) : own;
  return {
    name: file.source.name,
    values,
    times: times ?? undefined,
    timeAxis: timeAxis ?? undefined,
    unit,
    extent: measured(values),
    file,
  };
}

/** The unit that the reader found, or else the thing that the header counts. */
export function unitInFile({ read, staysUnitless }: ReadFile): string | undefined {
  return (
    read.unit ?? (staysUnitless ? undefined : callNow(() => unitNamedIn(read.valueColumn ?? "")))
  );
}

/** A rate that was made of bare amounts is in "units an hour". */
function unitOfConverted(unit: string | undefined, into: Per): string | undefined {
  return into === "hour" ? formsOf(unit).rate : convertedUnit(unit, into);
}

/** A column of work, in the unit that is planned in. */
function asPlanned({ read, convertedTo }: ReadFile, values: number[]): number[] {
  return convertedTo ? convertedSeries(read, convertedTo, values) : values;
}

/** The dataset with its amounts as rates, or its rates as amounts. A file's come back as they were. */
export function convertedDataset(data: Dataset, into: Per): Dataset {
  const { name, summary, file } = data;
  if (file) {
    // Another source, so that the browser stores it as other data.
    const source = { ...file.source };
    const convertedTo = file.convertedTo ? undefined : into;
    return { ...fileDataset({ ...file, source, convertedTo }), name };
  }
  const converted = requestDataset(name, {
    ...periodsOf(data),
    workload: convertedSeries(data, into, data.values),
    scenarios: data.scenarios?.map((it) => convertedScenario(data, into, it)),
    unit: unitOfConverted(data.unit, into),
  });
  return { ...converted, summary };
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
  if (!file) return undefined;
  const { read, wanted } = file;
  const values =
    path === "target" ? wanted.targetColumn === name && read.target : read.columns[name];
  if (!values) return undefined;
  // A price for a kWh is a price for an hour of a kW, and a share has no unit.
  return isSoMuchWork(path) ? asPlanned(file, values) : values;
}

export function columnOf(data: Dataset, name: string, path: string): number[] {
  const values = readColumn(data, name, path);
  if (values) return values;
  throw badField(path, `needs the column “${name}”, which was not read. Choose another.`);
}

export function periodsOf({ values, scenarios, times, timeAxis }: Dataset): Periods {
  return { ...(scenarios ? { scenarios } : { workload: values }), times, timeAxis };
}
