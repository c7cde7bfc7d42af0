// The models side by side.
import { html, type TemplateResult } from "lit";
import type { ModelPlan, Plan } from "#wasm";
import { contractLine, savingInWords } from "../../locale/words.ts";
import { withModel } from "../../state/edits.ts";
import { unitOf } from "../../state/work.ts";
import type { Page } from "../page.ts";
import { intro, outcome, proof, savingBar } from "./progress.ts";

export function compareTab(page: Page): TemplateResult {
  return html`<div class="stack">
    ${intro("Which model suits this workload?", "Each model is solved on this workload, and all are priced with the same costs.")}
    ${outcome(page, page.session.questions.compare, (models) => html`<div class="columns">${models.map((model) => card(page, model))}</div>`)}
  </div>`;
}

/** A plan's saving, large, with its costs under it. */
export function planFigures({ format }: Page, plan: Plan): TemplateResult {
  return html`
    <p class="big">${savingInWords(format, plan)} <span>saved</span></p>
    ${savingBar(plan)}
    <dl class="pairs">
      <dt>Cost of doing nothing</dt><dd>${format.amount(plan.baseline)}</dd>
      <dt>Cost with the plan</dt><dd>${format.amount(plan.cost.total)}</dd>
      <dt>Saving</dt><dd>${format.amount(plan.saving)}</dd>
    </dl>`;
}

export function contractLines({ session, format }: Page, { contracts }: Plan): TemplateResult {
  const unit = session.work && unitOf(session.work);
  return html`<h5 class="eyebrow">${format.count(contracts.length, "contract")}</h5>
    <ol class="lines">${contracts.map((contract) => html`<li>${contractLine(format, contract, unit)}</li>`)}</ol>`;
}

function card(page: Page, { model, title, settings, plan }: ModelPlan): TemplateResult {
  const { session } = page;
  const use = (): void => {
    session.show("plan");
    // The work's own costs are the same numbers, and still know their columns.
    session.edit((work) =>
      withModel(work, model, { ...settings, costs: settings.costs && work.settings.costs }),
    );
  };
  return html`<article class="card" aria-label=${title}>
    <div class="card-head"><h4>${title}</h4>${proof(page, plan)}</div>
    ${planFigures(page, plan)}
    ${contractLines(page, plan)}
    <button class="small" @click=${use}>Use ${title}</button>
  </article>`;
}
