// The state of one planner: its work, and everything that follows from it. It knows no views.
import type { Offer, Per, Wording } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import { saveProject } from "../api/project.ts";
import type { Carried } from "./carry-over.ts";
import { withPer } from "./counting.ts";
import { keepingTypedVolumes, type Model, type ModelNews, withModel } from "./edits.ts";
import { FileNotices } from "./file-notices.ts";
import { Keeper } from "./keeping/keeper.ts";
import type { Entry, Stored } from "./keeping/storage.ts";
import { mergeToFollow } from "./merging.ts";
import { Observable } from "./observable.ts";
import { type Opened, Opener } from "./opener.ts";
import { Outlook } from "./outlook.ts";
import { isWithin } from "./paths.ts";
import { lastEditsOf, toProject } from "./project.ts";
import { Questions, type Tab } from "./questions.ts";
import { type Answer, type KnownPlan, Solver, type SolverListener } from "./solver.ts";
import { asksTheSame, isOwnWork, needsReading, type Work } from "./work.ts";
import { SuspendableWorker } from "./worker.ts";

/** News for the planner that concerns no one setting or file. */
export interface Message extends Partial<Carried> {
  tone: "info" | "error";
  text: string;
  model?: ModelNews;
  /** Whether it is shown among the settings, beside the button that caused it. */
  inSettings?: boolean;
  /** A way out. */
  action?: { label: string; act(): unknown };
  /** The work to go back to. */
  undo?: Work | undefined;
  /** What going back stores again. */
  erased?: Stored[];
}

const LOST_FILE =
  "The file in this project no longer reads as it did, so its saved values are used without it.";

export interface SessionListener extends SolverListener {
  /** The work was forgotten, so whatever the planner opens on is wanted again. */
  restart(): Promise<void>;
}

export class Session extends Observable {
  work: Work | undefined;
  tab: Tab = "plan";
  message: Message | undefined;
  /** What is in the box for pasted cells. */
  pasted = "";

  readonly worker = new SuspendableWorker();
  readonly questions = new Questions(this.worker);
  readonly fileNotices = new FileNotices(this.worker);
  readonly outlook = new Outlook(this.worker);
  readonly solver: Solver;
  readonly opener: Opener;
  readonly keeper = new Keeper(() => {
    const { work, exportable } = this;
    if (!work) return undefined;
    return {
      name: work.data.name,
      periods: work.data.values.length,
      data: originOf(work),
      write: () => this.#project(work, exportable),
      lastEdits: () => lastEditsOf(work),
    };
  });
  /** Whether the work has changed since the message, so that going back would lose that too. */
  #editedSinceMessage = false;

