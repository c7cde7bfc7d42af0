// Would the plan have held up on periods that it has not seen?
import { html, nothing, type TemplateResult } from "lit";
import type { Backtest, Plan } from "#wasm";
import { selectField } from "../../controls/inputs.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import type { Page } from "../page.ts";
import { noticeList } from "../plan.ts";
import { contractLines, proof, savingBar } from "./plans.ts";
import { intro, outcome } from "./progress.ts";

const SHARES = [0.25, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9];

export function backtestTab(page: Page): TemplateResult {
  const { session, format } = page;
  const { questions } = session;
  const shares = SHARES.map((share) => [share, `The first ${format.share(share)}`] as const);
  const split = selectField(
    { id: "backtest-share", label: OTHER_LABELS.share },
    questions.share,
    shares,
    (share) => {
      questions.share = share;
      session.refresh();
    },
  );
  return html`<div class="stack">
    ${intro("Would it have held up?", "Contracts are planned on the first part alone, and then priced on the rest, which they have not seen. Similar savings suggest that the pattern lasts.", split)}
    ${outcome(page, questions.backtest, (test) => result(page, test))}
  </div>`;
}

function result(page: Page, { splitAt, earlier, later, notices }: Backtest): TemplateResult {
  const { session, format } = page;
  const times = session.solver.answer?.request.times;
  const stretch = (start: number, count: number): string => {
    const [first, last] = [times?.[start], times?.[start + count - 1]];
    return first && last
      ? `${format.dates(first, last)} · ${format.count(count, "period")}`
      : `Periods ${format.exact(start + 1)} to ${format.exact(start + count)}`;
  };
  return html`
    <div class="columns">
      <article class="card" aria-label="The first part">
        <div class="card-head"><h4>Planned on the first part</h4>${proof(page, earlier)}</div>
        <p class="help">${stretch(0, splitAt)}</p>
        ${planFigures(page, earlier)}
        ${contractLines(format, earlier)}
      </article>
      <article class="card" aria-label="The rest">
        <div class="card-head"><h4>Priced on the rest</h4></div>
        <p class="help">${stretch(splitAt, later.periods.workload.length)}</p>
        ${planFigures(page, later)}
        ${contractLines(format, later)}
      </article>
    </div>
    ${notices.length > 0 ? html`<div class="card">${noticeList(notices)}</div>` : nothing}`;
}

function planFigures({ format }: Page, plan: Plan): TemplateResult {
  const size =
    plan.savingShare === null
      ? format.cost(Math.abs(plan.saving))
      : format.share(Math.abs(plan.savingShare));
  return html`
    <p class="big">${size} <span>${plan.saving < 0 ? "dearer than doing nothing" : "saved"}</span></p>
    ${savingBar(plan)}
    <dl class="pairs">
      <dt>Cost of doing nothing</dt><dd>${format.cost(plan.baseline)}</dd>
      <dt>Cost with the plan</dt><dd>${format.cost(plan.cost.total, plan.baseline)}</dd>
      <dt>Saving</dt><dd>${format.cost(plan.saving, plan.baseline)}</dd>
    </dl>`;
}
