// Work to a project and back. The request holds every value; `page` holds where they came from.
import { type Request, wellFormed } from "#wasm";
import type { OpenedProject, Project } from "../api/index.ts";
import { callNow } from "../api/runtime.ts";
import type { ApiWorker } from "../worker/index.ts";
import { blankWork } from "./carry-over.ts";
import { fileDataset, periodsOf, requestDataset } from "./datasets.ts";
import { withSettingsOf } from "./edits.ts";
import { boxesOf, unfinishedOf } from "./form.ts";
import type { LastEdits } from "./keeping/storage.ts";
import { isLink, linksIn, withLinks, withoutLinks } from "./links.ts";
import { type PageNotes, readNotes } from "./notes.ts";
import { valueAt, withValueAt } from "./paths.ts";
import { plainPlan, restated, withoutPeriods } from "./plans.ts";
import { plainRequest, type Requests } from "./request.ts";
import { isSame } from "./sameness.ts";
import type { Answer, KnownPlan } from "./solver.ts";
import { isFromHistory, type Ruling, type Settings, type Work, wantedColumns } from "./work.ts";

export interface Reopened {
  work: Work;
  known: KnownPlan;
  /** Whether its file no longer gives the saved values, so that the work is without it. */
  lostFile: boolean;
}

/** Never fails for what the work holds, however unfinished that is. */
export async function toProject(
  work: Work,
  answer: Answer | undefined,
  requests: Requests,
): Promise<Project> {
  const { data, futures } = work;
  const asked = answer ?? (await requests.build({ ...work, refused: {} }).catch(() => undefined));
  const uncut = !data.file && isFromHistory(futures) ? periodsOf(data) : undefined;
  const convertedTo = data.file?.convertedTo;
  const source = data.file?.source;
  const asEntered = enteredAt(work, asked?.derived ?? []);
  const ofData = { uncut, convertedTo, mergeFollows: source?.mergeFollows, asEntered };
  const notes: PageNotes = { ...notesOn(work, asked?.scenarioKeys ?? []), ...ofData };
  return {
    name: data.name,
    request: asked?.request ?? plainRequest(work),
    plan: answer && withoutPeriods(plainPlan(answer.plan)),
    source: source && { name: source.name, bytes: source.bytes, options: source.options },
    page: notes,
  };
}

function enteredAt({ settings }: Work, paths: string[]): PageNotes["asEntered"] {
  const entered = paths.map((path) => [path, valueAt(settings, path) ?? null] as const);
  return Object.fromEntries(
    entered.filter(([, value]) => !isLink(value)),
  ) as PageNotes["asEntered"];
}

/** The settings as they were entered. A list for the days of a history that is lost cannot be. */
function asTheyWereEntered({ settings, data }: Work, notes: Partial<PageNotes>): Settings {
  return Object.entries(notes.asEntered ?? {})
    .filter(([path]) => Array.isArray(valueAt(settings, path)))
    .filter(([, list]) => (list ? !data.scenarios : !!notes.holidays))
    .reduce((sum, [path, list]) => withValueAt(sum, path, list ?? undefined), settings);
}

function notesOn(
  work: Work,
  scenarioKeys: string[],
): Omit<PageNotes, "uncut" | "convertedTo" | "mergeFollows" | "asEntered"> {
  const { data, preset, edited, futures, holidays, rulings, trial, settings, aside } = work;
  const byIndex = scenarioKeys.flatMap((key, index) =>
    key in futures.weights ? [[index, futures.weights[key]]] : [],
  );
  return {
    preset,
    summary: data.summary,
    edited,
    links: linksIn(settings),
    futures: { ...futures, weights: Object.fromEntries(byIndex) },
    weights: futures.weights,
    holidays,
    rulings,
    trial,
    unfinished: unfinishedOf(work),
    aside,
    ownUnit: !!settings.unit,
  };
}

/** All that the planner has entered, without the data, and so small enough to store at once. */
export function lastEditsOf(work: Work): LastEdits {
  return { settings: withoutLinks(work.settings), page: notesOn(work, []) };
}

/** Stored work, with the edits that its tab had no time to save. */
export function withLastEdits(work: Work, edits: LastEdits): Work {
  const notes = readNotes(edits.page);
  const settings = callNow(() => wellFormed(edits.settings, "settings"));
  return {
    ...withNotes(work, notes),
    settings: withLinks(settings, notes.links ?? {}),
    rulings: notes.rulings ?? work.rulings,
    futures: { ...(notes.futures ?? work.futures), weights: notes.weights ?? {} },
  };
}

