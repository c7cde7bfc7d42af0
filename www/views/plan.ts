// The plan: its charts, its contracts, and where its cost comes from.
import { html, nothing, type TemplateResult } from "lit";
import type { Line, Notice } from "#wasm";
import "../charts/chart.ts";
import { pictureOf } from "../charts/picture.ts";
import { spreadSpec } from "../charts/risk-specs.ts";
import {
  type ChartSpec,
  imbalanceSpec,
  profileSpec,
  scheduleSpec,
  spectrumSpec,
  stockSpec,
} from "../charts/specs.ts";
import { accountOf } from "../locale/account.ts";
import { breakdownOf, horizonOf, isForHeadline } from "../locale/words.ts";
import type { Answer } from "../state/solver.ts";
import { contractsCard } from "./contracts.ts";
import type { Page } from "./page.ts";
import { spreadCard } from "./spread.ts";

export function chart(
  page: Page,
  spec: ChartSpec,
  extras: { footer?: unknown; onPick?: (item: number) => void } = {},
): TemplateResult {
  const { board, format, downloads } = page;
  const save = (): Promise<void> =>
    downloads.ofPlan(`-${spec.kind}.png`, "image/png", (answer) => {
      const { headline, proof } = accountOf(format, answer).summary(answer.plan);
      const claim = ["frontier", "tradeoff"].includes(spec.kind) ? "" : `: ${headline}. ${proof}`;
      return pictureOf(spec, answer.work.data.name + claim, board, format);
    });
  return html`<evenkeel-chart .spec=${spec} .board=${board} .format=${format} .footer=${extras.footer}
    .onPick=${extras.onPick} .onSave=${save}></evenkeel-chart>`;
}

export function planView(page: Page, answer: Answer): TemplateResult {
  const { format, board } = page;
  return html`<div class="plan fades">
    <div class="plan-profile">${chart(page, profileSpec(answer, format, board))}</div>
    <div class="plan-side">
      ${contractsCard(page, answer)}
      ${spreadCard(page, answer)}
      ${costCard(page, answer)}
      ${notes(page, answer)}
    </div>
    <div class="plan-charts">
      ${answer.plan.contracts.length > 0 ? chart(page, scheduleSpec(answer, format, board)) : nothing}
      ${spreadChart(page, answer)}
      ${chart(page, imbalanceSpec(answer, format, board))}
      ${answer.request.inventory ? chart(page, stockSpec(answer, format, board)) : nothing}
      ${answer.spectrum ? chart(page, spectrumSpec(answer, format), { footer: pattern(page, answer) }) : nothing}
    </div>
  </div>`;
}

export function spreadChart(page: Page, answer: Answer): TemplateResult | typeof nothing {
  const { format } = page;
  if (answer.plan.scenarios.length < 2) return nothing;
  return chart(page, spreadSpec(answer, format, accountOf(format, answer)));
}

function costCard({ format }: Page, answer: Answer): TemplateResult {
  const account = accountOf(format, answer);
  const { title, lines } = breakdownOf(account, answer.plan);
  const { currency, caveat } = account.costing;
  const mean = answer.plan.scenarios.length > 1 ? "Expected, over" : "Over";
  const over = `${mean} ${horizonOf(answer.work.futures)}`;
  const ofMoney = `${over}${currency ? "" : ", in the money of your costs"}. Figures are rounded so that they add up.`;
  return html`<section class="card" aria-labelledby="cost-title">
    <div class="card-head"><h3 id="cost-title">${title}</h3></div>
    ${costTable(lines)}
    <p class="help">${account.isMoney ? ofMoney : `${over}. ${caveat} Enter your costs to see money.`}</p>
  </section>`;
}

/** What shaped the plan, and what was made of the file. */
function notes(
  { session, readOnly }: Page,
  { work, plan, notices }: Answer,
): TemplateResult | typeof nothing {
  const ofFile = session.fileNotices.of(work.data);
  const all = [...plan.notices, ...notices, ...ofFile].filter((notice) => !isForHeadline(notice));
  if (all.length === 0) return nothing;
  return html`<section class="card" aria-labelledby="notes-title">
    <div class="card-head">
      <h3 id="notes-title">Good to know</h3>
      ${ofFile.length > 0 && !readOnly ? html`<button class="link" @click=${() => session.show("data")}>See how the file was read</button>` : nothing}
    </div>
    ${noticeList(all)}
  </section>`;
}

export function noticeList(notices: Notice[]): TemplateResult {
  return html`<ul class="notices">${notices.map(({ message }) => html`<li>${message}</li>`)}</ul>`;
}

/** The last line is the total. */
export function costTable(lines: Line[]): TemplateResult {
  const row = ({ label, value }: Line): TemplateResult =>
    html`<tr><th scope="row">${label}</th><td class="number">${value}</td></tr>`;
  return html`<table class="costs">
    <tbody>${lines.slice(0, -1).map(row)}</tbody>
    <tfoot>${lines.slice(-1).map(row)}</tfoot>
  </table>`;
}

/** The shape of the bar or the contract that is pointed at. */
function pattern({ session, board, format, readOnly }: Page, answer: Answer): TemplateResult {
  const { when } = board.pointed;
  const lane = { kind: "pattern", title: "Pattern", height: 58, xTitle: "", yTitle: "" } as const;
  const spec: ChartSpec = { ...scheduleSpec(answer, format, board), ...lane, columns: [] };
  const model = answer.work.presets.presets.find(({ name }) => name === "bestFit");
  const offersWalsh = model && !readOnly && answer.walshFamily === undefined;
  const useWalsh = (): void => model && session.useModel(model);
  return html`<div class="pattern" aria-live="polite">
    <p>${when ? html`Pattern: <b>${when}</b>` : "Point at a bar to see its pattern."}</p>
    <evenkeel-plot inert .spec=${spec} .board=${board} .format=${format}></evenkeel-plot>
  </div>
  ${offersWalsh ? html`<button class="small use-walsh" @click=${useWalsh}>Plan with these rhythms (Walsh contracts)</button>` : nothing}`;
}
