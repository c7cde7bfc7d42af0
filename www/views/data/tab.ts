// Where data comes in, and how it was read.
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../controls/icons.ts";
import { field } from "../../controls/inputs.ts";
import { dataFacts } from "../../locale/data.ts";
import { suitedMerge } from "../../state/merging.ts";
import type { Page } from "../page.ts";
import { noticeList } from "../plan.ts";
import { conversion } from "../settings/money.ts";
import { formatControls, type ReadState, seriesControls } from "./controls.ts";
import { previewTable } from "./preview.ts";
import { rememberedWork } from "./remembered.ts";

export function dataTab(page: Page): TemplateResult {
  return html`<div class="stack">${howItWasRead(page)}${bringData(page)}${rememberedWork(page)}</div>`;
}

function howItWasRead(page: Page): TemplateResult | typeof nothing {
  const { session, format } = page;
  const { opener, work } = session;
  const { refusal } = opener;
  const file = work?.data.file;
  const reading = refusal?.source ? refusal.error.reading : file?.read.reading;
  const source = refusal?.source ?? file?.source;
  const facts =
    !refusal?.source && work
      ? dataFacts(format, work.data).join(" · ")
      : "Not read yet. Mend it with the controls below.";
  const notices = refusal?.source || !work ? [] : session.fileNotices.of(work.data);
  const state: ReadState | undefined = source &&
    reading && {
      options: opener.source?.options ?? source.options,
      reading,
      inQuestion: refusal?.error.remedies?.flatMap(({ options }) => Object.keys(options)) ?? [],
      suitedMerge: work && !refusal?.source ? suitedMerge(work) : undefined,
      reread: (changes, follows) => void opener.reread(changes, follows),
      mergeFollows: !!(opener.source ?? source).mergeFollows,
    };
  if (!source && !work) return nothing;
  return html`<section class="card" aria-labelledby="data-title">
    <div class="card-head"><h3 id="data-title">${source?.name ?? work?.data.name}</h3></div>
    <p>${facts}</p>
    ${work?.data.summary && !source ? html`<p class="help">${work.data.summary}</p>` : nothing}
    ${notices.length > 0 ? noticeList(notices) : nothing}
    ${
      state
        ? html`
      <h4 class="eyebrow">What to plan for</h4>
      <div class="field-grid">${seriesControls(state)}${work && !refusal?.source ? html`<div class="beside-fields">${conversion(page, work)}</div>` : nothing}</div>
      ${previewTable(format, state.reading.preview)}
      <h4 class="eyebrow">How the file is written</h4>
      <div class="field-grid">${formatControls(state)}</div>`
        : nothing
    }
  </section>`;
}

function bringData({ session }: Page): TemplateResult {
  const use = ({ currentTarget }: Event): void => {
    const box = (currentTarget as Element).parentElement?.querySelector("textarea");
    if (box?.value.trim()) void session.opener.open(box.value);
    else box?.focus();
  };
  const note = ({ target }: Event): void => {
    session.pasted = (target as HTMLTextAreaElement).value;
  };
  const about = {
    id: "pasted",
    label: "Paste cells",
    help: "Copy them from a spreadsheet, with or without a header.",
  };
  return html`<section class="card" aria-labelledby="bring-title">
    <div class="card-head"><h3 id="bring-title">Bring your own data</h3></div>
    <div class="bring">
      <label class="drop-zone" for="file">
        ${icon("upload")}
        <b>Drop a file here, or choose one</b>
        <span class="help">CSV, TSV, xlsx, xls, ods, or a saved project. One column of numbers is enough; dates and times allow calendar contracts.</span>
      </label>
      <div>
        ${field(
          about,
          html`<textarea id="pasted" rows="4" wrap="off" spellcheck="false" aria-describedby="pasted-help"
          .value=${session.pasted} @input=${note}></textarea>`,
        )}
        <button @click=${use}>Use these cells</button>
      </div>
    </div>
  </section>`;
}
