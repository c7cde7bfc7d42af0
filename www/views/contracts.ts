// The contracts to sign, and the ways to argue with them: keep, strike, or type another volume.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Contract } from "#wasm";
import { icon } from "../controls/icons.ts";
import { typed } from "../controls/typed.ts";
import { accountOf } from "../locale/account.ts";
import { parseNumber } from "../locale/parse.ts";
import { actionFor, datesOf, sharedDates } from "../locale/words.ts";
import {
  keepingTypedVolumes,
  withoutRuling,
  withRuling,
  withSetting,
  withVolume,
} from "../state/edits.ts";
import { rulingOn } from "../state/rulings.ts";
import type { Answer } from "../state/solver.ts";
import type { Ruling } from "../state/work.ts";
import type { Page } from "./page.ts";

export function contractsCard(page: Page, answer: Answer): TemplateResult {
  const { contracts } = answer.plan;
  const shared = sharedDates(answer, contracts);
  const { terms, isAverse } = accountOf(page.format, answer);
  const level = answer.plan.capacity ? " and own capacity is chosen again" : "";
  const guards = isAverse ? " One that guards against bad cases may be worth less than 0." : "";
  const footnote = `Worth: how much the ${isAverse ? "expected " : ""}${terms.noun} rises without that contract, if the others stay as they are${level}.${guards}`;
  return html`<section class="card contracts" aria-labelledby="contracts-title">
    <div class="card-head"><h3 id="contracts-title">Contracts to sign</h3>${shared ? html`<span class="contract-dates"><span class="unseen">All from </span>${shared}</span>` : nothing}</div>
    ${trialNote(page, answer)}
    ${
      contracts.length === 0
        ? html`<p class="help">None. More contracts on offer, or lower costs for them, may change that.</p>`
        : html`<ol class="contract-list" aria-labelledby="contracts-title">${repeat(
            contracts,
            ({ id }) => id,
            (contract, index) => row(page, answer, contract, index, !shared),
          )}</ol>
        <p class="help ${answer.worth ? "" : "held"}">${footnote}</p>`
    }
    ${offsettingNote(page, answer)}
    ${page.readOnly ? nothing : rulings(page, answer)}
  </section>`;
}

export function numberTag(volume: number, index: number): TemplateResult {
  return html`<span class="tag ink-${volume < 0 ? "insource" : "outsource"}" data-number=${index + 1} aria-hidden="true"></span>`;
}

function row(
  page: Page,
  answer: Answer,
  contract: Contract,
  index: number,
  isDated: boolean,
): TemplateResult {
  const { board, format } = page;
  const worth = answer.worth?.[index];
  const point = (): void => board.pointAtContract(index);
  const leave = (): void => board.pointAtContract(undefined);
  return html`<li class=${board.pointed.contract === index ? "pointed" : ""} tabindex=${page.readOnly ? 0 : nothing}
    @pointerenter=${point} @pointerleave=${leave} @focusin=${point} @focusout=${leave}>
    ${numberTag(contract.volume, index)}
    <p class="contract-words"><span class="contract-line"><b>${contract.action}</b>, ${contract.when}</span>
      ${isDated ? html`<span class="contract-dates">${datesOf(answer, contract)}</span>` : nothing}</p>
    <div class="contract-tools">
      <span class="worth">${worth === undefined ? "" : `Worth ${accountOf(format, answer).cost(worth, answer.plan.baseline)}`}</span>
      ${page.readOnly ? nothing : tools(page, answer, contract, index + 1)}
    </div>
  </li>`;
}

