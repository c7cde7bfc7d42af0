// The dates to contract for: the data's own, or dates ahead that draw on them.
import { html, nothing, type TemplateResult } from "lit";
import { type Choice, field, helpId, pair, selectField } from "../../controls/inputs.ts";
import { typed } from "../../controls/typed.ts";
import { parsePercent } from "../../locale/parse.ts";
import { withAhead, withFutures } from "../../state/edits.ts";
import { type Ahead, aheadOf, hasHistory } from "../../state/work.ts";
import { keepingUnread } from "../unread.ts";
import type { Form } from "./form.ts";
import { sharedHolidays } from "./holidays.ts";

const CHOICES: Choice<boolean>[] = [
  [false, "The data’s own dates"],
  [true, "Dates ahead, from this history"],
];

export function dates(form: Form): TemplateResult | typeof nothing {
  const { page, work } = form;
  if (!work.data.times) return nothing;
  const ahead = aheadOf(work);
  const offer = page.session.outlook.offerFor(work);
  const choose = (isAhead: boolean): void =>
    page.session.edit((it) =>
      isAhead && offer ? withAhead(it, offer) : withFutures(it, { from: "none" }),
    );
  const choices = ahead || offer ? CHOICES : CHOICES.slice(0, 1);
  return html`<div class="dates">
    ${hasHistory(work.data) ? selectField(form.about("ahead"), !!ahead, choices, choose) : nothing}
    ${ahead ? html`${pair(day(form, ahead, "from"), day(form, ahead, "to"))}${growth(form, ahead)}` : nothing}
    ${sharedHolidays(form)}
  </div>`;
}

function change({ page }: Form, key: keyof Ahead, value: string | number): void {
  page.session.edit((work) => {
    const { ahead } = work.futures;
    return ahead ? withAhead(work, { ...ahead, [key]: value }, `ahead.${key}`) : work;
  });
}

function day(form: Form, ahead: Ahead, key: "from" | "to"): TemplateResult {
  const about = form.about(`ahead.${key}`);
  // A year is typed digit by digit, and passes through 0002, 0020 and 0202.
  const isWhole = (value: string): boolean => /^[1-9]/.test(value);
  const take = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    if (isWhole(value)) change(form, key, value);
  };
  const showInForce = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (!isWhole(input.value)) input.value = ahead[key];
  };
  const input = html`<input type="date" id=${about.id} max="9999-12-31" .value=${ahead[key]}
    aria-invalid=${!!form.problem(`ahead.${key}`)} @change=${take} @blur=${showInForce}>`;
  return field(about, html`${input}${form.problemLine(`ahead.${key}`)}`);
}

function growth(form: Form, ahead: Ahead): TemplateResult {
  const { session, format } = form.page;
  const about = form.about("ahead.growth");
  const read = (text: string): number => {
    const share = text === "" ? 0 : parsePercent(text, format.locale);
    if (share <= -1) throw new Error("Type a growth above −100, such as 2 or −5.");
    return share;
  };
  const box = typed({
    ...keepingUnread(session, "ahead.growth", read),
    id: about.id,
    text: ahead.growth === 0 ? "" : format.exact(100 * ahead.growth),
    accept: (text) => change(form, "growth", read(text)),
    unit: about.unit,
    placeholder: "0",
    describedBy: helpId(about),
    problem: form.problem("ahead.growth"),
    numeric: true,
  });
  return field(about, box);
}
