// How many contracts are worth having?
import { html, type TemplateResult } from "lit";
import type { Plan } from "#wasm";
import { frontierSpec } from "../../charts/specs.ts";
import { selectField } from "../../controls/inputs.ts";
import type { Account } from "../../locale/account.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import { withSetting } from "../../state/edits.ts";
import { isSame } from "../../state/sameness.ts";
import type { KnownPlan } from "../../state/solver.ts";
import type { Page } from "../page.ts";
import { chart } from "../plan.ts";
import { type PlanRow, plansTable } from "./plans.ts";
import { intro, outcome } from "./progress.ts";

export function frontierTab(page: Page): TemplateResult {
  const { session, format } = page;
  const { questions } = session;
  const limits = [6, 12, 20, 32].map((count) => [count, format.count(count, "contract")] as const);
  const upTo = selectField(
    { id: "frontier-up-to", label: OTHER_LABELS.upTo },
    questions.upTo,
    limits,
    (count) => {
      questions.upTo = count;
      session.refresh();
    },
  );
  return html`<div class="stack">
    ${intro("How many contracts are worth having?", "The best plan for each number of contracts, with your other settings as they are.", upTo)}
    ${outcome(page, questions.frontier, (plans, account) => result(page, account, plans))}
  </div>`;
}

function result(page: Page, account: Account, plans: Plan[]): TemplateResult {
  const { session, format } = page;
  const chosen = session.work?.settings.maxContracts;
  const pick = (count: number): void => {
    const plan = plans[count];
    // Kept contracts can make a plan hold more than its limit, and the solver says so best.
    const isLawful = plan && plan.contracts.length <= count;
    const solved = { ...session.questions.frontier.request, maxContracts: count };
    // Choosing it may change more than the limit, as when it ends a trial.
    const known: KnownPlan = (asked) => (isLawful && isSame(asked, solved) ? plan : undefined);
    session.edit((work) => withSetting(work, "maxContracts", count), known);
  };
  const row = (plan: Plan, count: number): PlanRow => ({
    name: format.count(count, "contract"),
    plan,
    chosen: count === chosen,
    use: () => pick(count),
  });
  return html`
    ${chart(page, frontierSpec(plans, format, account), { onPick: pick })}
    ${plansTable(page, account, "Plans by number of contracts", "At most", plans.map(row))}`;
}
