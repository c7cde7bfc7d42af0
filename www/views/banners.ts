// What went wrong or was changed, each with its way out.
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../controls/icons.ts";
import { withReadLabels } from "../locale/reading.ts";
import { aboutSetting, withLabels } from "../locale/settings.ts";
import { stepsOf } from "../state/paths.ts";
import type { Message } from "../state/session.ts";
import type { Page } from "./page.ts";

function banner(
  tone: "info" | "error",
  text: unknown,
  actions: unknown,
  dismiss?: () => void,
): TemplateResult {
  return html`<div class="banner ${tone}" role=${tone === "error" ? "alert" : "status"}>
    ${icon(tone === "error" ? "warning" : "info")}
    <p>${text}</p>
    <div class="buttons">
      ${actions}
      ${dismiss ? html`<button class="small quiet" aria-label="Dismiss" @click=${dismiss}>${icon("close")}</button>` : nothing}
    </div>
  </div>`;
}

function action(label: string, act: (event: Event) => unknown): TemplateResult {
  return html`<button class="small" @click=${act}>${label}</button>`;
}

export function banners(page: Page): TemplateResult {
  const { session, readOnly } = page;
  const { message } = session;
  const undo = message?.undo && !readOnly ? action("Undo", () => session.undo()) : nothing;
  return html`${refusal(page)}${solverError(page)}${message ? banner(message.tone, wordsOf(message), undo, () => session.tell(undefined)) : nothing}`;
}

function wordsOf({ text, dropped = [] }: Message): string {
  const labels = [...new Set(dropped.map((path) => aboutSetting(path).label))].join(", ");
  return labels ? `These settings do not apply to the new data, and were reset: ${labels}.` : text;
}

function refusal({ session: { opener, work }, readOnly }: Page): TemplateResult | typeof nothing {
  if (!opener.refusal) return nothing;
  const { name, error } = opener.refusal;
  const remedies = readOnly ? [] : (error.remedies ?? []);
  // A fault in loading names its own subject, which may be Evenkeel itself.
  const subject = error.code === "cannot-load" ? nothing : html`<b>${name} was not read.</b>`;
  const text = html`${subject} ${withReadLabels(error.message, error.field)}${work ? " Your work is as it was." : ""}`;
  const buttons = remedies.map(({ label, options }) => action(label, () => opener.reread(options)));
  return banner("error", text, buttons, () => opener.cancel());
}

function solverError({ session, readOnly }: Page): TemplateResult | typeof nothing {
  const { error, answer } = session.solver;
  if (!error) return nothing;
  const text = withLabels(error.message, error.field);
  if (error.code !== "bad-request" && error.code !== "too-large") {
    const kept = answer ? " Your data, settings and best plan so far are kept." : "";
    return banner(
      "error",
      text + kept,
      action("Search again", () => session.retry()),
    );
  }
  const id = stepsOf(error.field?.replace(/\[\d+\]$/, "") ?? "").join("-");
  const reveal = ({ target }: Event): void => {
    const root = (target as Node).getRootNode() as ShadowRoot;
    const control = root.getElementById(id) ?? root.getElementById("maxContracts");
    control?.closest("details")?.setAttribute("open", "");
    control?.focus();
  };
  const isSetting = !readOnly && !/^(workload|times|scenarios|keep|exclude|$)/.test(id);
  return banner("error", text, isSetting ? action("Go to the setting", reveal) : nothing);
}
