// What may make the headline wrong, with the clicks that settle it.
import { html, nothing, type TemplateResult } from "lit";
import type { Doubt, Per, Subject } from "#wasm";
import { betterMerge } from "../state/merging.ts";
import type { Session } from "../state/session.ts";
import type { Page } from "./page.ts";

type Way = [label: string, act: () => unknown];

function waysToSettle(session: Session, subject: Subject): Way[] {
  const count = (label: string, per: Per): Way => [label, () => session.countBy(per)];
  if (subject === "kind")
    return [count("It is a rate", "hour"), count("It is an amount", "period")];
  if (subject === "per")
    return [count("Count by the hour", "hour"), count("Keep by the period", "period")];
  const merge = subject === "merge" && session.work && betterMerge(session.work);
  return merge ? [[`Merge by the ${merge.by}`, () => session.opener.remerge(merge)]] : [];
}

export function doubtsView({ session, readOnly }: Page, doubts: Doubt[]): TemplateResult[] {
  const button = ([label, act]: Way): TemplateResult => {
    const settle = ({ target }: Event): void => {
      // The button is about to go.
      (target as Element).closest(".answer")?.querySelector("h2")?.focus({ preventScroll: true });
      act();
    };
    return html`<button class="small" @click=${settle}>${label}</button>`;
  };
  return doubts.map(
    ({ subject, text }) => html`<div class="remarks doubt fades">
      <p>${text}</p>${readOnly ? nothing : waysToSettle(session, subject).map(button)}
    </div>`,
  );
}
