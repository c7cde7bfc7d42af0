// Ways to show plans other than the present one.
import { html, type TemplateResult } from "lit";
import type { Plan } from "#wasm";
import type { Format } from "../../locale/format.ts";
import { isProven, proofDetail, proofLabel } from "../../locale/words.ts";
import { badge } from "../answer.ts";
import type { Page } from "../page.ts";

export interface PlanRow {
  name: string;
  plan: Plan;
  /** Whether it is the present plan. */
  chosen?: boolean;
  use(): void;
}

/** Plans side by side, each with a button that makes it the present one. */
export function plansTable(
  page: Page,
  label: string,
  heading: string,
  rows: PlanRow[],
): TemplateResult {
  const { format } = page;
  const row = ({
    name,
    plan,
    chosen,
    use,
  }: PlanRow): TemplateResult => html`<tr class=${chosen ? "chosen" : ""}>
    <th scope="row">${name}</th>
    <td class="number">${format.exact(plan.contracts.length)}</td>
    <td class="number">${format.cost(plan.cost.total, plan.baseline)}</td>
    <td class="number">${format.cost(plan.saving, plan.baseline)}</td>
    <td class="saving">${savingBar(plan)}${plan.savingShare === null ? "" : format.share(plan.savingShare)}</td>
    <td>${proof(page, plan)}</td>
    <td class="number"><button class="small" aria-label="Use ${name}" @click=${use}>Use</button></td>
  </tr>`;
  return html`<div class="card scrolls" tabindex="0" role="group" aria-label=${label}><table>
    <thead><tr>
      <th scope="col">${heading}</th>
      ${["Signed", "Cost", "Saving"].map((name) => html`<th scope="col" class="number">${name}</th>`)}
      ${["Share saved", "Proof"].map((name) => html`<th scope="col">${name}</th>`)}
      <th scope="col"><span class="unseen">Choice</span></th>
    </tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table></div>`;
}

export function proof({ format }: Page, plan: Plan): TemplateResult {
  const tone = isProven(plan) ? "good" : "fair";
  return html`<span title=${proofDetail(format, plan)}>${badge({ tone, label: proofLabel(plan) })}</span>`;
}

/** A bar as long as the share saved. The figure beside it is what is read out. */
export function savingBar({ savingShare }: Plan): TemplateResult {
  return html`<span class="bar" aria-hidden="true"><i .style=${`--share:${savingShare ?? 0}`}></i></span>`;
}

export function contractLines(format: Format, { contracts }: Plan): TemplateResult {
  return html`<h5 class="eyebrow">${format.count(contracts.length, "contract")}</h5>
    <ol class="lines">${contracts.map(({ description }) => html`<li>${description}</li>`)}</ol>`;
}
