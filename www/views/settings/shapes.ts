// The controls for when each kind of contract delivers.
import { html, nothing, type TemplateResult } from "lit";
import type { Family, FamilyKind, Weekday, WeeklyHours } from "#wasm";
import { type Choice, checkboxes, pair, selectField } from "../../controls/inputs.ts";
import { BLOCKS, DAYS } from "../../locale/offers.ts";
import { parseDate, parseRuns, writeRuns } from "../../locale/parse.ts";
import {
  isOvernight,
  parseClock,
  parseDaySets,
  parseOpeningHours,
  writeClock,
  writeDaySets,
  writeOpeningHours,
} from "../../locale/week.ts";
import { clockIn, DAY_SECONDS } from "../../state/clock.ts";
import { withSetting } from "../../state/edits.ts";
import { isLink } from "../../state/links.ts";
import type { Form } from "./form.ts";
import { offerHolidays } from "./holidays.ts";

const YES_OR_NO: Choice<boolean | undefined>[] = [
  [undefined, "Where it suits the periods"],
  [true, "Yes"],
  [false, "No"],
];

/** In minutes. */
const GRIDS: Choice<number>[] = [
  [15, "On the quarter hour"],
  [30, "On the half hour"],
  [60, "On the hour"],
  ...[2, 3, 4, 6, 8, 12].map((hours): Choice<number> => [60 * hours, `Every ${hours} hours`]),
];

export const SHAPES: Record<FamilyKind, (form: Form, at: string) => TemplateResult> = {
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
    ${shifts(form, at)}
    ${offerHolidays(form, at)}
    ${form.choice(`${at}.seasons`, YES_OR_NO)}
    ${form.get(`${at}.seasons`) === false ? nothing : form.tick(`${at}.seasonsInData`)}
    ${["alternateWeeks", "weekOfMonth"].map((key) => form.choice(`${at}.${key}`, YES_OR_NO))}`,
  custom: (form, at) => html`${customShape(form, at)}${dates(form, at)}`,
};

/** Hours and days, where the periods are short enough to show them, or they are set even so. */
function shifts(form: Form, at: string): TemplateResult {
  const seconds = clockIn(form.work.data)?.seconds ?? 0;
  const applies = (days: number, keys: string[]): boolean =>
    seconds < days * DAY_SECONDS ||
    keys.some(
      (key) => form.get(`${at}.${key}`) !== undefined || `${at}.${key}` in form.work.unread,
    );
  // "9-5" is easily meant as 09:00 to 17:00.
  const late = form.get<WeeklyHours[]>(`${at}.open`)?.filter(isOvernight) ?? [];
  const below = late.map(
    (it) => html`<p class="help"><b>${writeOpeningHours([it])} ends on the next day.</b></p>`,
  );
  const hours = html`
    ${pair(form.number(`${at}.minHours`), form.number(`${at}.maxHours`))}
    ${grid(form, at)}
    ${form.text(`${at}.open`, { read: parseOpeningHours, write: writeOpeningHours, blank: "Always open", below })}`;
  const days = form.text(`${at}.days`, {
    read: parseDaySets,
    write: writeDaySets,
    blank: "The usual sets",
  });
  return html`${applies(1, ["minHours", "maxHours", "hourGrid", "minuteGrid", "open"]) ? hours : nothing}
    ${applies(7, ["days"]) ? days : nothing}`;
}

/** One choice for `minuteGrid` and `hourGrid`, of which a request takes only one. */
function grid(form: Form, at: string): TemplateResult {
  const [byMinute, byHour] = [`${at}.minuteGrid`, `${at}.hourGrid`];
  const minutes = form.get<number>(byMinute) ?? 60 * (form.get<number>(byHour) ?? 1);
  const isListed = GRIDS.some(([listed]) => listed === minutes);
  const choices = isListed ? GRIDS : [...GRIDS, [minutes, `Every ${minutes} minutes`] as const];
  const choose = (chosen: number): void =>
    form.page.session.edit((work) => {
      const [inMinutes, inHours] = chosen < 60 ? [chosen, undefined] : [undefined, chosen / 60];
      return withSetting(withSetting(work, byMinute, inMinutes), byHour, inHours);
    });
  const about = { ...form.about(byHour), id: form.about(`${at}.grid`).id };
  return form.standingFor([byMinute, byHour], selectField(about, minutes, choices, choose));
}

function dates(form: Form, at: string): TemplateResult | typeof nothing {
  const { firstDay, lastDay } = form.get<Family>(at) ?? {};
  if (!form.work.data.times && !firstDay && !lastDay) return nothing;
  const day = (key: string): TemplateResult =>
    form.text(`${at}.${key}`, { read: parseDate, write: String, blank: "yyyy-mm-dd" });
  return pair(day("firstDay"), day("lastDay"));
}

function customShape(form: Form, at: string): TemplateResult {
  const { shape, hours, block } = form.get<Family>(at) ?? {};
  const name = form.text(`${at}.name`, { read: String, write: String });
  if (block) return html`${form.choice(`${at}.block`, BLOCKS)}${offerHolidays(form, at)}`;
  if (hours) {
    const days = checkboxes<Weekday>("Days", hours.days, DAYS, (days) =>
      form.set(`${at}.hours.days`, days),
    );
    const time = (end: string): TemplateResult =>
      form.text(`${at}.hours.${end}`, { read: parseClock, write: writeClock });
    return html`${name}
      ${form.standingFor([`${at}.hours`, `${at}.hours.days`], days)}
      ${pair(time("from"), time("to"))}
      ${isOvernight(hours) ? html`<p class="help">It ends on the next day.</p>` : nothing}
      ${offerHolidays(form, at)}`;
  }
  if (!isLink(shape)) return html`${name}<p class="help">Its shape came with the settings.</p>`;
  const columns = form.columns.map((column): Choice<string> => [column, column]);
  return html`${name}
    ${selectField(form.about(`${at}.shape`), shape.column, columns, (column) => form.set(`${at}.shape`, { column }))}
    ${form.problemLine(`${at}.shape`)}`;
}
