// The kinds of contract on offer, each with its shapes and its terms.
import { html, nothing, type TemplateResult } from "lit";
import type { Family, FamilyKind, Weekday } from "#wasm";
import { type Choice, checkboxes, fold, select, selectField } from "../../controls/inputs.ts";
import { BLOCKS, DAYS, DIRECTIONS, familyName } from "../../locale/offers.ts";
import { parseDates, parseNumbers, parseRuns, writeRuns } from "../../locale/parse.ts";
import { defaults } from "../../state/defaults.ts";
import { withOffer, withoutOffer } from "../../state/edits.ts";
import { isLink } from "../../state/links.ts";
import { familiesOf } from "../../state/work.ts";
import type { Form } from "./form.ts";

const YES_OR_NO: Choice<boolean | undefined>[] = [
  [undefined, "Where it suits the periods"],
  [true, "Yes"],
  [false, "No"],
];

export function offers(form: Form): TemplateResult {
  const families = familiesOf(form.work.settings);
  const { session } = form.page;
  const add = (family: Family | undefined): void =>
    family && session.edit((work) => withOffer(work, family));
  const remove = (family: Family, index: number): void =>
    session.editAndTell((work) => withoutOffer(work, index), {
      text: `Removed the offer “${familyName(family)}”.`,
    });
  return fold(
    "Contracts on offer",
    families.length === 1 && families[0] ? familyName(families[0]) : `${families.length} kinds`,
    html`
      ${families.map(
        (family, index) => html`<fieldset class="offer">
        <legend>${families.length > 1 ? `${index + 1}. ` : ""}${familyName(family)}</legend>
        ${fixedCost(form, `families[${index}]`, family)}
        ${SHAPES[family.kind]?.(form, `families[${index}]`)}
        ${terms(form, `families[${index}]`, family)}
        ${families.length > 1 ? html`<button class="small" @click=${() => remove(family, index)}>Remove offer ${index + 1}</button>` : nothing}
      </fieldset>`,
      )}
      ${select({ name: "Add an offer", value: undefined, choices: additions(form), choose: add })}`,
  );
}

function additions(form: Form): Choice<Family | undefined>[] {
  const [column] = form.columns;
  const byTheClock: Choice<Family>[] = [
    [{ kind: "calendar" }, "Calendar: days and hours"],
    ...BLOCKS.map(([block, label]): Choice<Family> => [{ kind: "custom", block }, label]),
    [
      { kind: "custom", name: "Partner’s offer", hours: defaults().workingHours },
      "A partner’s own days and hours",
    ],
  ];
  const linked = {
    kind: "custom",
    name: "Partner’s offer",
    shape: { column },
  } as unknown as Family;
  return [
    [undefined, "Add an offer…"],
    [{ kind: "walsh" }, "Rhythms: on and off (Walsh)"],
    [{ kind: "oneShot" }, "One-shots: a single run"],
    ...(form.work.data.times ? byTheClock : []),
    ...(column === undefined ? [] : [[linked, "A partner’s shape from a column"] as const]),
  ];
}

const SHAPES: Record<FamilyKind, (form: Form, at: string) => TemplateResult> = {
  walsh: (form, at) => html`
    ${form.text(`${at}.sequencies`, { read: parseRuns, write: writeRuns, blank: "All" })}
    ${form.choice(`${at}.phase`, [
      ["up", "Starts on"],
      ["down", "Starts off"],
    ])}
    ${form.number(`${at}.slotPeriods`, { blank: "Automatic" })}
    ${form.number(`${at}.slots`, { blank: "Automatic" })}`,
  oneShot: (form, at) => html`
    ${form.number(`${at}.minPeriods`)}
    ${form.number(`${at}.maxPeriods`, { blank: "The shortest" })}`,
  calendar: (form, at) => html`
    ${form.number(`${at}.minHours`)}
    ${form.number(`${at}.hourGrid`)}
    ${holidays(form, at)}
    ${["seasons", "alternateWeeks", "weekOfMonth"].map((key) => form.choice(`${at}.${key}`, YES_OR_NO))}`,
  custom: customShape,
};

function holidays(form: Form, at: string): TemplateResult {
  return form.text(`${at}.holidays`, {
    read: parseDates,
    write: (dates) => dates.join(", "),
    blank: "None",
  });
}

function customShape(form: Form, at: string): TemplateResult {
  const { shape, hours, block } = form.get<Family>(at) ?? {};
  const name = form.text(`${at}.name`, { read: String, write: String });
  if (block) return html`${form.choice(`${at}.block`, BLOCKS)}${holidays(form, at)}`;
  if (hours) {
    return html`${name}
      ${checkboxes<Weekday>("Days", hours.days, DAYS, (days) => form.set(`${at}.hours.days`, days))}
      ${form.problemLine(`${at}.hours.days`)}
      ${form.number(`${at}.hours.from`)}
      ${form.number(`${at}.hours.to`)}
      ${holidays(form, at)}`;
  }
  if (!isLink(shape)) return html`${name}<p class="help">Its shape came with the settings.</p>`;
  const columns = form.columns.map((column): Choice<string> => [column, column]);
  return html`${name}
    ${selectField(form.about(`${at}.shape`), shape.column, columns, (column) => form.set(`${at}.shape`, { column }))}
    ${form.problemLine(`${at}.shape`)}`;
}

function fixedCost(form: Form, at: string, { kind }: Family): TemplateResult {
  const { format } = form.page;
  const bySequency = (): TemplateResult =>
    form.text<number | number[]>(`${at}.fixedCost`, {
      read: (text) => parseNumbers(text, format.locale),
      write: (costs) =>
        [costs]
          .flat()
          .map((cost) => format.exact(cost))
          .join("; "),
      help: "Paid once for each contract signed. For one cost a sequency, list them: 0; 50; 80; …",
      numeric: true,
    });
  return kind === "walsh" ? bySequency() : form.number(`${at}.fixedCost`);
}

function terms(form: Form, at: string, { kind }: Family): TemplateResult {
  return html`
    ${form.number(`${at}.minVolume`)}
    ${form.number(`${at}.maxVolume`, { blank: "Automatic" })}
    ${form.number(`${at}.lotSize`, { blank: "Any volume" })}
    ${form.choice(`${at}.direction`, DIRECTIONS)}
    ${form.number(`${at}.outsourcePrice`)}
    ${form.number(`${at}.insourcePrice`)}
    ${form.number(`${at}.rampPeriods`)}
    ${kind === "custom" ? nothing : form.number(`${at}.maxContracts`, { blank: "No limit" })}`;
}