function tools(
  { session, format }: Page,
  answer: Answer,
  contract: Contract,
  number: number,
): TemplateResult {
  const { id, volume } = contract;
  const kept = !!session.work?.rulings.some(
    (ruling) =>
      ruling.id === id && ruling.volume !== undefined && !answer.setAside.includes(ruling),
  );
  const ruling = (): Ruling => rulingOn(answer.request, contract);
  const accept = (text: string): void => {
    const size = parseNumber(text, format.locale);
    if (size <= 0) throw new Error("Type a volume above 0, or strike the contract.");
    session.edit((work) => withVolume(work, answer.plan, ruling(), volume < 0 ? -size : size));
  };
  const keep = (): void =>
    session.edit((work) =>
      kept ? withoutRuling(work, ruling()) : withRuling(work, { ...ruling(), volume }),
    );
  const strike = ({ currentTarget }: Event): void => {
    // The row is about to go, and would take the focus with it.
    (currentTarget as Element)
      .closest<HTMLElement>("[role=tabpanel]")
      ?.focus({ preventScroll: true });
    session.edit((work) => withRuling(work, ruling()));
  };
  const text = format.volume(Math.abs(volume));
  return html`
    <span class="volume" .style=${`--length:${text.length}`}>
      ${typed({ id: `volume-${id}`, name: `Volume of contract ${number}`, text, accept, numeric: true, patient: true })}
    </span>
    <button class="small quiet" aria-label="Keep contract ${number}" aria-pressed=${kept} title="Pin it: it is in every plan, at this volume" @click=${keep}>${icon("pin")}Keep</button>
    <button class="small quiet" aria-label="Strike contract ${number}" title="Exclude it: no partner would take it" @click=${strike}>${icon("close")}Strike</button>`;
}

function offsettingNote(page: Page, answer: Answer): TemplateResult | typeof nothing {
  const { offsetting } = accountOf(page.format, answer).summary(answer.plan);
  if (!offsetting) return nothing;
  const forbid = (): void => page.session.edit((work) => withSetting(work, "offsetting", false));
  const mayForbid = !page.readOnly && answer.request.offsetting !== false;
  return html`<p class="note offsetting">${offsetting}
    ${mayForbid ? html`<button class="link" @click=${forbid}>Plan without offsetting</button>` : nothing}</p>`;
}

function trialNote({ session, format }: Page, answer: Answer): TemplateResult | typeof nothing {
  const { work, plan } = answer;
  if (!work.trial) return nothing;
  const account = accountOf(format, answer);
  const { after } = account.summary(plan).sought;
  return html`<div class="note">
    <p>With your volumes the ${account.terms.noun} is <b>${account.withUnit(after)}</b>. It was ${account.cost(work.trial.costBefore)}.</p>
    ${plan.notices.filter(({ code }) => code === "breaks-terms").map(({ message }) => html`<p class="problem">${message}</p>`)}
    <div class="buttons">
      <button class="small" @click=${() => session.edit(keepingTypedVolumes)}>Keep them and plan the rest</button>
      <button class="small" @click=${() => session.edit((work) => ({ ...work, trial: undefined }))}>Discard them</button>
    </div>
  </div>`;
}

/** The struck contracts, and any kept one that the list above does not show. */
function rulings({ session, format }: Page, answer: Answer): TemplateResult | typeof nothing {
  const isSigned = ({ id }: Ruling): boolean =>
    answer.plan.contracts.some((contract) => contract.id === id);
  const isAside = (ruling: Ruling): boolean => answer.setAside.includes(ruling);
  const others =
    session.work?.rulings.filter((ruling) => isAside(ruling) || !isSigned(ruling)) ?? [];
  if (others.length === 0) return nothing;
  const item = (ruling: Ruling): TemplateResult => {
    const { id, volume } = ruling;
    const namesake = answer.namesakes.get(ruling);
    const when = (!isAside(ruling) && namesake?.when) || ruling.when || id;
    // Only the planner can say whether such a contract is the one that is on offer now.
    const doubted = ruling.delivery === null ? namesake : undefined;
    const apply = (): void =>
      doubted &&
      session.edit((work) =>
        withRuling(withoutRuling(work, ruling), { ...doubted.ruling, volume }),
      );
    const words =
      volume === undefined
        ? `Struck: ${when}`
        : `Kept: ${actionFor(format, volume, answer.plan)}, ${when}`;
    const action = volume === undefined ? "Restore" : "Release";
    return html`<li>
      <span>${words}${isAside(ruling) ? html` <em>Not on offer with these settings, so it is not applied.</em>` : nothing}
        ${doubted ? html`<button class="link" @click=${apply}>Apply it to: ${doubted.when}</button>` : nothing}</span>
      <button class="small" aria-label="${action} ${when}" @click=${() => session.edit((work) => withoutRuling(work, ruling))}>${action}</button>
    </li>`;
  };
  return html`<ul class="rulings" aria-label="Kept and struck contracts">${others.map(item)}</ul>`;
}