  constructor(private readonly listener: SessionListener) {
    super();
    this.solver = new Solver(this.worker, {
      failed: listener.failed,
      finished: (answer) => {
        this.keeper.save();
        listener.finished(answer);
      },
    });
    this.opener = new Opener(this.worker, this.solver.requests, {
      work: () => this.work,
      opened: (opened) => (opened.forColumns ? this.#take(opened.work) : this.#opened(opened)),
      refused: ({ error, source }) => {
        if (source) this.tab = "data";
        this.refresh();
        listener.failed(error);
      },
    });
    const { solver, opener, questions, keeper, fileNotices, outlook } = this;
    for (const part of [solver, opener, questions, keeper, fileNotices, outlook])
      part.subscribe(() => this.refresh());
  }

  /** The finished plan for the work as it stands, if there is one. */
  get answer(): Answer | undefined {
    const { answer } = this.solver;
    return answer?.finished && this.isCurrent(answer) ? answer : undefined;
  }

  /** The plan for the work as it stands, even if its search has not ended. */
  get exportable(): Answer | undefined {
    const { answer } = this.solver;
    return answer && this.isCurrent(answer) ? answer : undefined;
  }

  isCurrent(answer: Answer): boolean {
    return asksTheSame(answer.work, this.work);
  }

  /** Sets how Rust words what the page shows, and words again what is there already. */
  setWording(wording: Wording): void {
    this.worker.wording = wording;
    for (const question of this.questions.all) question.forget();
    this.opener.reword();
    this.solver.reword();
    this.refresh();
  }

  edit(change: (work: Work) => Work, known?: KnownPlan): void {
    if (!this.work) return;
    this.keeper.touch();
    this.#editedSinceMessage = true;
    this.#take(change(this.work), known);
  }

  /** An edit that the planner hears of, with the chance to undo it. */
  editAndTell(change: (work: Work) => Work, news: Pick<Message, "text"> & Partial<Message>): void {
    const undo = this.work;
    this.edit(change);
    this.tell({ tone: "info", ...news, undo });
  }

  useModel(model: Model, { overrule = false, inSettings = false } = {}): void {
    if (!this.work) return;
    const news = withModel(this.work, model, overrule);
    this.editAndTell(() => news.work, { text: "", model: news, inSettings });
  }

  /** Counts costs by the hour or by the period, and names the entries whose meaning that changes. */
  countBy(per: Per): void {
    if (!this.work) return;
    const { work, recounted } = withPer(keepingTypedVolumes(this.work), per, true);
    // The values that it lists were for the other way of counting.
    if (this.message?.model) this.message = undefined;
    if (recounted.length === 0) this.edit(() => work);
    else this.editAndTell(() => work, { text: "", recounted, inSettings: true });
  }

  /** Solves the same work again, as after a fault. */
  retry(): void {
    this.edit((work) => ({ ...work }));
  }

  undo(): void {
    const { undo, erased, inSettings = false } = this.message ?? {};
    const later = this.#editedSinceMessage && this.work;
    this.tell(undefined);
    if (erased?.length) this.keeper.restore(erased).catch((error) => this.report(error));
    if (!undo) return;
    // What is left stays stored, unless it was only just made and never changed.
    const isWorthKeeping = later || !this.keeper.wanted;
    if (isWorthKeeping && this.work?.data !== undo.data) this.keeper.branch();
    this.edit(() => ({ ...undo }));
    if (!later) return;
    const text = "Your later changes were undone too.";
    this.tell({ tone: "info", text, undo: later, inSettings });
  }

  /** The work as the text of a project file. */
  project(): Promise<string> {
    return this.#project(this.work, this.exportable);
  }

  async openStored(entry: Entry): Promise<void> {
    try {
      const { project } = await this.keeper.read(entry);
      await this.opener.openProject(project, "The remembered work", undefined, entry);
    } catch (error) {
      this.report(error as EvenkeelError);
    }
  }

  async forgetStored({ id }: Entry): Promise<void> {
    await this.keeper
      .forget((entry) => entry.id === id)
      .then(
        (erased) => this.tell({ tone: "info", text: "That work is forgotten.", erased }),
        (error) => this.report(error),
      );
  }

  /** Clears the browser's storage and starts afresh. */
  async forget(): Promise<void> {
    const undo = this.work;
    const erased = await this.keeper.forgetAll().catch((error) => void this.report(error));
    if (!erased) return;
    this.solver.cancel();
    this.work = undefined;
    this.tab = "plan";
    await this.listener.restart();
    const text = "This browser has forgotten your work, but for any that is open in another tab.";
    this.tell({ tone: "info", text, undo, erased });
  }

  /** The contract that a bar of the spectrum stands for, whether or not it is on offer. */
  describeBar({ request, spectrum }: Answer, bar: number): Promise<Offer> {
    const { workload = request.scenarios?.[0]?.workload, times, timeAxis } = request;
    const { slots, slotPeriods, phase } = spectrum ?? {};
    const families = [{ kind: "walsh" as const, slots, slotPeriods, phase }];
    return this.worker.latest(
      "bar",
      "describeOffer",
      { workload, times, timeAxis, families },
      `walsh:${bar}`,
    );
  }

  show(tab: Tab): void {
    this.tab = tab;
    this.refresh();
  }

  tell(message: Message | undefined): void {
    [this.message, this.#editedSinceMessage] = [message, false];
    this.refresh();
  }

  report(error: EvenkeelError): void {
    this.tell({ tone: "error", text: error.message });
    this.listener.failed(error);
  }

  /** Brings the questions up to date with the state, and then the views. */
  refresh(): void {
    const { work } = this;
    if (work) {
      this.questions.follow(work, this.answer, this.tab);
      this.outlook.follow(work.data);
      this.fileNotices.follow(work.data);
    }
    this.changed();
  }

  /** Ends the worker. The work stays, and `resume` carries on with it. */
  suspend(): void {
    this.worker.suspended = true;
    for (const question of this.questions.all) if (question.running) question.forget();
    this.tab = "plan";
    this.opener.cancel();
    this.solver.cancel();
    this.worker.close();
    this.keeper.suspend();
  }

  resume(): void {
    this.worker.suspended = false;
    this.keeper.resume();
    if (this.work && !this.answer) this.#plan(this.work);
    this.refresh();
  }

  async #project(work: Work | undefined, answer: Answer | undefined): Promise<string> {
    if (!work) throw new Error("There is no work to save yet.");
    const project = await toProject(work, answer, this.solver.requests);
    // The worker may have died, or been ended with the element, and the work must outlast it.
    return this.worker.call("saveProject", project).catch(() => saveProject(project));
  }

  #opened(opened: Opened): void {
    const { work, known, replaces, lostFile, entry, host } = opened;
    const before = this.work;
    const { file, name } = work.data;
    const isOtherData = !file || file.source.bytes !== before?.data.file?.source.bytes;
    if (isOtherData) [this.tab, this.message] = ["plan", undefined];
    // The values that it lists, and offers to use, were scaled to the earlier workload.
    if (this.message?.model) this.message = undefined;
    const message = messageAbout(
      opened,
      !host || this.keeper.wanted || this.keeper.state === "kept",
    );
    // Work with a merge still to follow would only come straight back here.
    const undo = before && mergeToFollow(before) ? undefined : before;
    if (message) this.message = { ...message, undo };
    this.#editedSinceMessage = !message;

    const isLoss = replaces || name !== before?.data.name || !!message?.dropped?.length;
    if (entry) this.keeper.adopt(entry, originOf(work), !lostFile);
    else if (isLoss && before && isOwnWork(before)) this.keeper.branch();
    if (!entry && !host) this.keeper.touch();
    this.#take(work, known);
  }

