// Would the plan have held up on periods that it has not seen?
import { html, nothing, type TemplateResult } from "lit";
import type { Backtest, Plan } from "#wasm";
import { selectField } from "../../controls/inputs.ts";
import type { Account } from "../../locale/account.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import { isTestable } from "../../state/history.ts";
import { isFromHistory } from "../../state/work.ts";
import type { Page } from "../page.ts";
import { noticeList } from "../plan.ts";
import { contractLines, proof, savingBar } from "./plans.ts";
import { intro, outcome } from "./progress.ts";
import { rollingPart } from "./rolling.ts";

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
  const rolls = session.work && isTestable(session.work);
  return html`<div class="stack">
    ${rolls ? rollingPart(page) : nothing}
    ${intro(rolls ? "A single split" : "Would it have held up?", "Contracts are planned on the first part alone, and then priced on the rest, which they have not seen. Similar savings suggest that the pattern lasts. Kept contracts are left out.", split)}
    ${outcome(page, questions.backtest, (test, account) => result(page, account, test))}
  </div>`;
}

function result(
  page: Page,
  account: Account,
  { splitAt, earlier, later, notices }: Backtest,
): TemplateResult {
  const { session, format } = page;
  const { answer } = session.solver;
  const times =
    answer && isFromHistory(answer.work.futures) ? answer.work.data.times : answer?.request.times;
  const stretch = (start: number, count: number): string => {
    const [first, last] = [times?.[start], times?.[start + count - 1]];
    return first && last
      ? `${format.dates(first, last)} · ${format.count(count, "period")}`
      : `Periods ${format.exact(start + 1)} to ${format.exact(start + count)}`;
  };
  return html`
    ${notices.length > 0 ? html`<div class="card">${noticeList(notices)}</div>` : nothing}
    <div class="columns">
      <article class="card" aria-label="The first part">
        <div class="card-head"><h4>Planned on the first part</h4>${proof(account, earlier)}</div>
        <p class="help">${stretch(0, splitAt)}</p>
        ${planFigures(page, account, earlier)}
        ${contractLines(page, earlier)}
      </article>
      <article class="card" aria-label="The rest">
        <div class="card-head"><h4>Priced on the rest</h4></div>
        <p class="help">${stretch(splitAt, later.periods.workload.length)}</p>
        ${planFigures(page, account, later)}
        ${contractLines(page, later)}
      </article>
    </div>`;
}

function planFigures({ format }: Page, account: Account, plan: Plan): TemplateResult {
  const sums = account.summary(plan).key;
  const terms = account.keyTerms;
  const shown = (figure: string): string => account.withUnit(figure, sums.unit);
  const size =
    sums.share === null ? shown(sums.difference) : format.share(Math.abs(sums.sign * sums.share));
  const isWorse = sums.sign < 0;
  const level = plan.capacity && format.volume(plan.capacity.level);
  return html`
    <p class="big">${size} <span>${isWorse ? `${terms.worse} than doing nothing` : terms.saved}</span></p>
    ${savingBar(sums)}
    <dl class="pairs">
      <dt>${terms.before}</dt><dd>${shown(sums.before)}</dd>
      <dt>${terms.after}</dt><dd>${shown(sums.after)}</dd>
      <dt>${terms.saving}</dt><dd>${shown(sums.saving)}</dd>
    </dl>
    ${level ? html`<p class="help">With own capacity of ${level} ${plan.units.volume}.</p>` : nothing}`;
}
