// Ways to show plans other than the present one.
import { html, nothing, type TemplateResult } from "lit";
import type { Contract, Plan, Sums } from "#wasm";
import type { Account } from "../../locale/account.ts";
import { datesOf, isProven, proofLabel, type Searched, sharedDates } from "../../locale/words.ts";
import { badge } from "../answer.ts";
import type { Page } from "../page.ts";

export interface PlanRow {
  name: string;
  plan: Plan;
  /** Whether it is the present plan. */
  chosen?: boolean;
  /** What its proof says, where the plan was chosen by other weights than it is shown in. */
  detail?: string | undefined;
  use(): void;
}

/** Plans side by side, each with a button that makes it the present one. */
export function plansTable(
  { format }: Page,
  account: Account,
  label: string,
  heading: string,
  rows: PlanRow[],
): TemplateResult {
  const { terms, costing } = account;
  const row = ({ name, plan, chosen, detail, use }: PlanRow): TemplateResult => {
    const sums = account.summary(plan).sought;
    return html`<tr class=${chosen ? "chosen" : ""}>
    <th scope="row">${name}</th>
    <td class="number">${format.exact(plan.contracts.length)}</td>
    <td class="number">${sums.after}</td>
    <td class="number">${sums.saving}</td>
    <td class="saving">${savingBar(sums)}${sums.share === null ? "" : format.share(sums.share)}</td>
    <td>${proof(account, plan, detail)}</td>
    <td class="number"><button class="small" aria-label="Use ${name}" @click=${use}>Use</button></td>
  </tr>`;
  };
  return html`<div class="card scrolls" tabindex="0" role="group" aria-label=${label}><table>
    <thead><tr>
      <th scope="col">${heading}</th>
      ${["Signed", account.isMoney ? "Cost" : costing.heading, account.heading(terms.saving)].map((name) => html`<th scope="col" class="number">${name}</th>`)}
      ${[`Share ${terms.saved}`, "Proof"].map((name) => html`<th scope="col">${name}</th>`)}
      <th scope="col"><span class="unseen">Choice</span></th>
    </tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table></div>
  ${costing.measure === "score" ? html`<p class="help">${costing.caveat}</p>` : nothing}`;
}

export function proof(
  account: Account,
  plan: Plan,
  detail = account.summary(plan).proof,
): TemplateResult {
  return html`<span title=${detail}>${proofBadge(plan)}</span>`;
}

export function proofBadge(plan: Searched): TemplateResult {
  return badge({ tone: isProven(plan) ? "good" : "fair", label: proofLabel(plan) });
}

/** A bar as long as the share saved. The figure beside it is what is read out. */
export function savingBar({ share }: Pick<Sums, "share">): TemplateResult {
  return html`<span class="bar" aria-hidden="true"><i .style=${`--share:${share ?? 0}`}></i></span>`;
}

export function contractLines({ format, session }: Page, { contracts }: Plan): TemplateResult {
  const { answer } = session.solver;
  const shared = answer && sharedDates(answer, contracts);
  const dates = (contract: Contract): string | undefined =>
    answer && !shared ? datesOf(answer, contract) : undefined;
  return html`<h5 class="eyebrow">${format.count(contracts.length, "contract")}${shared ? `, ${shared}` : ""}</h5>
    <ol class="lines">${contracts.map((contract) => html`<li>${contract.description} <span class="contract-dates">${dates(contract)}</span></li>`)}</ol>`;
}
