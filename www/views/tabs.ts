// The plan, the data and each deeper question, one at a time.
import { html, nothing, type TemplateResult } from "lit";
import type { Tab } from "../state/questions.ts";
import { dataTab } from "./data/tab.ts";
import type { Page } from "./page.ts";
import { planView } from "./plan.ts";
import { backtestTab } from "./questions/backtest.ts";
import { compareTab } from "./questions/compare.ts";
import { frontierTab } from "./questions/frontier.ts";
import { riskTab } from "./questions/risk.ts";
import { scenariosTab } from "./questions/scenarios.ts";

const TABS: [Tab, string][] = [
  ["plan", "Plan"],
  ["data", "Data"],
  ["frontier", "How many contracts?"],
  ["compare", "Compare models"],
  ["backtest", "Back-test"],
  ["risk", "Risk"],
  ["scenarios", "Scenarios"],
];

export function tabs(page: Page): TemplateResult {
  const { session } = page;
  const notices = session.work?.data.file?.read.notices.length ?? 0;
  const key = (event: KeyboardEvent): void => {
    const at = TABS.findIndex(([tab]) => tab === session.tab);
    const to = { ArrowRight: (at + 1) % TABS.length, ArrowLeft: at - 1, Home: 0, End: -1 }[
      event.key
    ];
    const [tab] = (to !== undefined && TABS.at(to)) || [];
    if (!tab) return;
    event.preventDefault();
    session.show(tab);
    (event.currentTarget as Element).querySelector<HTMLElement>(`#tab-${tab}`)?.focus();
  };
  const button = ([tab, label]: [
    Tab,
    string,
  ]): TemplateResult => html`<button role="tab" id="tab-${tab}" aria-controls="panel"
    aria-selected=${tab === session.tab} tabindex=${tab === session.tab ? 0 : -1} @click=${() => session.show(tab)}>${label}${
      tab === "data" && notices > 0
        ? html`<span class="count" aria-hidden="true" title="Notes on how the file was read" data-number=${notices}></span>`
        : nothing
    }</button>`;
  return html`
    <div role="tablist" aria-label="Views" @keydown=${key}>${TABS.map(button)}</div>
    <div role="tabpanel" id="panel" aria-labelledby="tab-${session.tab}" tabindex="-1">${panel(page)}</div>`;
}

export function panel(page: Page): unknown {
  const { work, solver } = page.session;
  switch (page.readOnly ? "plan" : page.session.tab) {
    case "plan":
      return solver.answer ? planView(page, solver.answer) : nothing;
    case "data":
      return dataTab(page);
    case "frontier":
      return frontierTab(page);
    case "compare":
      return compareTab(page);
    case "backtest":
      return backtestTab(page);
    case "risk":
      return work ? riskTab(page, work) : nothing;
    case "scenarios":
      return work ? scenariosTab(page, work) : nothing;
  }
}
