// The whole planner, as it appears on a screen.
import { html, nothing, type TemplateResult } from "lit";
import { dataLine } from "../locale/data.ts";
import { answerView } from "./answer.ts";
import { banners } from "./banners.ts";
import { datesLine } from "./dates.ts";
import type { Page } from "./page.ts";
import { settingsPanel } from "./settings/panel.ts";
import { panel, tabs } from "./tabs.ts";
import { footer, type ToolbarActions, toolbar } from "./toolbar.ts";

export function screen(page: Page, actions: ToolbarActions): TemplateResult {
  const { session, readOnly, fullPage } = page;
  const { answer, running, isSlow } = session.solver;
  // The badge tells at once. Fading waits a moment, or every quick solve would flicker.
  const isAnsweredSoon = running && !isSlow && answer?.work.data === session.work?.data;
  const isStale =
    !!answer && (!!session.opener.reading || (!session.isCurrent(answer) && !isAnsweredSoon));
  const editable = readOnly ? undefined : session.work;
  return html`<div class="screen ${isStale ? "stale" : ""}">
    ${readOnly ? nothing : toolbar(page, actions)}
    <div class="body" role=${fullPage ? "main" : nothing}>
      <div class="results">
        ${banners(page)}
        ${readOnly && answer ? html`<p class="help">${dataLine(page.format, answer.work.data)}</p>` : nothing}
        ${datesLine(page)}
        ${answerView(page)}
        ${editable ? html`<button class="to-settings" @click=${goToSettings}>Go to the settings</button>` : nothing}
        ${readOnly ? panel(page) : tabs(page)}
      </div>
      ${editable ? settingsPanel(page, editable) : nothing}
    </div>
    ${readOnly ? nothing : footer(page, actions)}
  </div>`;
}

/** On a narrow screen the settings come after all the charts. */
function goToSettings({ target }: Event): void {
  const settings = (target as Element).closest(".body")?.querySelector(".settings");
  settings?.scrollIntoView();
  settings?.querySelector("button")?.focus({ preventScroll: true });
}
