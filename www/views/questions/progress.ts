// What every deeper question shows around its result.
import { html, nothing, type TemplateResult } from "lit";
import { type Account, accountOf } from "../../locale/account.ts";
import type { Question } from "../../state/question.ts";
import type { Page } from "../page.ts";

export function intro(title: string, text: string, controls?: unknown): TemplateResult {
  return html`<div class="intro"><div><h3>${title}</h3><p class="help">${text}</p></div>${controls}</div>`;
}

/** The result once there is one; until then, progress or the reason why there is none. */
export function outcome<T>(
  { session, format }: Page,
  question: Question<T>,
  show: (result: T, account: Account) => unknown,
): TemplateResult {
  const { result, error, progress, running, stopped } = question;
  const again = (): void => {
    question.forget();
    session.refresh();
  };
  const rerun = html`<button class="small" @click=${again}>Run again</button>`;
  if (error) {
    return html`<div class="banner error" role="alert"><p>${error.message}</p>${error.code === "bad-request" ? nothing : rerun}</div>`;
  }
  const { answer } = session.solver;
  if (result !== undefined && answer) {
    return html`${stopped ? html`<div class="banner"><p>Stopped early: these are the best plans found until then.</p>${rerun}</div>` : nothing}${show(result, accountOf(format, answer))}`;
  }
  if (!running) {
    const text =
      session.solver.running || session.opener.reading
        ? "This starts when the plan is ready."
        : "This needs a plan for the present settings.";
    return html`<p class="card waiting" role="status">${text}</p>`;
  }
  return html`<div class="card waiting searching">
    <span role="status">${progress && progress.total > 1 ? `Solving plan ${Math.min(progress.done + 1, progress.total)} of ${progress.total}…` : "Solving…"}</span>
    <progress aria-label="Plans solved" max=${progress?.total ?? 1} value=${progress && progress.total > 1 ? progress.done : nothing}></progress>
    <button class="small" @click=${() => question.stop()}>Stop</button>
  </div>`;
}
