// The element: ties what a host gives and hears to one session and its views.
import { html, LitElement, nothing, type PropertyValues, render, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Plan, ReadOptions, Request } from "#wasm";
import { Board } from "../charts/board.ts";
import { inkSamples, readTheme } from "../charts/theme.ts";
import { type CsvStyle, csvStyleNamed, usualCsvStyle } from "../locale/csv.ts";
import { Format } from "../locale/format.ts";
import { Downloads } from "../state/downloads.ts";
import { readPreference, writePreference } from "../state/keeping/preferences.ts";
import { paid, plainPlan } from "../state/plans.ts";
import { Session } from "../state/session.ts";
import { styles } from "../styles/index.ts";
import type { Page } from "../views/page.ts";
import { drawReport } from "../views/report/charts.ts";
import { reportOn } from "../views/report/content.ts";
import { prepareReport, reportView } from "../views/report/view.ts";
import { screen } from "../views/screen.ts";
import type { ThemeName } from "../views/toolbar.ts";
import { applySettings, type HostData, openFromHost } from "./host.ts";
import { Intake } from "./intake.ts";
import { Printing } from "./print.ts";
import { reportFile } from "./report-file.ts";

/** The detail of `evenkeel-plan`, which is raised once for each finished plan. */
export interface PlanDetail {
  plan: Plan;
  request: Request;
}

/** The detail of `evenkeel-error`. */
export interface ErrorDetail {
  code: string;
  message: string;
  field?: string;
}

const SOURCES = ["src", "data", "project", "sample", "importOptions"] as const;
const GIVEN = [...SOURCES, "settings"] as const;

export class EvenkeelPlanner extends LitElement {
  static override styles = styles;

  /** The address of a table, a workbook or a saved project. */
  @property() src: string | undefined;
  /** The workload itself, or a file's content. */
  @property({ attribute: false }) data: HostData | undefined;
  /** A saved project. */
  @property({ attribute: false }) project: string | Blob | ArrayBuffer | Uint8Array | undefined;
  /** The sample to show where no data is given. */
  @property() sample: string | undefined;
  /** A request without its data, laid over the opening preset. As an attribute, it is JSON. */
  @property() settings: Request | string | undefined;
  /** How to read `src` or `data`. As an attribute, it is JSON. */
  @property({ attribute: "import-options" }) importOptions: ReadOptions | string | undefined;
  /** Shows the answer, the charts and the contracts, and nothing that changes them. */
  @property({ attribute: "readonly", type: Boolean }) readOnly = false;
  /** Keeps the work in the browser under this key. Without it, nothing is stored. */
  @property({ attribute: "storage-key" }) storageKey: string | undefined;
  @property() theme: ThemeName = "auto";
  /** For numbers and dates, such as `de-CH`. Default: the browser's. */
  @property() locale: string | undefined;
  /** Fills the window, with a heading and landmarks, and takes drops and pastes anywhere. */
  @property({ attribute: "full-page", type: Boolean }) fullPage = false;

