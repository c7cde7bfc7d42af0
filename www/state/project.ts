// Work to a project and back. The request holds every value; `page` holds where they came from.
import type { Plan, Request } from "#wasm";
import type { OpenedProject, Project } from "../api/index.ts";
import type { ApiWorker } from "../worker/index.ts";
import { freshWork } from "./carry-over.ts";
import { fileDataset, periodsOf, requestDataset } from "./datasets.ts";
import { withRequest } from "./edits.ts";
import { boxesOf, unfinishedOf } from "./form.ts";
import { linksIn, withLinks } from "./links.ts";
import { type PageNotes, readNotes } from "./notes.ts";
import { withValueAt } from "./paths.ts";
import { plainRequest, type Requests } from "./request.ts";
import type { Answer, KnownPlan } from "./solver.ts";
import { isCut, type Ruling, type Work, wantedColumns } from "./work.ts";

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
  const { data, preset, edited, futures, rulings, trial, settings, aside } = work;
  const asked = answer ?? (await requests.build({ ...work, refused: {} }).catch(() => undefined));
  const byIndex = (asked?.scenarioKeys ?? []).flatMap((key, index) =>
    key in futures.weights ? [[index, futures.weights[key]]] : [],
  );
  const page: PageNotes = {
    preset,
    summary: data.summary,
    edited,
    links: linksIn(settings),
    futures: { ...futures, weights: Object.fromEntries(byIndex) },
    weights: futures.weights,
    rulings,
    trial,
    unfinished: unfinishedOf(work),
    aside,
    ownUnit: !!settings.unit,
    uncut: !data.file && isCut(futures.from) ? periodsOf(data) : undefined,
  };
  return {
    name: data.name,
    request: asked?.request ?? plainRequest(work),
    plan: answer && withoutPeriods(answer.plan),
    source: data.file?.source,
    page,
  };
}

/** A project does not keep them, and copying a year of them to the worker would hold up typing. */
function withoutPeriods(plan: Plan): Plan {
  const contracts = plan.contracts.map((contract) => ({ ...contract, shape: [] }));
  return { ...plan, contracts, scenarios: [], periods: {} as Plan["periods"] };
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
    ...(notes.uncut && { scenarios: undefined, ...notes.uncut }),
  });
  plain.summary = notes.summary;
  const presets = await worker.call("presets", periodsOf(plain));
  const blank = { ...freshWork(plain, presets), settings: {}, preset: notes.preset };
  let work = withRequest(blank, request);
  work = {
    ...work,
    ...boxesOf(notes.unfinished ?? {}),
    edited: notes.edited ?? work.edited,
    aside: notes.aside ?? work.aside,
    rulings: notes.rulings?.map((ruling) => asItWasApplied(ruling, request)) ?? work.rulings,
    trial: notes.trial,
  };
  if (!notes.ownUnit) work.settings = withValueAt(work.settings, "unit", undefined);
  if (notes.uncut && notes.futures) work.futures = notes.futures;
  work = (await withFile(work, project, notes, worker)) ?? work;
  if (work.data !== plain) work.presets = await worker.call("presets", periodsOf(work.data));
  const weights = notes.weights ?? (await weightsByKey(work, requests));
  work.futures = { ...work.futures, weights };
  // The saved plan is shown only for the very request that it answered.
  return {
    work,
    known: (asked) =>
      plan && plan.stopped !== "running" && isSame(asked, request) ? plan : undefined,
    lostFile: !!source && !work.data.file,
  };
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
  // A column that could not be read when the work was saved must not cost it the whole file.
  for (const wanted of [wantedColumns({ settings, futures }), {}]) {
    const read = await worker
      .call("readWorkload", source.bytes, { ...source.options, ...wanted })
      .catch(() => undefined);
    if (!read || (request.workload && !isSame(read.values, request.workload))) continue;
    const data = { ...fileDataset(source, read, wanted), name: work.data.name };
    return { ...work, settings, futures, data };
  }
  return undefined;
}

/** Deep equality, in which a null field is an absent one. */
function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other)
    return (one ?? null) === (other ?? null);
  if (Array.isArray(one))
    return (
      Array.isArray(other) &&
      one.length === other.length &&
      one.every((item, at) => isSame(item, other[at]))
    );
  const field = (value: object, key: string): unknown => (value as Record<string, unknown>)[key];
  return Object.keys({ ...one, ...other }).every((key) =>
    isSame(field(one, key), field(other, key)),
  );
}
