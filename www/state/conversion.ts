// Turns the whole work from amounts into rates, or back. Rust does the arithmetic.
import type { Per, Presets, Request } from "#wasm";
import type { Carried } from "./carry-over.ts";
import { perOf } from "./counting.ts";
import { unitInFile } from "./datasets.ts";
import { keepingTypedVolumes } from "./edits.ts";
import { formOf, withForm, withLotsForKept } from "./form.ts";
import { withValueAt } from "./paths.ts";
import { withVolumes } from "./rulings.ts";
import { convertedUnit, converting, formsOf } from "./units.ts";
import { type Dataset, unitOf, type Work } from "./work.ts";

/** The conversion that is open to the work, and the unit that it would give. */
export function conversionOf(work: Work): { into: Per; unit: string | undefined } | undefined {
  const { times, file } = work.data;
  const into = (file?.convertedTo ?? perOf(work)) === "hour" ? "period" : "hour";
  if (file?.convertedTo && !work.settings.unit) return { into, unit: unitInFile(file) };
  const { isRate, isAmount, namesATime } = formsOf(unitOf(work));
  // Prices would not follow where the costs count against the unit.
  const isSound = into === "hour" ? !isRate && !namesATime : !isAmount;
  if (!times || !(isSound || file?.convertedTo)) return undefined;
  return { into, unit: convertedUnit(unitOf(work), into) };
}

/** The work on `data`, which is its own data converted, with these presets. */
export function convertedWork(
  earlier: Work,
  into: Per,
  data: Dataset,
  presets: Presets,
): { work: Work } & Partial<Carried> {
  const before = keepingTypedVolumes(earlier);
  const inUse = (all: Presets): Request =>
    all.presets.find(({ name }) => name === before.preset)?.settings ?? {};
  const kept = new Float64Array(before.rulings.map(({ volume }) => volume ?? 0));
  const { revised, averaged, volumes, exact } = converting(data, into, (converter) =>
    converter.form(formOf(before), kept, inUse(before.presets), inUse(presets)),
  );
  const work = { ...withForm(before, revised), data, presets };
  work.settings = withValueAt(work.settings, "unit", convertedUnit(work.settings.unit, into));
  work.rulings = withVolumes(work.rulings, volumes);
  if (!exact && kept.some(Boolean)) averaged.push("keep");
  return { work: withLotsForKept(work), averaged };
}
