// The models side by side.
import { html, type TemplateResult } from "lit";
import type { Compared } from "../../state/questions.ts";
import type { Page } from "../page.ts";
import { contractLines, type PlanRow, plansTable } from "./plans.ts";
import { intro, outcome } from "./progress.ts";

export function compareTab(page: Page): TemplateResult {
  return html`<div class="stack">
    ${intro("Which model suits this workload?", "Each model is solved with rhythm contracts and your limits, and all are priced with your costs. Best fit ignores those costs as it chooses.")}
    ${outcome(page, page.session.questions.compare, (models) => result(page, models))}
  </div>`;
}

function result(page: Page, models: Compared[]): TemplateResult {
  const { session, format } = page;
  const row = ({ model, title, settings, plan }: Compared): PlanRow => ({
    name: title,
    plan,
    use: () => {
      session.useModel({ name: model, title, settings });
      session.show("plan");
    },
  });
  const card = ({ title, assumptions, plan }: Compared): TemplateResult =>
    html`<article class="card" aria-label=${title}>
      <div class="card-head"><h4>${title}</h4></div>
      ${assumptions.map(({ label, value }) => html`<p class="help"><b>${label}.</b> ${value}.</p>`)}
      ${contractLines(format, plan)}
    </article>`;
  return html`
    ${plansTable(page, "The models’ plans", "Model", models.map(row))}
    <p class="help">Savings are against ${format.cost(models[0]?.plan.baseline ?? 0)}, the cost with no contract and no stock.</p>
    <div class="columns">${models.map(card)}</div>`;
}
