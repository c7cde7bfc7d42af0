// The work that this browser holds beside this tab's: of other tabs, and of earlier visits.
import { html, nothing, type TemplateResult } from "lit";
import { isOfThisInstall, MOST_LATEST, MOST_SUPERSEDED } from "../../state/keeping/retention.ts";
import type { Entry } from "../../state/keeping/storage.ts";
import type { Page } from "../page.ts";

export function rememberedWork(page: Page): TemplateResult | typeof nothing {
  const { others } = page.session.keeper;
  if (others.length === 0) return nothing;
  return html`<section class="card" id="remembered" tabindex="-1" aria-labelledby="remembered-title">
    <div class="card-head"><h3 id="remembered-title">Other work in this browser</h3></div>
    <p class="help">From other tabs and earlier visits. The browser keeps the latest ${MOST_LATEST}, and ${MOST_SUPERSEDED} more that were carried on or replaced, so save what you need as a file.</p>
    <ul class="remembered">${others.map((entry) => row(page, entry))}</ul>
  </section>`;
}

function row({ session, format, downloads }: Page, entry: Entry): TemplateResult {
  const { periods, editedAt, superseded, folders } = entry;
  const name = entry.name || "Earlier work";
  const facts = [
    periods > 0 && format.count(periods, "period"),
    editedAt > 0 && `changed ${format.instant(editedAt)}`,
    superseded && "since carried on or replaced",
    !isOfThisInstall(entry) && `from ${folders?.page}`,
  ];
  const button = (label: string, act: () => unknown): TemplateResult =>
    html`<button class="small" aria-label="${label}: ${name}" @click=${act}>${label}</button>`;
  return html`<li>
    <p><b>${name}</b><span class="help">${facts.filter(Boolean).join(" · ")}</span></p>
    <div class="buttons">
      ${button("Open", () => session.openStored(entry))}
      ${button("Save as a file", () => downloads.stored(entry))}
      ${button("Forget", () => session.forgetStored(entry))}
    </div>
  </li>`;
}
