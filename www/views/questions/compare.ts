// The models side by side.
import { html, type TemplateResult } from "lit";
import type { Request } from "#wasm";
import type { Account } from "../../locale/account.ts";
import type { Compared } from "../../state/questions.ts";
import type { Page } from "../page.ts";
import { contractLines, type PlanRow, plansTable } from "./plans.ts";
import { intro, outcome } from "./progress.ts";

export function compareTab(page: Page): TemplateResult {
  return html`<div class="stack">
    ${intro("Which model suits this workload?", "Each model is solved with rhythm contracts and your limits, and all are measured alike. Best fit ignores costs as it chooses.")}
    ${outcome(page, page.session.questions.compare, (models, account) => result(page, account, models))}
  </div>`;
}

function result(page: Page, account: Account, models: Compared[]): TemplateResult {
  const { session } = page;
  const weighsStock = ({ inventory }: Request): boolean =>
    account.costing.measure === "imbalance" && !!inventory?.holdingCost;
  const row = ({ model, title, settings, plan }: Compared): PlanRow => ({
    name: title,
    plan,
    detail: weighsStock(settings)
      ? "By this model’s own weights, which count stock too."
      : undefined,
    use: () => {
      session.useModel({ name: model, title, settings });
      session.show("plan");
    },
  });
  const card = ({ title, assumptions, plan }: Compared): TemplateResult =>
    html`<article class="card" aria-label=${title}>
      <div class="card-head"><h4>${title}</h4></div>
      ${assumptions.map(({ label, value }) => html`<p class="help"><b>${label}.</b> ${value}.</p>`)}
      ${contractLines(page, plan)}
    </article>`;
  const before = models[0] && account.summary(models[0].plan).sought.before;
  const madeUpStore = session.questions.compare.request?.inventory?.capacity
    ? ""
    : "You have no store, so the inventory model has an example’s size and holding cost.";
  return html`
    ${plansTable(page, account, "The models’ plans", "Model", models.map(row))}
    <p class="help">All are set against ${account.withUnit(before ?? "")}, the ${account.terms.noun} with no contract and no stock. ${madeUpStore}</p>
    <div class="columns">${models.map(card)}</div>`;
}
