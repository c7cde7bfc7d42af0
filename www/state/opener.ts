// Turns files, pasted cells, samples and projects into work. Until one succeeds, the work stays as it was.
import type { Merge, Per, Reading, ReadOptions, Remedy, Request, Workload } from "#wasm";
import { type EvenkeelError, failure } from "../api/errors.ts";
import type { Sample } from "../api/index.ts";
import { init } from "../api/runtime.ts";
import type { ApiWorker } from "../worker/index.ts";
import { blankWork, type Carried, carryOver, freshWork } from "./carry-over.ts";
import { type Content, loadContent } from "./content.ts";
import { convertedWork } from "./conversion.ts";
import { withUnstatedPer, withUsualPer } from "./counting.ts";
import { convertedDataset, fileDataset, periodsOf, requestDataset } from "./datasets.ts";
import { withOwnCapacity, withRequest, withSetting, withSettingsOf } from "./edits.ts";
import type { Entry } from "./keeping/storage.ts";
import { Observable } from "./observable.ts";
import { fromProject, withLastEdits } from "./project.ts";
import type { Requests } from "./request.ts";
import { isSame } from "./sameness.ts";
import type { KnownPlan } from "./solver.ts";
import { type Dataset, isOwnWork, type Source, type Work, wantedColumns } from "./work.ts";

export interface Opened extends Partial<Carried> {
  work: Work;
  known?: KnownPlan | undefined;
  /** What the planner should hear, with the chance to undo it. */
  news?: string | undefined;
  /** Whether it has settings of its own, in place of the planner's. */
  replaces?: boolean;
  /** Whether a project opened without the file that it holds. */
  lostFile?: boolean;
  /** Where the browser had it stored. */
  entry?: Entry | undefined;
  host?: ByHost | undefined;
  /** Whether it is the same work, with more of its file's columns read. */
  forColumns?: boolean;
}

/** Marks an opening as the host's, and gives the settings to lay over it. */
export interface ByHost {
  settings?: Request | undefined;
}

interface Attempt {
  source?: Source;
  forColumns?: boolean;
  host?: ByHost | undefined;
}

export interface Refusal {
  name: string;
  error: EvenkeelError & { remedies?: Remedy[]; reading?: Reading };
  /** The file, if other options might read it. */
  source?: Source | undefined;
}

export interface OpenerOwner {
  work(): Work | undefined;
  opened(opened: Opened): void;
  refused(refusal: Refusal): void;
}

export class Opener extends Observable {
  /** The name of what is being read. */
  reading: string | undefined;
  refusal: Refusal | undefined;
  samples: Sample[] = [];
  /** Rises with each opening, so that a slow one can tell that it has been overtaken. */
  turn = 0;

  #attempt: Attempt | undefined;
  #refusedColumns = false;
  /** Makes the attempt that was refused again. */
  #refused: (() => Promise<unknown>) | undefined;

  constructor(
    private readonly worker: ApiWorker,
    private readonly requests: Requests,
    private readonly owner: OpenerOwner,
  ) {
    super();
  }

  /** The file that the reading controls are about: the one being read, refused, or in use. */
  get source(): Source | undefined {
    return this.#attempt?.source ?? this.refusal?.source ?? this.owner.work()?.data.file?.source;
  }

  async listSamples(): Promise<Sample[]> {
    if (this.samples.length === 0) this.samples = await this.worker.call("samples");
    this.changed();
    return this.samples;
  }

