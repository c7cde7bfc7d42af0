// Which dates the plan is for, and the way from past dates to those ahead.
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../controls/icons.ts";
import { datesWords } from "../locale/dates.ts";
import { withAhead } from "../state/edits.ts";
import type { Page } from "./page.ts";

export function datesLine(page: Page): TemplateResult | typeof nothing {
  const { session, format, readOnly } = page;
  // Those of the plan that is shown, which may be an earlier one.
  const work = session.solver.answer?.work;
  const words = work && datesWords(format, work);
  if (!words) return nothing;
  if (!words.isPast || readOnly)
    return html`<p class="plan-dates fades"><b>${words.lead}</b> ${words.rest}</p>`;
  return html`<div class="past-dates">
    ${icon("info")}
    <p><b>${words.lead}</b> If you have a forecast of your own, open that file instead.</p>
    ${lookAheadButton(page)}
  </div>`;
}

export function lookAheadButton({ session, format }: Page): TemplateResult | typeof nothing {
  const offer = session.work && session.outlook.offerFor(session.work);
  if (!offer) return nothing;
  const go = ({ target }: Event): void => {
    // The button is about to go.
    const root = (target as Node).getRootNode() as ShadowRoot;
    root.getElementById("headline")?.focus({ preventScroll: true });
    session.edit((work) => withAhead(work, offer));
  };
  return html`<button class="button primary" @click=${go}>Plan for ${format.dates(offer.from, offer.to)}</button>`;
}
