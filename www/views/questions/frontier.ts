// How many contracts are worth having?
import { html, type TemplateResult } from "lit";
import type { Plan } from "#wasm";
import { frontierSpec } from "../../charts/specs.ts";
import { selectField } from "../../controls/inputs.ts";
import { savingInWords } from "../../locale/words.ts";
import { withSetting } from "../../state/edits.ts";
import type { Page } from "../page.ts";
import { chart } from "../plan.ts";
import { intro, outcome, proof, savingBar } from "./progress.ts";

export function frontierTab(page: Page): TemplateResult {
  const { session, format } = page;
  const { questions } = session;
  const limits = [6, 12, 20, 32].map((count) => [count, format.count(count, "contract")] as const);
  const upTo = selectField(
    { id: "frontier-up-to", label: "Up to" },
    questions.upTo,
    limits,
    (count) => {
      questions.upTo = count;
      session.refresh();
    },
  );
  return html`<div class="stack">
    ${intro("How many contracts are worth having?", "The best plan for each number of contracts, with your other settings as they are.", upTo)}
    ${outcome(page, questions.frontier, (plans) => result(page, plans))}
  </div>`;
}

function result(page: Page, plans: Plan[]): TemplateResult {
  const { session, format } = page;
  const chosen = session.work?.settings.maxContracts;
  const pick = (count: number): void => {
    const plan = plans[count];
    // Kept contracts can make a plan hold more than its limit, and the solver says so best.
    const known = plan && plan.contracts.length <= count ? () => plan : undefined;
    session.edit(
      (work) => withSetting({ ...work, trial: undefined }, "maxContracts", count),
      known,
    );
  };
  const row = (
    plan: Plan,
    count: number,
  ): TemplateResult => html`<tr class=${count === chosen ? "chosen" : ""}>
    <th scope="row">${format.count(count, "contract")}</th>
    <td class="number">${format.amount(plan.cost.total)}</td>
    <td class="saving">${savingBar(plan)}${savingInWords(format, plan)}</td>
    <td>${proof(page, plan)}</td>
    <td class="number"><button class="small" aria-pressed=${count === chosen} aria-label="Use at most ${format.count(count, "contract")}" @click=${() => pick(count)}>Use</button></td>
  </tr>`;
  return html`
    ${chart(page, frontierSpec(plans, format), { onPick: pick })}
    <div class="card scrolls" tabindex="0" role="group" aria-label="Plans by number of contracts"><table>
      <thead><tr><th scope="col">At most</th><th scope="col" class="number">Cost</th><th scope="col">Saving</th><th scope="col">Proof</th><th scope="col"><span class="unseen">Choice</span></th></tr></thead>
      <tbody>${plans.map(row)}</tbody>
    </table></div>`;
}