function withNotes(work: Work, notes: Partial<PageNotes>): Work {
  return {
    ...work,
    ...boxesOf(notes.unfinished ?? {}),
    preset: notes.preset,
    edited: notes.edited ?? work.edited,
    aside: notes.aside ?? work.aside,
    holidays: notes.holidays ?? [],
    trial: notes.trial,
  };
}

export async function fromProject(
  project: OpenedProject,
  worker: ApiWorker,
  requests: Requests,
): Promise<Reopened> {
  const { name, request, plan, source } = project;
  const notes = readNotes(project.page);
  const plain = requestDataset(name ?? "Project", {
    ...request,
    ...(notes.uncut && { scenarios: undefined, timeAxis: undefined, ...notes.uncut }),
  });
  plain.summary = notes.summary;
  const presets = await worker.call("presets", periodsOf(plain));
  let work = withNotes(withSettingsOf(blankWork(plain, presets), request), notes);
  work.rulings = notes.rulings?.map((ruling) => asItWasApplied(ruling, request)) ?? work.rulings;
  if (!notes.ownUnit) work.settings = withValueAt(work.settings, "unit", undefined);
  if (notes.uncut && notes.futures) work.futures = notes.futures;
  work = (await withFile(work, project, notes, worker)) ?? work;
  work.settings = asTheyWereEntered(work, notes);
  if (work.data !== plain) work.presets = await worker.call("presets", periodsOf(work.data));
  const weights = notes.weights ?? (await weightsByKey(work, requests));
  work.futures = { ...work.futures, weights };
  const known: KnownPlan = (asked) => {
    if (!plan || plan.stopped === "running") return undefined;
    if (isSame(asked, request)) return plan;
    // A project may have no time axis, where its file now gives one. Rust knows if that matters.
    const gainedAxis = isSame({ ...asked, timeAxis: undefined }, request);
    return gainedAxis ? restated(worker, asked, plan) : undefined;
  };
  return { work, known, lostFile: !!source && !work.data.file };
}

/** The first release saved a ruling's words and not its delivery. The request shows if it applied. */
function asItWasApplied(ruling: Ruling, { keep, exclude }: Request): Ruling {
  if (ruling.delivery !== undefined || ruling.when === undefined) return ruling;
  const applied = [...(keep ?? []).map(({ id }) => id), ...(exclude ?? [])];
  return applied.includes(ruling.id) ? ruling : { ...ruling, delivery: null };
}

/** The first release saved weights by the scenario's index alone. */
async function weightsByKey(work: Work, requests: Requests): Promise<Record<string, number>> {
  const byIndex = work.futures.weights;
  if (Object.keys(byIndex).length === 0) return byIndex;
  const keys = await requests.scenarioKeys(work).catch(() => []);
  const weights = Object.entries(byIndex).map(([index, weight]) => [keys[Number(index)], weight]);
  return Object.fromEntries(weights.filter(([key]) => key !== undefined));
}

/** The work tied to its file again, unless the file no longer gives the saved values. */
async function withFile(
  work: Work,
  { source, request }: OpenedProject,
  notes: Partial<PageNotes>,
  worker: ApiWorker,
): Promise<Work | undefined> {
  const futures = notes.futures ?? work.futures;
  if (!source || (request.scenarios && (futures.from === "given" || futures.from === "none")))
    return undefined;
  const settings = withLinks(work.settings, notes.links ?? {});
  const { convertedTo, mergeFollows } = notes;
  // A column that could not be read when the work was saved must not cost it the whole file.
  for (const wanted of [wantedColumns({ settings, futures }), {}]) {
    const read = await worker
      .call("readWorkload", source.bytes, { ...source.options, ...wanted })
      .catch(() => undefined);
    if (!read || (convertedTo && !read.times)) continue;
    const file = {
      source: { ...source, mergeFollows },
      wanted,
      read,
      wording: worker.wording,
      convertedTo,
      staysUnitless: !request.unit,
    };
    const data = { ...fileDataset(file), name: work.data.name };
    if (request.workload && !isSame(data.values, request.workload)) continue;
    return { ...work, settings, futures, data };
  }
  return undefined;
}
