// The kinds of contract on offer, each with its shapes and its terms.
import { html, nothing, type TemplateResult } from "lit";
import type { Family } from "#wasm";
import { type Choice, fold, select } from "../../controls/inputs.ts";
import { BLOCKS, DIRECTIONS, familyName } from "../../locale/offers.ts";
import { parseNumbers } from "../../locale/parse.ts";
import { defaults } from "../../state/defaults.ts";
import { withOffer, withoutOffer } from "../../state/edits.ts";
import { familiesOf } from "../../state/work.ts";
import type { Form } from "./form.ts";
import { SHAPES } from "./shapes.ts";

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
      ${form.tick("offsetting")}
      ${families.map(
        (family, index) => html`<fieldset class="offer">
        <legend>${families.length > 1 ? `${index + 1}. ` : ""}${familyName(family)}</legend>
        ${SHAPES[family.kind]?.(form, `families[${index}]`)}
        ${terms(form, `families[${index}]`, family)}
        ${families.length > 1 ? html`<button class="small" @click=${() => remove(family, index)}>Remove offer ${index + 1}</button>` : nothing}
      </fieldset>`,
      )}
      ${select({ id: "families", name: "Add an offer", value: undefined, choices: additions(form), choose: add })}`,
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

function terms(form: Form, at: string, family: Family): TemplateResult {
  return html`
    ${form.choice(`${at}.direction`, DIRECTIONS)}
    ${form.number(`${at}.outsourcePrice`)}
    ${form.number(`${at}.insourcePrice`)}
    ${fixedCost(form, at, family)}
    ${form.number(`${at}.lotSize`, { blank: "Any volume" })}
    ${form.number(`${at}.minVolume`)}
    ${form.number(`${at}.maxVolume`, { blank: "Automatic" })}
    ${form.number(`${at}.rampPeriods`)}
    ${family.kind === "custom" ? nothing : form.number(`${at}.maxContracts`, { blank: "No limit" })}`;
}
