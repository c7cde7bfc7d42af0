// Binds controls to settings by their paths.
import { html, nothing, type TemplateResult } from "lit";
import {
  type Choice,
  checkbox,
  field,
  helpId,
  type Labelled,
  select,
  selectField,
} from "../../controls/inputs.ts";
import { typed } from "../../controls/typed.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import { measuresOf } from "../../locale/measures.ts";
import { parseNumber } from "../../locale/parse.ts";
import { aboutSetting, type Measures } from "../../locale/settings.ts";
import { defaultAt } from "../../state/defaults.ts";
import { withSetting } from "../../state/edits.ts";
import { isLink } from "../../state/links.ts";
import { isWithin, stepsOf, valueAt } from "../../state/paths.ts";
import { boxAtFault } from "../../state/travelling.ts";
import { familiesOf, settingsAsTyped, type Work } from "../../state/work.ts";
import type { Page } from "../page.ts";
import { keepingUnread } from "../unread.ts";

interface TextOptions<T> {
  read(text: string): T;
  write(value: T): string;
  /** What applies while the box is blank, where that is no plain value. */
  blank?: string | undefined;
  help?: string | undefined;
  numeric?: boolean;
  /** Whether a column of the file may give one value a period. */
  linkable?: boolean;
  /** Shown under the box. */
  below?: unknown;
}

const TYPED = "\0typed";
const GIVEN = "\0given";

function idOf(path: string): string {
  return stepsOf(path).join("-");
}

/** A list of nothing, as of ";", shows as a blank box and so must count as one. */
function unlessEmpty<T>(value: T): T | undefined {
  return Array.isArray(value) && value.length === 0 ? undefined : value;
}

/** Takes the focus that is meant for the setting at `path`, and passes it to the control beside it. */
function leadFrom(path: string): TemplateResult {
  const pass = ({ target }: Event): void =>
    (target as Element).parentElement?.querySelector<HTMLElement>("input, select")?.focus();
  return html`<span class="unseen" id=${idOf(path)} tabindex="-1" @focus=${pass}></span>`;
}

export class Form {
  readonly #measures: Measures;

  constructor(
    readonly page: Page,
    readonly work: Work,
  ) {
    this.#measures = measuresOf(page.format, work);
  }

  get<T>(path: string): T | undefined {
    const settings = settingsAsTyped(this.work);
    return valueAt({ ...settings, families: familiesOf(settings) }, path) as T | undefined;
  }

  set(path: string, value: unknown): void {
    this.page.session.edit((work) => withSetting(work, path, value));
  }

  /** The file's columns of numbers, but for the workload's own. */
  get columns(): string[] {
    const read = this.work.data.file?.read;
    return read?.reading.numericColumns.filter((column) => column !== read.valueColumn) ?? [];
  }

  about(path: string): Labelled & { unit: string | undefined } {
    return { id: idOf(path), ...aboutSetting(path, this.#measures) };
  }

  number(path: string, options: Partial<TextOptions<number>> = {}): TemplateResult {
    const { format } = this.page;
    const read = (text: string): number => parseNumber(text, format.locale);
    return this.text(path, {
      read,
      write: (value) => format.exact(value),
      numeric: true,
      ...options,
    });
  }

  text<T>(
    path: string,
    { read, write, blank, help, numeric, linkable, below }: TextOptions<T>,
  ): TemplateResult {
    const about = { ...this.about(path), ...(help && { help }) };
    const value = this.get<T>(path);
    if (linkable && (isLink(value) || Array.isArray(value))) {
      const read = { ...about, help: `${about.help} Read as ${about.unit}.` };
      const source = this.#source(path, { id: about.id, describedBy: helpId(read) });
      return field(read, html`${source}${this.problemLine(path)}`);
    }
    const fallback = defaultAt<T>(path);
    const box = typed({
      ...keepingUnread(this.page.session, path, read),
      id: about.id,
      text: value === undefined ? "" : write(value),
      accept: (text) => this.set(path, text === "" ? undefined : unlessEmpty(read(text))),
      unit: about.unit,
      placeholder: blank ?? (fallback === undefined ? undefined : write(fallback)),
      describedBy: helpId(about),
      problem: this.problem(path),
      numeric: !!numeric,
    });
    const offersColumns = linkable && this.columns.length > 0;
    const beside = offersColumns
      ? this.#source(path, { name: `Column for ${about.label}`, look: "source" })
      : nothing;
    const fault = this.#faultWithin(path);
    const lead = fault && fault !== path ? leadFrom(fault) : nothing;
    return field(about, html`${box}${lead}${below}`, beside);
  }

  choice<T>(path: string, choices: readonly Choice<T | undefined>[]): TemplateResult {
    const value = this.get<T>(path) ?? defaultAt<T>(path);
    const control = selectField(this.about(path), value, choices, (chosen) =>
      this.set(path, chosen),
    );
    return html`${control}${this.problemLine(path)}`;
  }

  tick(path: string): TemplateResult {
    const isOn = this.get<boolean>(path) ?? defaultAt<boolean>(path) ?? false;
    const control = checkbox(this.about(path), isOn, (on) => this.set(path, on));
    return html`${control}${this.problemLine(path)}`;
  }

  /** A control that also answers for these paths, which have none of their own. */
  standingFor(paths: string[], control: unknown): TemplateResult {
    const { error } = this.page.session.solver;
    const fault = paths.find((path) => this.#faultWithin(path) === path);
    const problem = fault && html`${leadFrom(fault)}<p class="problem">${error?.message}</p>`;
    return html`<div>${control}${problem}</div>`;
  }

  problemLine(path: string): TemplateResult | typeof nothing {
    const problem = this.problem(path);
    return problem ? html`<p class="problem">${problem}</p>` : nothing;
  }

  problem(path: string): string | undefined {
    return this.#faultWithin(path) && this.page.session.solver.error?.message;
  }

  /** The setting that was refused, if it is the one at `path` or a part of it. */
  #faultWithin(path: string): string | undefined {
    const fault = boxAtFault(this.page.session.solver.error?.field, this.work);
    return fault && isWithin(fault, path) ? fault : undefined;
  }

  #source(
    path: string,
    look: { id?: string; name?: string; look?: string; describedBy?: string | undefined },
  ): TemplateResult {
    const value = this.get(path);
    const given = Array.isArray(value);
    const choices: Choice<string>[] = [
      [TYPED, look.look ? OTHER_LABELS.priceColumns : "Type a number instead"],
      ...(given ? [[GIVEN, "One value a period, as given"] as const] : []),
      ...this.columns.map((column) => [column, `Column: ${column}`] as const),
    ];
    const choose = (column: string): void =>
      this.set(path, column === TYPED ? undefined : { column });
    return select({
      ...look,
      value: isLink(value) ? value.column : given ? GIVEN : TYPED,
      choices,
      choose,
    });
  }
}
