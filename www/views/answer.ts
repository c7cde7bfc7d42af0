// The answer in one sentence, how sure it is, and its cost beside the cost of doing nothing.
import { html, nothing, type TemplateResult } from "lit";
import { type IconName, icon } from "../controls/icons.ts";
import { accountOf } from "../locale/account.ts";
import { type Figure, isProven, keyFigures, proofLabel, remarksOn } from "../locale/words.ts";
import { withSetting } from "../state/edits.ts";
import type { Answer } from "../state/solver.ts";
import { doubtsView } from "./doubts.ts";
import type { Page } from "./page.ts";
import { leftOutWords, recordLine } from "./record.ts";

export interface Standing {
  tone: "good" | "fair" | "busy" | "bad";
  label: string;
  detail: string;
}

const LONG_SEARCH_SECONDS = 60;
const ICONS: Record<Standing["tone"], IconName | undefined> = {
  good: "check",
  fair: "info",
  bad: "warning",
  busy: undefined,
};

/** How far the plan on the page can be trusted just now. */
export function standing({ session, format }: Page, answer: Answer): Standing {
  const { solver, opener } = session;
  const { plan } = answer;
  if (opener.reading) return { tone: "busy", label: "Reading", detail: `${opener.reading}…` };
  if (!session.isCurrent(answer)) {
    return solver.running
      ? { tone: "busy", label: "Updating", detail: "Planning for the new settings…" }
      : {
          tone: "bad",
          label: "Out of date",
          detail: "This plan is for the earlier data or settings.",
        };
  }
  const detail = accountOf(format, answer).summary(plan).proof;
  if (solver.running) return { tone: "busy", label: "Searching", detail };
  return { tone: isProven(plan) ? "good" : "fair", label: proofLabel(plan), detail };
}

export function badge({ tone, label }: Pick<Standing, "tone" | "label">): TemplateResult {
  const name = ICONS[tone];
  return html`<span class="badge ${tone}">${name ? icon(name) : html`<i class="spinner"></i>`}${label}</span>`;
}

export function figures(lines: Figure[]): TemplateResult {
  return html`<dl class="figures fades">
    ${lines.map(({ label, value, unit }) => html`<div><dt>${label}</dt><dd data-unit=${unit || nothing}>${value}</dd></div>`)}
  </dl>`;
}

export function remarks(sentences: string[]): TemplateResult | typeof nothing {
  if (sentences.length === 0) return nothing;
  return html`<div class="remarks fades">${sentences.map((sentence) => html`<p>${sentence}</p>`)}</div>`;
}

/** The way to a better plan or a proof, where the search ended without one. */
function searchOn({ session, readOnly }: Page): TemplateResult | typeof nothing {
  const { answer, solver } = session;
  if (readOnly || !answer || answer.work.trial) return nothing;
  if (answer.plan.stopped === "time-limit" && solver.timeLimit < LONG_SEARCH_SECONDS) {
    const extend = (): void =>
      session.edit((work) => withSetting(work, "solver.timeLimit", LONG_SEARCH_SECONDS));
    return html`<button class="link" @click=${extend}>Search for a minute</button>`;
  }
  const wasCutShort = answer.plan.stopped === "aborted" || answer.plan.stopped === "evaluated";
  return wasCutShort
    ? html`<button class="link" @click=${() => session.retry()}>Search again</button>`
    : nothing;
}

export function answerView(page: Page): TemplateResult {
  const { session, format } = page;
  const { solver, opener } = session;
  const { answer } = solver;
  const busy = solver.running || !!opener.reading;
  const now = answer && standing(page, answer);
  const waiting = busy || !(solver.error || opener.refusal || session.message);
  const account = answer && accountOf(format, answer);
  const sentence = account
    ? account.summary(answer.plan).headline
    : waiting
      ? "Planning…"
      : "No plan yet";
  // Neither takes room of its own, so that nothing moves under the pointer when a search ends.
  const stop = html`<button class="small stop" @click=${() => solver.stop()}>Stop</button>`;
  const progress = html`<progress aria-label="Search time used" max=${solver.timeLimit} value=${solver.seconds}></progress>`;
  return html`<section class="answer" aria-labelledby="headline">
    <div class="answer-words" role="status" aria-busy=${busy}>
      <h2 id="headline" class="fades" tabindex="-1">${sentence}</h2>
      <p class="standing">${now ? badge(now) : nothing}${solver.isSlow ? stop : nothing}<span>${now?.detail} ${searchOn(page)}</span></p>
    </div>
    ${account ? [figures(keyFigures(account, answer)), recordLine(page, answer), doubtsView(page, account.doubts), remarks([...remarksOn(account, answer), ...leftOutWords(page, answer)])] : nothing}
    ${solver.isSlow ? progress : nothing}
  </section>`;
}
