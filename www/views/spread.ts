// What could go wrong: the cost over the scenarios, with the plan and without.
import { html, nothing, type TemplateResult } from "lit";
import type { SpreadLine } from "#wasm";
import { accountOf } from "../locale/account.ts";
import { worstCase } from "../locale/words.ts";
import type { Answer } from "../state/solver.ts";
import type { Page } from "./page.ts";

export function spreadCard(page: Page, answer: Answer): TemplateResult | typeof nothing {
  const { session, format, readOnly } = page;
  const account = accountOf(format, answer);
  const { spread } = account.summary(answer.plan);
  if (spread.length === 0) return nothing;
  const show = ({ target }: Event): void => {
    // The button is about to go.
    ((target as Node).getRootNode() as ShadowRoot).getElementById("tab-risk")?.focus();
    session.show("risk");
  };
  const link = html`<button class="link" @click=${show}>Weigh the risk</button>`;
  return html`<section class="card" aria-labelledby="wrong-title">
    <div class="card-head"><h3 id="wrong-title">What could go wrong</h3>${readOnly || session.tab === "risk" ? nothing : link}</div>
    ${spreadTable(account.costing.heading, spread)}
    <p class="help">${worstCase(answer)} What comes may be worse than any of the ${format.count(answer.plan.scenarios.length, "scenario")}.</p>
  </section>`;
}

export function spreadTable(heading: string, lines: SpreadLine[]): TemplateResult {
  const row = ({ label, before, after }: SpreadLine): TemplateResult =>
    html`<tr><th scope="row">${label}</th><td class="number">${before}</td><td class="number">${after}</td></tr>`;
  return html`<table class="spread">
    <thead><tr><th scope="col">${heading}</th><th scope="col" class="number">No contracts</th><th scope="col" class="number">This plan</th></tr></thead>
    <tbody>${lines.map(row)}</tbody>
  </table>`;
}
