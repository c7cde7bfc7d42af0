// What could go wrong, and what does it cost to guard against it?
import { html, nothing, type TemplateResult } from "lit";
import type { RiskPoint } from "#wasm";
import { tradeoffSpec } from "../../charts/risk-specs.ts";
import type { Account } from "../../locale/account.ts";
import { isProven } from "../../locale/words.ts";
import { defaultAt } from "../../state/defaults.ts";
import { withSetting } from "../../state/edits.ts";
import { aheadOf, type Work } from "../../state/work.ts";
import { lookAheadButton } from "../dates.ts";
import type { Page } from "../page.ts";
import { chart, spreadChart } from "../plan.ts";
import { spreadCard } from "../spread.ts";
import { proofBadge } from "./plans.ts";
import { intro, outcome } from "./progress.ts";

export function riskTab(page: Page, work: Work): TemplateResult {
  const { session, format } = page;
  const { answer } = session.solver;
  const tail = format.exact(100 * (work.settings.risk?.tail ?? defaultAt("risk.tail") ?? 0));
  const text = `The bad cases are the worst ${tail}% of the scenarios. “Guard against bad cases”, in the settings, gives up some of the expected saving to make them better.`;
  return html`<div class="stack">
    ${intro("What does it cost to be safer?", text)}
    ${
      answer && answer.plan.scenarios.length > 1
        ? html`${outcome(page, session.questions.risk, (points, account) => result(page, work, account, points))}
          <div class="columns wide fades">${spreadCard(page, answer)}${spreadChart(page, answer)}</div>`
        : withoutScenarios(page, work)
    }
  </div>`;
}

function withoutScenarios(page: Page, work: Work): TemplateResult {
  return html`<div class="card waiting stack">
    <p>Risk needs several scenarios, and this plan is for one workload.</p>
    <div class="buttons">${aheadOf(work) ? nothing : lookAheadButton(page)}
      <button @click=${() => page.session.show("scenarios")}>Choose scenarios</button></div>
  </div>`;
}

function result(page: Page, work: Work, account: Account, points: RiskPoint[]): TemplateResult {
  const { session, format } = page;
  const chosen = work.settings.risk?.aversion ?? 0;
  const pick = (at: number): void =>
    session.edit((it) => withSetting(it, "risk.aversion", points[at]?.aversion));
  const row = (point: RiskPoint, at: number): TemplateResult => {
    const name = format.share(point.aversion);
    return html`<tr class=${point.aversion === chosen ? "chosen" : ""}>
      <th scope="row">${name}</th>
      ${[point.expected, point.tailMean, point.highest].map((cost) => html`<td class="number">${account.sums(cost, 0).before}</td>`)}
      <td class="number">${format.exact(point.contracts.length)}</td>
      <td>${proofBadge(point)}</td>
      <td class="number"><button class="small" aria-label="Use a guard of ${name}" @click=${() => pick(at)}>Use</button></td>
    </tr>`;
  };
  const figures = [`Expected ${account.terms.noun}`, "Bad cases", "Worst case"];
  const headings = [...figures.map((it) => account.heading(it)), "Signed"];
  return html`
    ${chart(page, tradeoffSpec(points, chosen, format, account), { onPick: pick, footer: html`<p class="trade">${trade(page, account, points)}</p>` })}
    <div class="card scrolls" tabindex="0" role="group" aria-label="Plans by guard against bad cases"><table>
      <thead><tr><th scope="col">Guard</th>${headings.map((it) => html`<th scope="col" class="number">${it}</th>`)}
        <th scope="col">Proof</th><th scope="col"><span class="unseen">Choice</span></th></tr></thead>
      <tbody>${points.map(row)}</tbody>
    </table></div>
    ${points.every(isProven) ? nothing : html`<p class="help">A guard that you use is planned afresh, so where there is no proof its figures may differ a little.</p>`}`;
}

/** The two ends, which the lines may be too flat to tell apart. */
function trade({ format }: Page, account: Account, points: RiskPoint[]): string {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || first === last) return "";
  const gain = account.sums(first.tailMean, last.tailMean);
  const price = account.sums(last.expected, first.expected);
  if (gain.sign <= 0) return "No plan was found that does better in the bad cases.";
  const added = price.sign > 0 ? account.withUnit(price.difference) : "nothing";
  return `Going from ${format.share(first.aversion)} to ${format.share(last.aversion)} takes ${account.withUnit(gain.difference)} off the bad cases, and adds ${added} to the expected ${account.terms.noun}.`;
}
