// The kinds of contract on offer, each with its shapes and its terms.
import { html, nothing, type TemplateResult } from "lit";
import type { Family, FamilyKind, Weekday } from "#wasm";
import { type Choice, checkboxes, fold, select, selectField } from "../../controls/inputs.ts";
import { BLOCKS, DAYS, DIRECTIONS, familyName } from "../../locale/offers.ts";
import { parseDates, parseNumbers, parseRuns, writeRuns } from "../../locale/parse.ts";
import { familiesOf, isLink } from "../../state/work.ts";
import type { Form } from "./form.ts";

const WORKING_HOURS = { days: DAYS.slice(0, 5).map(([day]) => day), from: 9, to: 17 };
const YES_OR_NO: Choice<boolean | undefined>[] = [
  [undefined, "Where it suits the periods"],
  [true, "Yes"],
  [false, "No"],
];

export function offers(form: Form): TemplateResult {
  const families = familiesOf(form.work.settings);
  const add = (family: Family | undefined): void =>
    family && form.set("families", [...families, family]);
  const remove = (index: number): void =>
    form.set(
      "families",
      families.filter((_, other) => other !== index),
    );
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
        ${families.length > 1 ? html`<button class="small" @click=${() => remove(index)}>Remove offer ${index + 1}</button>` : nothing}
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
      { kind: "custom", name: "Partner’s offer", hours: WORKING_HOURS },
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
    ${form.number(`${at}.minPeriods`, { blank: "1" })}
    ${form.number(`${at}.maxPeriods`, { blank: "The shortest" })}`,
  calendar: (form, at) => html`
    ${form.number(`${at}.minHours`, { blank: "1" })}
    ${form.number(`${at}.hourGrid`, { blank: "1" })}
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
      ${form.number(`${at}.hours.from`, { blank: "0" })}
      ${form.number(`${at}.hours.to`, { blank: "24" })}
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
      blank: "0",
      numeric: true,
    });
  return kind === "walsh" ? bySequency() : form.number(`${at}.fixedCost`, { blank: "0" });
}

function terms(form: Form, at: string, { kind }: Family): TemplateResult {
  return html`
    ${form.number(`${at}.minVolume`, { blank: "0" })}
    ${form.number(`${at}.maxVolume`, { blank: "Automatic" })}
    ${form.number(`${at}.lotSize`, { blank: "Any volume" })}
    ${form.choice(`${at}.direction`, DIRECTIONS)}
    ${form.number(`${at}.outsourcePrice`, { blank: "0" })}
    ${form.number(`${at}.insourcePrice`, { blank: "0" })}
    ${form.number(`${at}.rampPeriods`, { blank: "0" })}
    ${kind === "custom" ? nothing : form.number(`${at}.maxContracts`, { blank: "No limit" })}`;
}
