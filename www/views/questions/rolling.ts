// The rolling back-test: what plans claimed, against what they then delivered.
import { html, nothing, type TemplateResult } from "lit";
import type { Fold, FoldFigures, FoldSpan, RollingBacktest } from "#wasm";
import { type Choice, fold as foldAway, selectField } from "../../controls/inputs.ts";
import type { Account } from "../../locale/account.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import type { Page } from "../page.ts";
import { noticeList } from "../plan.ts";
import { verdictOf } from "../record.ts";
import { savingBar } from "./plans.ts";
import { intro, outcome } from "./progress.ts";

const SPANS: Choice<FoldSpan | undefined>[] = [
  [undefined, "As suits the data"],
  ["week", "Week"],
  ["month", "Month"],
  ["quarter", "Quarter"],
  ["year", "Year"],
];

export function rollingPart(page: Page): TemplateResult {
  const { session } = page;
  const { questions } = session;
  const about = { id: "backtest-span", label: OTHER_LABELS.span };
  const span = selectField(about, questions.span, SPANS, (span) => {
    questions.span = span;
    session.refresh();
  });
  return html`
    ${intro("Would it have held up?", "The latest stretches of history, or folds, are each planned with your settings from the history before them alone. Those contracts are then priced on what happened. Kept contracts are left out.", span)}
    ${outcome(page, questions.rolling, (test, account) => result(page, account, test))}`;
}

function result(page: Page, account: Account, test: RollingBacktest): TemplateResult {
  const { finding, detail } = verdictOf(account, test);
  return html`<div class="card">
      <div class="card-head"><h4>${finding}</h4></div>
      <p>${detail}</p>
      ${test.notices.length > 0 ? noticeList(test.notices) : nothing}
    </div>
    ${test.folds.length > 0 ? folds(page, account, test) : nothing}`;
}

function folds({ format }: Page, account: Account, test: RollingBacktest): TemplateResult {
  const share = (share: number | null, look: string): TemplateResult =>
    html`<td class="saving ${look}">${savingBar({ share })}${share === null ? "" : format.share(share)}</td>`;
  const figures = ({ claimedShare, savingShare, baseline, cost }: FoldFigures): TemplateResult => {
    const { before, after } = account.sums(baseline, cost);
    return html`${share(claimedShare, "claimed")}${share(savingShare, "")}
      <td class="number">${before}</td><td class="number">${after}</td>`;
  };
  const row = (fold: Fold): TemplateResult => html`<tr>
    <th scope="row">${format.dates(fold.firstDay, fold.lastDay)}${fold.seasonUnseen ? html`<small>Season not seen before</small>` : nothing}</th>
    ${figures(fold)}
  </tr>`;
  const signed = ({ firstDay, lastDay, contracts }: Fold): TemplateResult => html`
    <h5 class="eyebrow">${format.dates(firstDay, lastDay)}: ${format.count(contracts.length, "contract")}</h5>
    <ol class="lines">${contracts.map(({ description }) => html`<li>${description}</li>`)}</ol>`;
  const headings = ["No contracts", "With them"].map((it) => account.heading(it));
  return html`<div class="card scrolls folds" tabindex="0" role="group" aria-label="Claimed and delivered in each ${test.span}"><table>
      <thead><tr>${["Planned for", "Claimed", "Delivered"].map((it) => html`<th scope="col">${it}</th>`)}
        ${headings.map((it) => html`<th scope="col" class="number">${it}</th>`)}</tr></thead>
      <tbody>${test.folds.map(row)}</tbody>
      <tfoot><tr><th scope="row">In all</th>${figures(test)}</tr></tfoot>
    </table></div>
    ${foldAway("What each plan signed", "", html`<div>${test.folds.map(signed)}</div>`)}`;
}
