// What costs are for and in, and whether the workload is a rate or an amount.
import { html, nothing, type TemplateResult } from "lit";
import type { Per } from "#wasm";
import { type Choice, selectField } from "../../controls/inputs.ts";
import { parseCurrency } from "../../locale/parse.ts";
import { conversionOf } from "../../state/conversion.ts";
import { doubtAboutPer, perOf } from "../../state/counting.ts";
import { unitOf, type Work } from "../../state/work.ts";
import type { Page } from "../page.ts";
import type { Form } from "./form.ts";

const WAYS: Choice<Per>[] = [
  ["hour", "By the hour"],
  ["period", "By the period"],
];

export function costs(form: Form): TemplateResult {
  const { page, work } = form;
  const per = perOf(work);
  // Without times there are no hours, but a host may have asked for them.
  const ways = WAYS.filter(([way]) => work.data.times || way === "period" || way === per);
  const way = selectField(form.about("per"), per, ways, (way) => page.session.countBy(way));
  const currency = form.text("currency", {
    read: parseCurrency,
    write: String,
    blank: "None",
  });
  return html`${question(page, work)}${ownInScenarios(form, "costs")}
    ${form.number("costs.unmet", { linkable: true })}
    ${form.number("costs.idle", { linkable: true })}
    <div class="pair uneven">${way}${currency}</div>${form.problemLine("per")}`;
}

/** Says so where the boxes that follow do not count in every scenario. */
export function ownInScenarios(
  { page, work }: Form,
  group: "costs" | "spot",
): TemplateResult | typeof nothing {
  const all = work.data.scenarios ?? [];
  const count = all.filter((scenario) => scenario[group]).length;
  if (count === 0) return nothing;
  const which = count === all.length ? "Every scenario" : page.format.count(count, "scenario");
  const what = group === "costs" ? "costs" : "spot prices and limits";
  return html`<p class="question">${which} came with ${what}, which count there in place of these.</p>`;
}

/** The plan does not wait for the answer: until then, costs count by the period and say so. */
function question({ session }: Page, work: Work): TemplateResult | typeof nothing {
  const doubt = doubtAboutPer(work);
  if (!doubt) return nothing;
  const [text, byHour, byPeriod] =
    doubt === "unknown unit"
      ? ["What is the workload?", "A rate: MW, agents", "An amount: kWh, calls"]
      : [
          `The workload is a rate, in ${unitOf(work)}, but each cost is charged in every period.`,
          "Count costs by the hour",
          "Keep them by the period",
        ];
  const answer = (per: Per, label: string): TemplateResult => {
    const choose = ({ target }: Event): void => {
      // The button is about to go.
      ((target as Node).getRootNode() as ShadowRoot)
        .getElementById("per")
        ?.focus({ preventScroll: true });
      session.countBy(per);
    };
    return html`<button class="small" @click=${choose}>${label}</button>`;
  };
  return html`<div class="question" role="group" aria-labelledby="per-question">
    <p id="per-question"><b>${text}</b> ${doubt === "unknown unit" ? "A rate’s costs count by the hour." : nothing}</p>
    ${answer("hour", byHour)}${answer("period", byPeriod)}
  </div>`;
}

/** A button that turns amounts into rates, or back. */
export function conversion({ session }: Page, work: Work): TemplateResult | typeof nothing {
  const { into, unit } = conversionOf(work) ?? {};
  if (!into) return nothing;
  const [kind, how] = into === "hour" ? ["a rate", "Divides"] : ["amounts", "Multiplies"];
  const back = work.data.file?.convertedTo ? "back " : "";
  return html`<div class="field">
    <button @click=${() => session.opener.convert(into)}>Turn ${back}into ${unit ?? kind}</button>
    <p class="help">${how} the work in each period by its length in hours. Your settings follow.</p>
  </div>`;
}
