// How far the bad cases count, beside the expected cost.
import { html, nothing, type TemplateResult } from "lit";
import { slider } from "../../controls/inputs.ts";
import { parsePercent } from "../../locale/parse.ts";
import type { Form } from "./form.ts";

/** Shown wherever it can matter, and wherever something is entered for it. */
export function risk(form: Form): TemplateResult | typeof nothing {
  const { page, work } = form;
  const aversion = form.get<number>("risk.aversion") ?? 0;
  const hasScenarios = work.futures.from !== "none";
  const isTouched = (path: string): boolean => !!form.get(path) || path in work.unread;
  const hasTail = isTouched("risk.tail") || !!form.problem("risk.tail");
  if (!hasScenarios && !isTouched("risk.aversion") && !hasTail) return nothing;
  const below = slider({
    name: "Weight of the bad cases",
    low: 0,
    high: 100,
    step: 5,
    value: 100 * aversion,
    spoken: page.format.share(aversion),
    slide: (percent) => form.set("risk.aversion", percent / 100),
  });
  const help = hasScenarios ? undefined : "It has no effect until there are scenarios.";
  const showsTail = aversion > 0 || hasTail || page.session.tab === "risk";
  return html`${form.number("risk.aversion", { ...inPercent(form, true), below, help })}
    ${showsTail ? form.number("risk.tail", inPercent(form, false)) : nothing}`;
}

function inPercent({ page: { format } }: Form, mayBeZero: boolean) {
  const read = (text: string): number => {
    const share = parsePercent(text, format.locale);
    if (share <= 1 && (mayBeZero ? share >= 0 : share > 0)) return share;
    throw new Error(`Type a percentage ${mayBeZero ? "from 0" : "above 0 and up"} to 100.`);
  };
  return { read, write: (share: number) => format.exact(100 * share) };
}
