// What if the forecast is wrong?
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { ScenarioOutcome, VersusMean } from "#wasm";
import { profileSpec } from "../../charts/specs.ts";
import { type Choice, checkboxes, selectField } from "../../controls/inputs.ts";
import { typed } from "../../controls/typed.ts";
import { type Account, accountOf } from "../../locale/account.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import { parseNumber } from "../../locale/parse.ts";
import { defaults } from "../../state/defaults.ts";
import { withFutures, withWeight } from "../../state/edits.ts";
import { paid } from "../../state/plans.ts";
import type { Answer } from "../../state/solver.ts";
import {
  aheadOf,
  type Futures,
  hasHistory,
  isCut,
  type Work,
  weightBox,
} from "../../state/work.ts";
import type { Page } from "../page.ts";
import { chart, noticeList } from "../plan.ts";
import { keepingUnread } from "../unread.ts";
import { intro, outcome } from "./progress.ts";

export function scenariosTab(page: Page, work: Work): TemplateResult {
  const { session, format, board } = page;
  const { answer } = session.solver;
  const results = answer?.request.scenarios && work.futures.from !== "none";
  return html`<div class="stack">
    ${intro("What if the forecast is wrong?", "Contracts are signed once, against several possible workloads. The plan is then the best on average over them all, unless it guards against bad cases.")}
    <div class="card">${source(page, work)}${results && answer.notices.length > 0 ? noticeList(answer.notices) : nothing}</div>
    ${
      results
        ? html`
      ${outcome(page, session.questions.scenarios, (versus, account) => versusMean(account, answer, versus))}
      <div class="stack fades">${chart(page, profileSpec(answer, format, board))}${costs(page, work, answer)}</div>`
        : nothing
    }
  </div>`;
}

function source({ session }: Page, work: Work): TemplateResult {
  const { data, futures } = work;
  const ahead = aheadOf(work) ?? session.outlook.offerFor(work);
  const columns = data.file?.read.reading.numericColumns ?? [];
  const choices: Choice<Futures["from"]>[] = [
    data.scenarios
      ? ["given", "The scenarios that came with the data"]
      : ["none", "None: one workload"],
  ];
  if (ahead) choices.push(["ahead", "Like days of history, for the dates ahead"]);
  if (hasHistory(data))
    choices.push(["week", "History, cut into weeks"], ["year", "History, cut into years"]);
  if (columns.length > 1) choices.push(["columns", "Several columns of the file"]);
  const help =
    choices.length > 1 || data.scenarios
      ? undefined
      : "Scenarios need a file with dates, or with several columns of numbers.";
  const set = (changes: Partial<Futures>): void =>
    session.edit((work) => withFutures(work, changes));
  const own = data.file
    ? [data.file.read.valueColumn].filter((column) => columns.includes(column))
    : [];
  const isChosen =
    futures.columns.length > 0 && futures.columns.every((it) => columns.includes(it));
  return html`<div class="field-grid wide">
    ${selectField({ id: "scenario-source", label: OTHER_LABELS.by, help }, futures.from, choices, (from) => set({ from, ...(from === "ahead" && { ahead }), columns: from === "columns" && !isChosen ? own : futures.columns }))}
    ${
      futures.from === "columns"
        ? checkboxes(
            OTHER_LABELS.extraColumns,
            futures.columns,
            columns.map((name) => [name, name] as const),
            (columns) => set({ columns }),
          )
        : nothing
    }
  </div>`;
}

function versusMean(account: Account, { plan }: Answer, { meanPlan }: VersusMean): TemplateResult {
  const { before, after, difference, sign } = account.sums(paid(meanPlan.cost), paid(plan.cost));
  const verb = { money: "cost", imbalance: "leave", score: "score" }[account.costing.measure];
  const verdict =
    sign === 0
      ? `Planning for the mean would ${verb} the same`
      : `This plan ${verb}s ${account.withUnit(difference)} ${sign > 0 ? "less" : "more"} than planning for the mean`;
  const [theirs, ours] = [meanPlan, plan].map(({ spread }) =>
    account.cost(spread?.plan.tailMean ?? 0),
  );
  const bad = account.isAverse ? ` In the bad cases, that is ${ours} against ${theirs}.` : "";
  return html`<div class="card">
    <div class="card-head"><h4>${verdict}</h4></div>
    <p>Over these scenarios its ${account.terms.noun} is ${account.withUnit(after)} on average. The best plan found for their mean workload would ${verb} ${account.withUnit(before)}.${bad}</p>
  </div>`;
}

function costs({ session, format }: Page, { futures }: Work, answer: Answer): TemplateResult {
  const { plan, request, scenarioKeys, scenarioNames } = answer;
  const account = accountOf(format, answer);
  const headings = [account.terms.before, account.terms.after].map((it) => account.heading(it));
  const row = (scenario: ScenarioOutcome, index: number): TemplateResult => {
    const { weight, cost, baseline } = scenario;
    const { before, after } = account.sums(baseline, paid(cost));
    const key = scenarioKeys[index] ?? "";
    const name = scenarioNames[index] ?? scenario.name;
    const read = (text: string): number => {
      const given = text === "" ? defaults().weight : parseNumber(text, format.locale);
      if (given < 0) throw new Error("Type a weight of 0 or more.");
      return given;
    };
    const accept = (text: string): void => {
      const given = read(text);
      session.edit((work) => withWeight(work, key, given));
    };
    const usual = request.scenarios?.[index]?.weight ?? defaults().weight;
    // Those of the dates ahead are worked out, and have more digits than the box has room for.
    const isWorkedOut = futures.from === "ahead" && !(key in futures.weights);
    const text = isWorkedOut ? format.amount(usual) : format.exact(futures.weights[key] ?? usual);
    const unread = keepingUnread(session, weightBox(key), read);
    return html`<tr>
      <th scope="row">${name}</th>
      <td class="weight">${typed({ id: `weight-${index}`, name: `Weight of ${name}`, text, accept, numeric: true, ...unread })}</td>
      <td class="number">${format.share(weight)}</td>
      <td class="number">${before}</td>
      <td class="number">${after}</td>
    </tr>`;
  };
  const isOutside = (key: string): boolean =>
    key.startsWith(`${futures.from}:`) && !scenarioKeys.includes(key);
  const outside = isCut(futures.from) ? Object.keys(futures.weights).filter(isOutside).length : 0;
  return html`<div class="card scrolls" tabindex="0" role="group" aria-label="The ${account.terms.noun} in each scenario"><table>
    <thead><tr><th scope="col">Scenario</th><th scope="col">Weight</th>${["Likelihood", ...headings].map((label) => html`<th scope="col" class="number">${label}</th>`)}</tr></thead>
    <tbody>${repeat(plan.scenarios, (_, index) => scenarioKeys[index], row)}</tbody>
  </table></div>
  ${outside > 0 ? html`<p class="help">You also gave a weight to ${format.count(outside, futures.from)} outside these dates. It applies again when the dates include it.</p>` : nothing}`;
}
