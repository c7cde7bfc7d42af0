// The settings: the few that matter first, and the rest folded away.
import { html, nothing, type TemplateResult } from "lit";
import type { Inventory } from "#wasm";
import { checkbox, fold, pair, slider } from "../../controls/inputs.ts";
import { withOwnCapacity, withStock } from "../../state/edits.ts";
import { hasStore } from "../../state/form.ts";
import { familiesOf, unitOf, type Work } from "../../state/work.ts";
import { messageBanner } from "../banners.ts";
import type { Page } from "../page.ts";
import { dates } from "./dates.ts";
import { Form } from "./form.ts";
import { conversion, costs, ownInScenarios } from "./money.ts";
import { offers } from "./offers.ts";
import { risk } from "./risk.ts";

/** The slider's end. The box beside it takes any number. */
const SLIDER_CONTRACTS = 20;

export function settingsPanel(page: Page, work: Work): TemplateResult {
  const form = new Form(page, work);
  return html`<section class="settings" aria-labelledby="settings-title">
    <h2 id="settings-title" class="eyebrow">Settings</h2>
    ${dates(form)}
    ${presets(page, work)}
    ${page.session.message?.inSettings ? messageBanner(page, page.session.message) : nothing}
    ${mostContracts(form)}
    ${risk(form)}
    ${level(form)}
    ${costs(form)}
    <div>${offers(form)}${stock(form)}${spot(form)}${search(form)}</div>
  </section>`;
}

function presets({ session }: Page, work: Work): TemplateResult {
  const { presets } = work.presets;
  const kinds = familiesOf(work.settings).map(({ kind }) => kind);
  // Without one of its offers, it is no longer that model.
  const chosen = presets.find(
    ({ name, settings }) =>
      name === work.preset && familiesOf(settings).every(({ kind }) => kinds.includes(kind)),
  );
  return html`<div class="field" role="group" aria-label="Model" aria-describedby="preset-help">
    <div class="presets">
      ${presets.map(
        (model) => html`<button aria-pressed=${model === chosen} title=${model.summary}
        @click=${() => session.useModel(model, { inSettings: true })}>${model.title}</button>`,
      )}
    </div>
    <p class="help" id="preset-help">${chosen?.summary ?? "A model fills in the settings below that you have not set, to suit this workload."}</p>
  </div>`;
}

function mostContracts(form: Form): TemplateResult {
  const limit = form.get<number>("maxContracts");
  const below = slider({
    name: "Number of contracts",
    low: 0,
    high: SLIDER_CONTRACTS,
    step: 1,
    value: limit ?? SLIDER_CONTRACTS,
    spoken: limit === undefined ? "No limit" : `At most ${limit}`,
    slide: (count) => form.set("maxContracts", count),
  });
  return form.number("maxContracts", { blank: "No limit", below });
}

/** A target, or the terms on which the plan chooses the capacity. */
function level(form: Form): TemplateResult {
  const isChosen = !!form.get("capacity");
  const choose = (on: boolean): void => form.page.session.edit((work) => withOwnCapacity(work, on));
  const { id, label } = form.about("capacity");
  const choice = checkbox({ id: `${id}-chosen`, label }, isChosen, choose);
  return html`${form.standingFor(["capacity"], choice)}
    ${isChosen && form.get("target") === undefined ? nothing : target(form)}
    ${
      isChosen
        ? html`
      ${form.number("capacity.cost", { blank: "0" })}
      ${pair(form.number("capacity.min", { blank: "0" }), form.number("capacity.max", { blank: "Any" }))}
      <p class="help">To compare levels, such as 180 or 170 agents, put each in both boxes in turn.</p>
      ${form.number("capacity.lotSize", { blank: "Any level" })}`
        : nothing
    }`;
}

function target(form: Form): TemplateResult {
  const { format } = form.page;
  const { extent } = form.work.data;
  const { answer } = form.page.session.solver;
  const given = form.get("target");
  // With scenarios the default is their mean, which only the plan knows.
  const isDefault =
    answer?.work.data === form.work.data && !answer.request.target && !answer.request.capacity;
  const mean = (isDefault && answer.plan.periods.target[0]) || extent.mean;
  const value = typeof given === "number" ? given : mean;
  const below = slider({
    ...extent,
    name: "Target level",
    value,
    spoken: format.measure(value, unitOf(form.work)),
    slide: (level) => form.set("target", level),
  });
  return form.number("target", {
    blank: `The mean, ${format.amount(mean)}`,
    linkable: true,
    below,
  });
}

function stock(form: Form): TemplateResult {
  const inventory = form.get<Inventory>("inventory");
  const isFree = inventory?.closing === "free";
  const isStored = hasStore(form.work);
  const states = [isStored && "stock", !!inventory?.backlog && "late"].filter(Boolean);
  return fold(
    "Stock and late work",
    states.length === 0 ? "Off" : `On: ${states.join(", ")}`,
    html`
    ${checkbox({ ...form.about("inventory"), label: "Work can be done ahead and stored" }, isStored, (on) => form.page.session.edit((work) => withStock(work, on)))}
    ${
      isStored
        ? html`
      ${form.number("inventory.capacity", { blank: "Required" })}
      ${form.number("inventory.holdingCost")}
      ${form.number("inventory.opening")}
      ${checkbox({ id: "closing-free", label: "End with any stock" }, isFree, (free) => form.set("inventory.closing", free ? "free" : undefined))}
      ${isFree ? nothing : form.number("inventory.closing", { blank: "The opening stock" })}`
        : nothing
    }
    ${form.number("inventory.backlog", { blank: "None" })}
    ${form.number("inventory.backlogCost")}`,
  );
}

function spot(form: Form): TemplateResult {
  const isOpen =
    form.get("spot.buyPrice") !== undefined ||
    form.get("spot.sellPrice") !== undefined ||
    form.work.data.scenarios?.some(({ spot }) => spot);
  return fold(
    "Spot market",
    isOpen ? "On" : "Off",
    html`
    <p class="help">A market that takes or gives work period by period, wherever that is cheaper than leaving it unmet or idle.</p>
    ${ownInScenarios(form, "spot")}
    ${form.number("spot.buyPrice", { blank: "No buying", linkable: true })}
    ${form.number("spot.buyLimit", { blank: "No limit", linkable: true })}
    ${form.number("spot.sellPrice", { blank: "No selling", linkable: true })}
    ${form.number("spot.sellLimit", { blank: "No limit", linkable: true })}`,
  );
}

function search(form: Form): TemplateResult {
  return fold(
    "Unit and search",
    unitOf(form.work) ?? "No unit",
    html`
    ${form.text("unit", { read: String, write: String, blank: form.work.data.unit ?? "MW, calls, pallets…" })}
    ${conversion(form.page, form.work)}
    ${form.number("solver.timeLimit")}
    ${form.number("solver.gap")}
    ${form.choice("solver.engine", [
      ["auto", "Evenkeel’s own"],
      ["microlp", "General (microlp)"],
    ])}`,
  );
}