  #take(work: Work, known?: KnownPlan): void {
    const isAnswered = asksTheSame(work, this.work) && work.unread !== this.work?.unread;
    this.work = work;
    if (!isAnswered) this.#plan(work, known);
    this.keeper.save();
    this.refresh();
  }

  #plan(work: Work, known?: KnownPlan): void {
    const merge = mergeToFollow(work);
    if (merge) {
      this.solver.cancel();
      void this.opener.remerge(merge);
    } else if (needsReading(work)) {
      this.solver.cancel();
      void this.opener.readColumns();
    } else {
      this.opener.columnsAreRead();
      void this.solver.solve(work, known);
    }
  }
}

/** Stands for the data. Reading more of a file's columns leaves it the same. */
function originOf({ data }: Work): object {
  return data.file?.source ?? data;
}

/** What a host opens is news only where it costs the planner something of their own. */
function messageAbout(opened: Opened, hasOwnSettings: boolean): Message | undefined {
  const { news, lostFile, host } = opened;
  const text = [!host && news, lostFile && LOST_FILE].filter(Boolean).join(" ");
  const given = Object.keys(host?.settings ?? {});
  const isPlanners = (path: string): boolean =>
    hasOwnSettings && !given.some((group) => isWithin(path, group));
  const dropped = opened.dropped?.filter(isPlanners) ?? [];
  const doubtful = opened.doubtful?.filter(isPlanners) ?? [];
  const recounted = (given.includes("per") ? [] : (opened.recounted ?? [])).filter(isPlanners);
  const { averaged = [], scaled = [] } = opened;
  const carried = { dropped, doubtful, recounted, averaged, scaled };
  const isNews = text !== "" || Object.values(carried).some((paths) => paths.length > 0);
  return isNews ? { tone: "info", text, ...carried } : undefined;
}
