// Holidays: a country and a region to pick, and dates to type.
import { html, nothing, type TemplateResult } from "lit";
import type { Family } from "#wasm";
import { type Choice, checkbox, field, helpId, select } from "../../controls/inputs.ts";
import { typed } from "../../controls/typed.ts";
import { parseHolidays } from "../../locale/holidays.ts";
import { withHolidays } from "../../state/edits.ts";
import { mayShareHolidays, pathsForHolidays, regionOf, regions } from "../../state/holidays.ts";
import { keepingUnread } from "../unread.ts";
import type { Form } from "./form.ts";

/** The work's own, which looking ahead and the offers share. */
export function sharedHolidays(form: Form): TemplateResult {
  const { page, work } = form;
  const set = (holidays: string[]): void => page.session.edit((it) => withHolidays(it, holidays));
  const control = holidayField(form, "holidays", work.holidays, set);
  return form.standingFor(pathsForHolidays(work), control);
}

/** An offer's own. It needs them only if they are not the work's. */
export function offerHolidays(form: Form, at: string): TemplateResult {
  const path = `${at}.holidays`;
  const own = form.get<string[]>(path);
  const mayShare = mayShareHolidays(form.get<Family>(at) as Family);
  const isOwn = !mayShare || !!own || path in form.work.unread;
  const about = { id: `${form.about(path).id}-own`, label: "Give it holidays of its own" };
  const choose = (on: boolean): void => form.set(path, on ? form.work.holidays : undefined);
  // An empty list is how an offer says that it keeps none of the work's.
  const set = (list: string[]): void =>
    form.set(path, mayShare || list.length > 0 ? list : undefined);
  return html`${mayShare ? checkbox(about, isOwn, choose) : nothing}
    ${isOwn ? holidayField(form, path, own ?? [], set) : nothing}`;
}

/** The pickers stand for the first region in the list. The box takes more, by their codes. */
function holidayField(
  form: Form,
  path: string,
  holidays: string[],
  set: (holidays: string[]) => void,
): TemplateResult {
  const about = form.about(path);
  const region = holidays.map(regionOf).find(Boolean);
  const choose = (code: string | undefined): void => {
    const others = holidays.filter((it) => it !== region?.code && it !== code);
    set(code ? [code, ...others] : others);
  };
  const countries = regions()
    .filter(({ code, country }) => code === country)
    .map(({ code, name }): Choice<string> => [code, name.replace(/ \(nationwide.*/, "")])
    .sort(([, one], [, other]) => one.localeCompare(other, "en"));
  const within = regions()
    .filter(({ country }) => country === region?.country)
    .map(
      ({ code, country, name }): Choice<string> => [
        code,
        code === country ? "No region: nationwide days only" : name,
      ],
    );
  const box = typed({
    ...keepingUnread(form.page.session, path, parseHolidays),
    id: about.id,
    text: holidays.join(", "),
    accept: (text) => set(parseHolidays(text)),
    placeholder: "None",
    describedBy: helpId(about),
    problem: form.problem(path),
  });
  const country = select({
    name: `Country for ${about.label}`,
    look: "source country",
    value: region?.country,
    choices: [[undefined, region ? "No country" : "Pick a country"], ...countries],
    choose,
  });
  const part = { name: `Region for ${about.label}`, value: region?.code, choices: within, choose };
  return field(about, html`${within.length > 1 ? select(part) : nothing}${box}`, country);
}
