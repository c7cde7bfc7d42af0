// The printed report: the answer, the contracts, the charts and what they rest on.
import { html, nothing, type TemplateResult } from "lit";
import { legendKey } from "../charts/chart.ts";
import { viewOf } from "../charts/plot.ts";
import {
  type ChartSpec,
  imbalanceSpec,
  profileSpec,
  scheduleSpec,
  stockSpec,
} from "../charts/specs.ts";
import { inkSamples, readTheme } from "../charts/theme.ts";
import { Assumptions } from "../locale/assumptions.ts";
import { dataLine } from "../locale/data.ts";
import { headline, signing } from "../locale/words.ts";
import type { Answer } from "../state/solver.ts";
import { badge, figures, standing } from "./answer.ts";
import { numberTag } from "./contracts.ts";
import type { Page } from "./page.ts";
import { costTable, noticeList } from "./plan.ts";

/** In CSS pixels: the text width of A4 and of Letter. */
const WIDTH = 680;
const PIXEL_RATIO = 3;
/** More would take the report past two pages. */
const MOST_LISTED = 24;

function specs({ format, board }: Page, answer: Answer): ChartSpec[] {
  const whole = { spans: {}, delivered: board.delivered.bind(board), needsClock: board.needsClock };
  const { contracts } = answer.plan;
  return [
    { ...profileSpec(answer, format, whole), height: 230 },
    ...(contracts.length > 0
      ? [
          {
            ...scheduleSpec(answer, format, whole),
            height: 46 + Math.min(16 * contracts.length, 180),
          },
        ]
      : []),
    { ...imbalanceSpec(answer, format, whole), height: 160 },
    ...(answer.request.inventory ? [{ ...stockSpec(answer, format, whole), height: 125 }] : []),
  ];
}

export function report(page: Page, answer: Answer): TemplateResult {
  const { format } = page;
  const { plan, request, work, worth } = answer;
  const now = standing(page, answer);
  const notices = [...(work.data.file?.read.notices ?? []), ...answer.notices, ...plan.notices];
  const figure = ({ title, help, legend }: ChartSpec): TemplateResult => html`<figure>
    <figcaption><h3>${title}</h3><ul class="legend">${legend.map((key) => html`<li>${legendKey(key)}</li>`)}</ul></figcaption>
    <canvas role="img" aria-label=${title}></canvas>
    <p class="help">${help}</p>
  </figure>`;
  return html`<article class="report">
    ${inkSamples()}
    <p class="report-head"><b>Evenkeel contract plan</b><span>${dataLine(format, work.data)}</span></p>
    <h2>${headline(format, plan, request)}</h2>
    <p class="standing">${badge(now)}<span>${now.detail}</span></p>
    ${figures(page, answer)}
    ${
      plan.contracts.length === 0
        ? nothing
        : html`<table class="report-contracts ${plan.contracts.length > 16 ? "many" : ""}">
      <thead><tr><th scope="col">Contracts to sign</th><th scope="col" class="number">${worth ? "Cost rises without it by" : ""}</th></tr></thead>
      <tbody>${plan.contracts.slice(0, MOST_LISTED).map(
        (contract, index) => html`<tr>
        <th scope="row">${numberTag(contract, index)}<b>${signing(format, contract.volume, request.unit)}</b>, ${contract.when}${contract.kept ? " (already signed)" : ""}</th>
        <td class="number">${worth?.[index] === undefined ? "" : format.cost(worth[index])}</td>
      </tr>`,
      )}</tbody>
    </table>`
    }
    ${plan.contracts.length > MOST_LISTED ? html`<p><b>These are the first ${MOST_LISTED} of ${format.exact(plan.contracts.length)} contracts.</b> The workbook and the CSV list them all.</p>` : nothing}
    ${specs(page, answer).map(figure)}
    <div class="report-end">
      <section>
        <h3>Assumptions</h3>
        <dl class="assumptions">${new Assumptions(format, request.unit ?? undefined).of(answer).map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
      </section>
      <section><h3>Where the cost comes from</h3>${costTable(page, answer)}</section>
    </div>
    ${notices.length > 0 ? html`<section><h3>Notes</h3>${noticeList(notices)}</section>` : nothing}
  </article>`;
}

/** Draws the report's charts at once, since the browser does not wait before it prints. */
export function drawReport(page: Page, answer: Answer, root: ParentNode): void {
  const samples = root.querySelector(".report .inks");
  if (!samples) return;
  const { board, format } = page;
  const theme = readTheme(samples);
  board.pointAtContract(undefined);
  const canvases = root.querySelectorAll<HTMLCanvasElement>(".report canvas");
  specs(page, answer).forEach((spec, index) => {
    const view = { ...viewOf(spec, board, WIDTH, PIXEL_RATIO), span: undefined, hidden: [] };
    const canvas = canvases[index];
    if (canvas) board.draw(canvas, view, format.ticks, theme)?.free();
  });
}