  readonly #session: Session = new Session({
    finished: ({ plan, request }) =>
      this.#raise("evenkeel-plan", { plan: plainPlan(plan), request }),
    failed: ({ code = "crashed", message, plain, field }) =>
      this.#raise("evenkeel-error", { code, message, ...plain, ...(field && { field }) }),
    restart: () => openFromHost(this, this.#session),
  });
  readonly #board = new Board((answer, bar) => this.#session.describeBar(answer, bar));
  readonly #downloads = new Downloads(this.#session);
  readonly #intake = new Intake(this, (content) => void this.#session.opener.open(content));
  readonly #printing = new Printing(this, () => this.#renderPaper());
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  readonly #refresh = (): void => this.requestUpdate();
  #format = new Format(navigator.language);
  /** The planner's own choice, which outranks the locale's. */
  #csvStyle: CsvStyle | undefined;
  #locale: string | undefined;
  #boardVersion = 0;
  /** Whether what the host gave has yet to be opened. */
  #owesOpening = true;

  constructor() {
    super();
    this.#session.setWording(this.#format.wording);
    this.#session.subscribe(this.#refresh);
    // A moving cursor concerns the plots alone.
    this.#board.subscribe(() => this.#board.version !== this.#boardVersion && this.requestUpdate());
  }

  /** The finished plan for the present data and settings, if there is one. */
  get plan(): Plan | undefined {
    const { opener, answer } = this.#session;
    return opener.reading || !answer ? undefined : plainPlan(answer.plan);
  }

  /** Ends the search with the best plan so far. */
  stop(): void {
    this.#session.solver.stop();
  }

  /** The data, the settings and the plan, as the text of a project file. */
  saveProject(): Promise<string> {
    return this.#session.project();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#prefersDark.addEventListener("change", this.#refresh);
    if (!this.#session.worker.suspended) return;
    this.#session.resume();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#prefersDark.removeEventListener("change", this.#refresh);
    // An element that is only being moved is back before this runs, and keeps its worker.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#owesOpening ||= !this.#session.work || !!this.#session.opener.reading;
      this.#session.suspend();
      this.#board.release();
    });
  }

  /** Off the page nothing is opened or drawn. Lit forgets the changes, so they are noted. */
  protected override shouldUpdate(changes: PropertyValues<this>): boolean {
    if (!this.#session.worker.suspended) return true;
    this.#owesOpening ||= GIVEN.some((name) => changes.has(name));
    return false;
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    const session = this.#session;
    this.#followLocale();
    session.keeper.key = this.storageKey || undefined;
    if (changes.has("storageKey"))
      this.#csvStyle = csvStyleNamed(readPreference(this.storageKey, "csv")) ?? this.#csvStyle;
    this.#owesOpening ||= SOURCES.some((name) => changes.has(name));
    if (this.#owesOpening) void openFromHost(this, session);
    else if (changes.has("settings")) void applySettings(this, session);
    this.#owesOpening = false;

    const chosen = session.work?.settings.maxContracts;
    const frontier = session.questions.frontier.result ?? [];
    this.#board.show(session.solver.answer);
    this.#board.showFrontier(
      frontier.map((plan, count) => ({
        cost: paid(plan.cost),
        proven: plan.status === "optimal",
        chosen: count === chosen,
      })),
    );
    this.#boardVersion = this.#board.version;
  }

  protected override render(): TemplateResult {
    const page = this.#page;
    const isDark = this.theme === "dark" || (this.theme !== "light" && this.#prefersDark.matches);
    const looks = [isDark && "dark", this.fullPage && "full", this.#intake.hovering && "dropping"];
    const actions = {
      theme: this.theme,
      setTheme: (theme: ThemeName) => this.setAttribute("theme", theme),
      csvStyle: this.#csvStyle ?? usualCsvStyle(this.#format.locale),
      setCsvStyle: (style: CsvStyle) => {
        this.#csvStyle = style;
        writePreference(this.storageKey, "csv", style);
        this.requestUpdate();
      },
      print: () => void this.#print(),
    };
    return html`<div class="frame" lang="en">
      <div class="page ${looks.filter(Boolean).join(" ")}">
        ${inkSamples(() => this.#readTheme())}
        ${screen(page, actions)}
        <div class="paper"></div>
      </div>
    </div>`;
  }

  protected override firstUpdated(): void {
    prepareReport();
  }

  protected override updated(changes: PropertyValues<this>): void {
    if (!this.#board.theme || changes.has("theme")) this.#readTheme();
    if (this.#printing.active) this.#renderPaper();
  }

  #followLocale(): void {
    if (this.#locale === this.locale) return;
    this.#locale = this.locale;
    const format = new Format(this.locale, navigator.language);
    if (format.locale === this.#format.locale) return;
    this.#format = format;
    this.#session.setWording(format.wording);
  }

  /** Apart from the screen, which may have changes waiting that cannot be rendered during `print()`. */
  #renderPaper(): void {
    const paper = this.renderRoot.querySelector<HTMLElement>(".paper");
    const answer = this.#printing.active ? this.#session.solver.answer : undefined;
    if (!paper) return;
    if (answer) this.#board.show(answer);
    render(answer ? reportView(reportOn(this.#page, answer)) : nothing, paper);
    if (answer) drawReport(this.#page, answer, paper);
  }

  get #page(): Page {
    const { readOnly, fullPage } = this;
    return {
      session: this.#session,
      board: this.#board,
      downloads: this.#downloads,
      format: this.#format,
      readOnly,
      fullPage,
    };
  }

  async #print(): Promise<void> {
    if (await this.#printing.print()) return;
    const save = (): Promise<void> =>
      this.#downloads.ofPlan("-report.html", "text/html", async ({ work }) =>
        this.#printing.onPaper(() => reportFile(this.renderRoot, work.data.name)),
      );
    this.#session.tell({
      tone: "error",
      text: "The site around this planner does not let it print: its frame's sandbox lacks allow-modals. Save the report, open that file and print it from there.",
      action: { label: "Save the report", act: save },
    });
  }

  #readTheme(): void {
    const samples = this.renderRoot.querySelector(".page > .inks");
    if (samples && this.isConnected) this.#board.setTheme(readTheme(samples));
  }

  #raise(type: "evenkeel-plan" | "evenkeel-error", detail: PlanDetail | ErrorDetail): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
