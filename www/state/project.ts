// Work to a project and back. The request holds every value; `page` holds where they came from.
import type { Plan, Request } from "#wasm";
import type { OpenedProject, Project } from "../api/index.ts";
import type { ApiWorker } from "../worker/index.ts";
import { freshWork } from "./carry-over.ts";
import { fileDataset, periodsOf, requestDataset } from "./datasets.ts";
import { withRequest } from "./edits.ts";
import { isGroup, valueAt, withValueAt } from "./paths.ts";
import type { Requests } from "./request.ts";
import type { Answer, KnownPlan } from "./solver.ts";
import { type Futures, isLink, type Ruling, type Trial, type Work, wantedColumns } from "./work.ts";

/** Saved in users' files: add to it, and change nothing. */
interface PageNotes {
  preset: string | undefined;
  /** What a sample shows. */
  summary: string | undefined;
  edited: string[];
  /** For a setting's path, the column that it is taken from. */
  links: Record<string, string>;
  futures: Futures;
  rulings: Ruling[];
  trial: Trial | undefined;
  /** Whether the planner typed the unit, which otherwise comes with the data. */
  ownUnit: boolean;
  /** The workload that the scenarios were cut from, where no file holds it. */
  uncut: Pick<Request, "workload" | "times"> | undefined;
}

export async function toProject(
  work: Work,
  answer: Answer | undefined,
  requests: Requests,
): Promise<Project> {
  const { data, preset, edited, futures, rulings, trial, settings } = work;
  const { request } = answer ?? (await requests.build(work));
  const isCut = !data.file && !data.scenarios && !!request.scenarios;
  const links = Object.fromEntries(linksIn(settings, ""));
  const page: PageNotes = {
    preset,
    summary: data.summary,
    edited,
    links,
    futures,
    rulings,
    trial,
    ownUnit: !!settings.unit,
    uncut: isCut ? periodsOf(data) : undefined,
  };
  return {
    name: data.name,
    request,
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
): Promise<{ work: Work; known: KnownPlan }> {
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
    edited: notes.edited ?? work.edited,
    rulings: notes.rulings ?? work.rulings,
    trial: notes.trial,
  };
  if (!notes.ownUnit) work.settings = withValueAt(work.settings, "unit", undefined);
  if (notes.uncut && notes.futures) work.futures = notes.futures;
  if (source) work = (await withFile(work, project, notes, worker)) ?? work;
  if (work.data !== plain) work.presets = await worker.call("presets", periodsOf(work.data));
  // The saved plan is shown only for the very request that it answered.
  return {
    work,
    known: (asked) =>
      plan && plan.stopped !== "running" && isSame(asked, request) ? plan : undefined,
  };
}

/** The work tied to its file again, unless the file no longer gives the saved values. */
async function withFile(
  work: Work,
  { source, request }: OpenedProject,
  notes: Partial<PageNotes>,
  worker: ApiWorker,
): Promise<Work | undefined> {
  if (!source) return undefined;
  const links = Object.entries(notes.links ?? {}).filter(([path]) =>
    Array.isArray(valueAt(work.settings, path)),
  );
  const settings = links.reduce(
    (sum, [path, column]) => withValueAt(sum, path, { column }),
    work.settings,
  );
  const futures = notes.futures ?? work.futures;
  const wanted = wantedColumns({ settings, futures });
  const read = await worker
    .call("readWorkload", source.bytes, { ...source.options, ...wanted })
    .catch(() => undefined);
  if (!read || (request.workload && !isSame(read.values, request.workload))) return undefined;
  if (request.scenarios && (futures.from === "given" || futures.from === "none")) return undefined;
  return {
    ...work,
    settings,
    futures,
    data: { ...fileDataset(source, read, wanted), name: work.data.name },
  };
}

function linksIn(value: unknown, path: string): [path: string, column: string][] {
  if (isLink(value)) return [[path, value.column]];
  if (!isGroup(value)) return [];
  const step = (key: string): string =>
    Array.isArray(value) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
  return Object.entries(value).flatMap(([key, part]) => linksIn(part, step(key)));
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

/** The notes that are sound. The request alone is a whole project, so any other is done without. */
function readNotes(page: unknown): Partial<PageNotes> {
  type Test = (value: unknown) => boolean;
  const is =
    (type: string): Test =>
    (value) =>
      typeof value === type;
  const maybe =
    (test: Test): Test =>
    (value) =>
      value === undefined || test(value);
  const listOf =
    (test: Test): Test =>
    (value) =>
      Array.isArray(value) && value.every(test);
  const tableOf =
    (test: Test): Test =>
    (value) =>
      isGroup(value) && Object.values(value).every(test);
  const having =
    (tests: Record<string, Test>): Test =>
    (value) =>
      isGroup(value) && Object.entries(tests).every(([key, test]) => test(valueAt(value, key)));
  const [text, number] = [is("string"), is("number")];
  const rulings = listOf(having({ id: text, when: maybe(text), volume: maybe(number) }));
  const tests: Record<keyof PageNotes, Test> = {
    preset: text,
    summary: text,
    edited: listOf(text),
    links: tableOf(text),
    futures: having({
      from: (from) => /^(none|given|columns|week|year)$/.test(`${from}`),
      columns: listOf(text),
      weights: tableOf(number),
    }),
    rulings,
    trial: having({
      signings: listOf(having({ id: text, volume: number })),
      typed: rulings,
      costBefore: number,
    }),
    ownUnit: is("boolean"),
    uncut: having({ workload: listOf(number), times: listOf(text) }),
  };
  const sound = Object.entries(tests).filter(([key, test]) => test(valueAt(page, key)));
  return Object.fromEntries(sound.map(([key]) => [key, valueAt(page, key)]));
}
