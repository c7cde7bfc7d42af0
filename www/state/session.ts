// The state of one planner: its work, and everything that follows from it. It knows no views.
import type { Offer } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import { Keeper } from "./keeper.ts";
import { Observable } from "./observable.ts";
import { type Opened, Opener } from "./opener.ts";
import { toProject } from "./project.ts";
import { Questions, type Tab } from "./questions.ts";
import { type Answer, type KnownPlan, Solver, type SolverListener } from "./solver.ts";
import { needsReading, type Work } from "./work.ts";
import { SuspendableWorker } from "./worker.ts";

/** News for the planner that concerns no one setting or file. */
export interface Message {
  tone: "info" | "error";
  text: string;
  /** The paths of settings that were reset. */
  dropped?: string[];
  /** The work to go back to. */
  undo?: Work | undefined;
}

export interface SessionListener extends SolverListener {
  /** The work was forgotten, so whatever the planner opens on is wanted again. */
  restart(): Promise<void>;
}

export class Session extends Observable {
  work: Work | undefined;
  tab: Tab = "plan";
  message: Message | undefined;

  readonly worker = new SuspendableWorker();
  readonly questions = new Questions(this.worker);
  readonly solver: Solver;
  readonly opener: Opener;
  readonly keeper = new Keeper(() => this.project());

  constructor(private readonly listener: SessionListener) {
    super();
    this.solver = new Solver(this.worker, {
      failed: listener.failed,
      finished: (answer) => {
        this.keeper.save();
        listener.finished(answer);
      },
    });
    this.opener = new Opener(this.worker, {
      work: () => this.work,
      opened: (opened) => this.#opened(opened),
      refused: ({ error, source }) => {
        if (source) this.tab = "data";
        this.refresh();
        listener.failed(error);
      },
    });
    for (const part of [this.solver, this.opener, this.questions, this.keeper])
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
    return answer.work === this.work;
  }

  edit(change: (work: Work) => Work, known?: KnownPlan): void {
    if (!this.work) return;
    this.keeper.wanted = true;
    this.#take(change(this.work), known);
  }

  /** Solves the same work again, as after a fault. */
  retry(): void {
    this.edit((work) => ({ ...work }));
  }

  undo(): void {
    const work = this.message?.undo;
    this.message = undefined;
    if (work) this.edit(() => work);
  }

  /** The work as the text of a project file. */
  async project(): Promise<string> {
    if (!this.work) throw new Error("There is no work to save yet.");
    return this.worker.call(
      "saveProject",
      await toProject(this.work, this.exportable, this.solver.requests),
    );
  }

  /** Clears the browser's storage and starts afresh. */
  async forget(): Promise<void> {
    const undo = this.work;
    await this.keeper.forget();
    this.solver.cancel();
    this.work = undefined;
    this.tab = "plan";
    await this.listener.restart();
    this.tell({ tone: "info", text: "This browser has forgotten your work.", undo });
  }

  /** The contract that a bar of the spectrum stands for, whether or not it is on offer. */
  describeBar({ request, spectrum }: Answer, bar: number): Promise<Offer> {
    const { workload = request.scenarios?.[0]?.workload, times } = request;
    const { slots, slotPeriods, phase } = spectrum ?? {};
    const families = [{ kind: "walsh" as const, slots, slotPeriods, phase }];
    return this.worker.latest(
      "bar",
      "describeOffer",
      { workload, times, families },
      `walsh:${bar}`,
    );
  }

  show(tab: Tab): void {
    this.tab = tab;
    this.refresh();
  }

  tell(message: Message | undefined): void {
    this.message = message;
    this.refresh();
  }

  report(error: EvenkeelError): void {
    this.tell({ tone: "error", text: error.message });
    this.listener.failed(error);
  }

  /** Brings the questions up to date with the state, and then the views. */
  refresh(): void {
    const { work } = this;
    if (work)
      for (const question of this.questions.all) question.follow(work, this.answer, this.tab);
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
  }

  resume(): void {
    this.worker.suspended = false;
    if (this.work && !this.answer) this.#take(this.work);
  }

  #opened({ work, known, news = "", dropped = [], byHost }: Opened): void {
    const { file } = work.data;
    const isOtherData = !file || file.source.bytes !== this.work?.data.file?.source.bytes;
    if (isOtherData) [this.tab, this.message] = ["plan", undefined];
    if (!byHost && (news || dropped.length > 0))
      this.message = { tone: "info", text: news, dropped, undo: this.work };
    this.keeper.wanted ||= !byHost;
    this.#take(work, known);
  }

  #take(work: Work, known?: KnownPlan): void {
    this.work = work;
    if (needsReading(work)) {
      this.solver.cancel();
      void this.opener.readColumns();
    } else {
      this.opener.columnsAreRead();
      void this.solver.solve(work, known);
    }
    this.keeper.save();
    this.refresh();
  }
}
