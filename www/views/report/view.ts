// The printed report's layout.
import { html, nothing, render, type TemplateResult } from "lit";
import { legendKey } from "../../charts/chart.ts";
import { inkSamples } from "../../charts/theme.ts";
import { badge, figures, remarks } from "../answer.ts";
import { numberTag } from "../contracts.ts";
import { costTable, noticeList } from "../plan.ts";
import { spreadTable } from "../spread.ts";
import type { Report } from "./content.ts";

/** Past this many, the contracts are set smaller. */
const MANY_CONTRACTS = 16;

export function reportView(report: Report): TemplateResult {
  const { standing, contracts, shortened, offsetting, costs, spread, notices } = report;
  return html`<article class="report">
    ${inkSamples()}
    <p class="report-head"><span><b>Evenkeel contract plan</b>${report.made}</span><span>${report.data}</span></p>
    ${report.dates ? html`<p><b>${report.dates}</b></p>` : nothing}
    <h2>${report.headline}</h2>
    <p class="standing">${badge(standing)}<span>${standing.detail}</span></p>
    ${figures(report.figures)}
    ${report.record ? html`<p>${report.record}</p>` : nothing}
    ${remarks(report.remarks)}
    ${contracts.length > 0 ? contractTable(report) : nothing}
    ${shortened ? html`<p><b>${shortened}</b> The workbook and the CSV list them all.</p>` : nothing}
    ${offsetting ? html`<p>${offsetting}</p>` : nothing}
    ${spread.lines.length > 0 ? html`<section><h3>What could go wrong</h3>${spreadTable(spread.heading, spread.lines)}<p>${spread.worst}</p></section>` : nothing}
    ${report.charts.map(figure)}
    <div class="report-end">
      <section>
        <h3>Assumptions</h3>
        <dl class="assumptions">${report.assumptions.map(({ label, value }) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
      </section>
      <section><h3>${costs.title}</h3>${costTable(costs.lines)}</section>
    </div>
    ${notices.length > 0 ? html`<section><h3>Notes</h3>${noticeList(notices)}</section>` : nothing}
  </article>`;
}

function contractTable({ contracts, worthHeading }: Report): TemplateResult {
  return html`<table class="report-contracts ${contracts.length > MANY_CONTRACTS ? "many" : ""}">
    <thead><tr><th scope="col">Contracts to sign</th><th scope="col" class="number">${worthHeading}</th></tr></thead>
    <tbody>${contracts.map(
      ({ volume, action, when, dates, worth }, index) => html`<tr>
      <th scope="row">${numberTag(volume, index)}<b>${action}</b>, <span class="described">${when}</span> <span class="contract-dates">${dates}</span></th>
      <td class="number">${worth}</td>
    </tr>`,
    )}</tbody>
  </table>`;
}

function figure({ title, help, legend }: Report["charts"][number]): TemplateResult {
  return html`<figure>
    <figcaption><h3>${title}</h3><ul class="legend">${legend.map((key) => html`<li>${legendKey(key)}</li>`)}</ul></figcaption>
    <canvas role="img" aria-label=${title}></canvas>
    <p class="help">${help}</p>
  </figure>`;
}

/**
 * Has Lit make every template of the report. While a script's `print()` runs, Chromium refuses the
 * callback by which Lit makes one, and a host may print at any moment.
 */
export function prepareReport(): void {
  const lines = [{ label: "", value: "", unit: "" }];
  const withEveryPart: Report = {
    data: "",
    made: "",
    dates: " ",
    headline: "",
    standing: { tone: "good", label: "", detail: "" },
    figures: lines,
    record: " ",
    remarks: [""],
    worthHeading: "",
    contracts: [{ volume: 1, action: "", when: "", dates: "", worth: "" }],
    shortened: " ",
    offsetting: " ",
    charts: [{ title: "", help: "", legend: [{ label: "", ink: "text", look: "line" }] }],
    assumptions: lines,
    costs: { title: "", lines },
    spread: { heading: "", lines: [{ label: "", before: "", after: "" }], worst: "" },
    notices: [{ code: "", message: "" }],
  };
  const whileSearching = badge({ tone: "busy", label: "" });
  render([reportView(withEveryPart), whileSearching], document.createDocumentFragment());
}
