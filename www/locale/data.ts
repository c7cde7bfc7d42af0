import type { Dataset } from "../state/work.ts";
import type { Format } from "./format.ts";

/** The column, the periods and the dates of a workload, as far as they are known. */
export function dataFacts(format: Format, { values, times, file, summary }: Dataset): string[] {
  const length = file?.read.period?.label;
  const periods = format.count(values.length, "period") + (length ? ` of ${length}` : "");
  const [first, last] = [times?.[0], times?.at(-1)];
  return [
    summary ? "Generated sample" : file?.read.valueColumn,
    periods,
    first && last && format.dates(first, last),
  ].filter((fact) => !!fact) as string[];
}

export function dataLine(format: Format, data: Dataset): string {
  return [data.name, ...dataFacts(format, data)].join(" · ");
}
