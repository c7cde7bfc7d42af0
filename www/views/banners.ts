// What went wrong or was changed, each with its way out.
import { html, nothing, type TemplateResult } from "lit";
import type { Change } from "#wasm";
import { icon } from "../controls/icons.ts";
import { carriedWords, changeWords, labelIn } from "../locale/changes.ts";
import { familyName } from "../locale/offers.ts";
import type { ModelNews } from "../state/edits.ts";
import { isWithin, stepsOf } from "../state/paths.ts";
import type { Message } from "../state/session.ts";
import { boxAtFault } from "../state/travelling.ts";
import { aheadOf, familiesOf, isWeightBox, weightBox } from "../state/work.ts";
import type { Page } from "./page.ts";

function banner(
  tone: "info" | "error",
  text: unknown,
  actions: unknown,
  dismiss?: () => void,
): TemplateResult {
  return html`<div class="banner ${tone}" role=${tone === "error" ? "alert" : "status"}>
    ${icon(tone === "error" ? "warning" : "info")}
    <div class="banner-words">${text}</div>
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
  const { message } = page.session;
  const news = message && !message.inSettings ? messageBanner(page, message) : nothing;
  return html`${refusal(page)}${solverError(page)}${unreadText(page)}${saveFailure(page)}${news}`;
}

export function messageBanner(page: Page, message: Message): TemplateResult {
  const { session, readOnly } = page;
  const { tone, text, model, inSettings, undo, erased } = message;
  const words = [text, ...carriedWords(message, undo)].join(" ").trim();
  const overrule = (): void =>
    model && session.useModel(model.model, { overrule: true, inSettings });
  const actions = [
    undo || erased ? action("Undo", () => session.undo()) : nothing,
    model?.kept.length ? action("Use the model’s values", overrule) : nothing,
    message.action ? action(message.action.label, message.action.act) : nothing,
  ];
  const content = model ? modelNews(page, model) : words;
  return banner(tone, content, readOnly ? nothing : actions, () => session.tell(undefined));
}

function modelNews({ format }: Page, { model, work, changes, kept }: ModelNews): TemplateResult {
  const list = (title: string, lines: string[]): unknown =>
    lines.length === 0
      ? nothing
      : html`<b>${title}</b><ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;
  // A store that was off had no earlier values to speak of.
  const opensStore = changes.some((change) => change.change === "store" && change.on);
  const hadValue = (change: Change): boolean =>
    !(opensStore && change.change === "setting" && isWithin(change.path, "inventory"));
  const changed = changes.map((change) => changeWords(format, work, change, hadValue(change)));
  // The model's own offers come first.
  const ownOffers = familiesOf(work.settings).slice(familiesOf(model.settings).length);
  const left = [
    ...kept.map((change) => changeWords(format, work, change, false)),
    ...ownOffers.map((family) => `${familyName(family)}: still on offer`),
  ];
  return html`${changed.length === 0 ? html`<p>“${model.title}” changed no setting.</p>` : nothing}
    ${list(`What “${model.title}” changed`, changed)}${list("What it kept of yours", left)}`;
}

function saveFailure({ session: { keeper }, downloads }: Page): TemplateResult | typeof nothing {
  const { failure } = keeper;
  if (!failure || keeper.isFailureDismissed) return nothing;
  const reason =
    failure.name === "QuotaExceededError"
      ? "Its storage is full."
      : failure instanceof DOMException
        ? "It does not let this page store anything."
        : failure.message;
  const text = html`<b>This browser has not remembered your latest changes.</b> ${reason} Save a project to keep them.`;
  const actions = [
    action("Save a project", () => downloads.project()),
    action("Try again", () => keeper.save()),
  ];
  return banner("error", text, actions, () => keeper.dismissFailure());
}

function refusal({ session: { opener, work }, readOnly }: Page): TemplateResult | typeof nothing {
  if (!opener.refusal) return nothing;
  const { name, error } = opener.refusal;
  const remedies = readOnly ? [] : (error.remedies ?? []);
  // A fault in loading names its own subject, which may be Evenkeel itself.
  const subject = error.code === "cannot-load" ? nothing : html`<b>${name} was not read.</b>`;
  const text = html`${subject} ${error.message}${work ? " Your work is as it was." : ""}`;
  const buttons = remedies.map(({ label, options }) => action(label, () => opener.reread(options)));
  return banner("error", text, buttons, () => opener.cancel());
}

function solverError({ session, readOnly }: Page): TemplateResult | typeof nothing {
  const { error, answer } = session.solver;
  if (!error) return nothing;
  const text = error.message;
  if (error.code !== "bad-request" && error.code !== "too-large") {
    const kept = answer ? " Your data, settings and best plan so far are kept." : "";
    return banner(
      "error",
      text + kept,
      action("Search again", () => session.retry()),
    );
  }
  const id = stepsOf(boxAtFault(error.field, session.work) ?? "").join("-");
  const isSetting = !readOnly && !/^(workload|times|scenarios|keep|exclude|$)/.test(id);
  return banner("error", text, isSetting ? goToSetting(id) : nothing);
}

/** Such a box may be folded away or on another tab, where the plan would seem to follow it. */
function unreadText({ session, readOnly }: Page): TemplateResult | typeof nothing {
  const { work, solver } = session;
  if (!work || readOnly || solver.error) return nothing;
  const isInUse = (box: string): boolean => !isWithin(box, "ahead") || !!aheadOf(work);
  const settings = Object.keys(work.unread).filter((box) => !isWeightBox(box) && isInUse(box));
  const names = settings.map((path) => `“${labelIn(work, path)}”`);
  if (solver.answer?.scenarioKeys.some((key) => weightBox(key) in work.unread))
    names.push("a scenario’s weight");
  if (names.length === 0) return nothing;
  const text = `The plan does not use what you typed for ${names.join(" and ")}, as it could not be read.`;
  const wayOut = settings[0]
    ? goToSetting(stepsOf(settings[0]).join("-"))
    : action("Go to the scenarios", () => session.show("scenarios"));
  return banner("info", text, wayOut);
}

function goToSetting(id: string): TemplateResult {
  return action("Go to the setting", ({ target }) => {
    const root = (target as Node).getRootNode() as ShadowRoot;
    const control = root.getElementById(id) ?? root.getElementById("maxContracts");
    control?.closest("details")?.setAttribute("open", "");
    control?.focus();
  });
}