  /** Opens a table, a workbook or a project, told apart by content. Resolves to whether it opened. */
  open(
    content: Content | (() => Promise<Content>),
    name = content instanceof File ? content.name : "Pasted cells",
    options: ReadOptions = {},
    host?: ByHost,
  ): Promise<boolean> {
    return this.#try(name, { host }, async (attempt) => {
      if (attempt.source) return this.#table(attempt.source);
      const bytes = await loadContent(typeof content === "function" ? await content() : content);
      if (await this.worker.call("isProject", bytes)) return this.#project(bytes);
      attempt.source = { name, bytes, options };
      return this.#table(attempt.source);
    });
  }

  openProject(content: Content, name: string, host?: ByHost, entry?: Entry): Promise<boolean> {
    return this.#try(name, { host }, async () => {
      const opened = { ...(await this.#project(await loadContent(content))), entry };
      if (!entry?.lastEdits) return opened;
      return { ...opened, work: withLastEdits(opened.work, entry.lastEdits), known: undefined };
    });
  }

  /** Opens a request's data, as new data under the present settings. */
  openSeries(name: string, request: () => Request, host?: ByHost): Promise<boolean> {
    return this.#try(name, { host }, () =>
      this.#underPresentSettings(requestDataset(name, request())),
    );
  }

  /** Opens a sample with its own settings; without a name, the first. */
  openSample(name?: string, host?: ByHost): Promise<boolean> {
    return this.#try("The sample", { host }, async () => {
      const samples = await this.listSamples();
      const sample = samples.find((one) => name === undefined || one.name === name);
      if (!sample)
        throw failure(
          "bad-request",
          `sample must be one of ${samples.map((one) => one.name).join(", ")}.`,
        );
      const data = { ...requestDataset(sample.title, sample.request), summary: sample.summary };
      const presets = await this.worker.call("presets", periodsOf(data));
      const given = withSettingsOf(blankWork(data, presets, sample.preset), sample.request);
      const work = { ...given, edited: [] };
      // A sample's own costs are for what it says. A preset's only stand in, and go by the unit.
      const preset = presets.presets.find(({ name }) => name === sample.preset);
      const hasOwnCosts = !isSame(sample.request.costs, preset?.settings.costs);
      return {
        work: hasOwnCosts ? work : withUsualPer(work),
        news: this.#replacing(`the sample “${sample.title}”`),
        replaces: true,
      };
    });
  }

  /** Reads the file again, with `changes` laid over its options. A merge among them is chosen, unless it `follows`. */
  async reread(changes: ReadOptions, follows = false): Promise<void> {
    const before = this.source;
    if (!before) return;
    const mergeFollows = "merge" in changes ? follows : before.mergeFollows;
    const source = { ...before, options: { ...before.options, ...changes }, mergeFollows };
    await this.#try(source.name, { source }, () => this.#table(source));
  }

  /** Merges the work's own file in the way that suits it, whatever other file was refused meanwhile. */
  async remerge(merge: Merge): Promise<void> {
    const before = this.owner.work()?.data.file?.source;
    if (!before) return;
    const source = { ...before, options: { ...before.options, merge }, mergeFollows: true };
    await this.#try(source.name, { source }, () => this.#table(source));
  }

  /** Turns the work's amounts into rates, by the hour, or its rates into amounts. */
  async convert(into: Per): Promise<void> {
    const before = this.owner.work();
    if (!before) return;
    await this.#try(before.data.name, {}, async () => {
      const data = convertedDataset(before.data, into);
      const presets = await this.worker.call("presets", periodsOf(data));
      const kind = into === "hour" ? "a rate" : "an amount in each period";
      const news = `The workload is now ${kind}, and its target, volumes and limits with it. Prices mean what they did.`;
      return { ...convertedWork(this.owner.work() ?? before, into, data, presets), news };
    });
  }

  /** Reads the further columns that the work has come to need. */
  async readColumns(): Promise<void> {
    const before = this.owner.work();
    const source = before?.data.file?.source;
    if (!before || !source) return;
    await this.#try(source.name, { source, forColumns: true }, async () => {
      const wanted = wantedColumns(before);
      const read = await this.worker.latest("read", "readWorkload", source.bytes, {
        ...source.options,
        ...wanted,
      });
      const file = { ...before.data.file, source, wanted, read, wording: this.worker.wording };
      const data = { ...fileDataset(file), name: before.data.name };
      return { work: { ...(this.owner.work() ?? before), data }, forColumns: true };
    });
  }

  /** The work has all the columns that it needs, so reading more, or failing to, no longer matters. */
  columnsAreRead(): void {
    if (this.#attempt ? this.#attempt.forColumns : this.#refusedColumns) this.cancel();
  }

  /** Puts a refusal into the worker's present wording. */
  reword(): void {
    const { refusal } = this;
    const { wording } = this.worker;
    if (!refusal?.error.plain || this.#attempt) return;
    this.#refused?.().catch((error: Refusal["error"]) => {
      if (!error.plain || wording !== this.worker.wording) return;
      refusal.error = error;
      this.changed();
    });
  }

  cancel(): void {
    this.turn += 1;
    this.worker.drop("read");
    this.#attempt = this.reading = this.refusal = this.#refused = undefined;
    this.#refusedColumns = false;
    this.changed();
  }

  async #try(
    name: string,
    attempt: Attempt,
    open: (attempt: Attempt) => Promise<Opened>,
  ): Promise<boolean> {
    this.turn += 1;
    this.#attempt = attempt;
    this.reading = name;
    this.changed();
    const { wording } = this.worker;
    const outcome = await init()
      .then(() => open(attempt))
      .then(async (opened): Promise<Opened> => {
        const { host } = attempt;
        const work = host?.settings ? underHost(opened.work, host.settings) : opened.work;
        return { ...opened, host, work: await this.requests.withDeliveries(work) };
      })
      .catch((error: Refusal["error"]) => ({ error }));
    if (this.#attempt !== attempt) return false;
    if (wording !== this.worker.wording) return this.#try(name, attempt, open);
    this.cancel();
    if ("work" in outcome) {
      this.owner.opened(outcome);
    } else {
      const { error } = outcome;
      this.refusal = {
        name,
        error,
        source:
          error.reading?.preview.rows.length || error.remedies?.length ? attempt.source : undefined,
      };
      this.#refusedColumns = !!attempt.forColumns;
      this.#refused = () => open(attempt);
      this.owner.refused(this.refusal);
    }
    return "work" in outcome;
  }

  async #project(bytes: Uint8Array): Promise<Opened> {
    const project = await this.worker.call("openProject", bytes);
    const news = [this.#replacing("the project"), ...project.notices.map(({ message }) => message)];
    const reopened = await fromProject(project, this.worker, this.requests);
    return { ...reopened, news: news.join(" ").trim(), replaces: true };
  }

  async #table(source: Source): Promise<Opened> {
    const read = await this.worker.latest("read", "readWorkload", source.bytes, source.options);
    const { targetColumn, ...options } = source.options;
    const wanted = targetColumn ? { targetColumn } : {};
    const { wording } = this.worker;
    const convertedTo = this.#conversionFor(read);
    // A host gives its file again on each visit, and the remembered work must stand as it was.
    const earlier = this.owner.work()?.data.file;
    const staysUnitless = earlier?.staysUnitless && earlier.read.valueColumn === read.valueColumn;
    const data = fileDataset({
      source: { ...source, options },
      staysUnitless,
      wanted,
      read,
      wording,
      convertedTo,
    });
    const opened = await this.#underPresentSettings(data).catch((error: EvenkeelError) => {
      // The file was read but cannot be planned, so the controls that shape it must stay at hand.
      throw Object.assign(error, {
        reading: read.reading,
        remedies: error.code === "too-large" ? merges(read) : [],
      });
    });
    if (!targetColumn) return opened;
    const work = withOwnCapacity(opened.work, false);
    return { ...opened, work: withSetting(work, "target", { column: targetColumn }) };
  }

  /** A column that was converted stays so, between other dates and in the next file like it. */
  #conversionFor({ times, valueColumn, unit }: Workload): Per | undefined {
    const { read, convertedTo } = this.owner.work()?.data.file ?? {};
    return times && read?.valueColumn === valueColumn && read.unit === unit
      ? convertedTo
      : undefined;
  }

  async #underPresentSettings(data: Dataset): Promise<Opened> {
    const presets = await this.worker.call("presets", periodsOf(data));
    const before = this.owner.work();
    if (!before) return { work: freshWork(data, presets) };
    return carryOver(before, data, presets);
  }

  #replacing(what: string): string | undefined {
    const work = this.owner.work();
    return work && isOwnWork(work) ? `Opened ${what} in place of your earlier work.` : undefined;
  }
}

/** A request without `per` is by the period. The search's own settings make no request. */
function underHost(work: Work, settings: Request): Work {
  const isRequest = Object.keys(settings).some((key) => key !== "solver");
  return withRequest(isRequest && !settings.per ? withUnstatedPer(work) : work, settings);
}

/** Ways to fewer periods. */
function merges({ period }: Workload): Remedy[] {
  const into = period && (period.seconds < 3600 ? "hour" : "day");
  const remedy = (by: "mean" | "sum"): Remedy[] =>
    into ? [{ label: `Merge into ${into}s, by ${by}`, options: { merge: { into, by } } }] : [];
  return [...remedy("mean"), ...remedy("sum")];
}
