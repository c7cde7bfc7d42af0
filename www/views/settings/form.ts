// Binds controls to settings by their paths.
import { html, nothing, type TemplateResult } from "lit";
import {
  type Choice,
  field,
  helpId,
  type Labelled,
  select,
  selectField,
} from "../../controls/inputs.ts";
import { typed } from "../../controls/typed.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import { parseNumber } from "../../locale/parse.ts";
import { aboutSetting } from "../../locale/settings.ts";
import { defaultAt } from "../../state/defaults.ts";
import { withSetting } from "../../state/edits.ts";
import { isLink } from "../../state/links.ts";
import { stepsOf, valueAt } from "../../state/paths.ts";
import { familiesOf, settingsAsTyped, unitOf, type Work } from "../../state/work.ts";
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

export class Form {
  constructor(
    readonly page: Page,
    readonly work: Work,
  ) {}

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
    return { id: stepsOf(path).join("-"), ...aboutSetting(path, unitOf(this.work)) };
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
      const source = this.#source(path, { id: about.id, describedBy: helpId(about) });
      return field(about, html`${source}${this.problemLine(path)}`);
    }
    const fallback = defaultAt<T>(path);
    const box = typed({
      ...keepingUnread(this.page.session, path, read),
      id: about.id,
      text: value === undefined ? "" : write(value),
      accept: (text) => this.set(path, text === "" ? undefined : read(text)),
      unit: about.unit,
      placeholder: blank ?? (fallback === undefined ? undefined : write(fallback)),
      describedBy: helpId(about),
      problem: this.#problem(path),
      numeric: !!numeric,
    });
    const offersColumns = linkable && this.columns.length > 0;
    const beside = offersColumns
      ? this.#source(path, { name: `Column for ${about.label}`, look: "source" })
      : nothing;
    return field(about, html`${box}${below}`, beside);
  }

  choice<T>(path: string, choices: readonly Choice<T | undefined>[]): TemplateResult {
    const value = this.get<T>(path) ?? defaultAt<T>(path);
    const control = selectField(this.about(path), value, choices, (chosen) =>
      this.set(path, chosen),
    );
    return html`${control}${this.problemLine(path)}`;
  }

  problemLine(path: string): TemplateResult | typeof nothing {
    const problem = this.#problem(path);
    return problem ? html`<p class="problem">${problem}</p>` : nothing;
  }

  #problem(path: string): string | undefined {
    const { error } = this.page.session.solver;
    return error?.field?.replace(/\[\d+\]$/, "") === path ? error.message : undefined;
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
