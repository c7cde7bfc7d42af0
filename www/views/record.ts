// Beside a plan's own figures, what history says of them.
import { html, nothing, type TemplateResult } from "lit";
import type { RollingBacktest, Verdict } from "#wasm";
import { type Account, accountOf } from "../locale/account.ts";
import { isTestable } from "../state/history.ts";
import type { Answer } from "../state/solver.ts";
import { aheadOf } from "../state/work.ts";
import type { Page } from "./page.ts";

/** What such plans came to on data that they had not seen, or why there is no figure. */
export function verdictOf(account: Account, test: RollingBacktest): Verdict {
  const { folds, span, savingShare, claimedShare, notices } = test;
  const has = (code: string): boolean => notices.some((notice) => notice.code === code);
  if (savingShare !== null && claimedShare !== null) {
    const record = { delivered: savingShare, claimed: claimedShare, folds: folds.length, span };
    const { finding, detail } = account.verdict(record);
    const caveat = has("offers-untested") ? " Some offers could not be tried." : "";
    return { finding, detail: detail + caveat };
  }
  if (folds.length > 0) {
    const { difference, sign } = account.sums(test.baseline, test.cost);
    const outcome = `${sign < 0 ? "lost" : "saved"} ${account.withUnit(difference)}`;
    return { finding: `On data they had not seen, such plans ${outcome} in all.`, detail: "" };
  }
  const finding = has("history-too-short")
    ? "History is too short to judge this saving."
    : has("offers-untested")
      ? "These offers cannot be tried on past dates."
      : "This saving could not be tested.";
  return { finding, detail: "What comes may save less." };
}

/** What this plan has, and the plans that were tested had not. */
function untested({ work, request }: Answer): string {
  const parts = [
    request.keep && "the kept contracts",
    aheadOf(work)?.growth && "the growth",
  ].filter(Boolean);
  return parts.length > 0 ? ` The test leaves out ${parts.join(" and ")}.` : "";
}

/** Nothing where there is no history to test on. `isOpen` says that the test has yet to end. */
export function recordWords(
  { session, format }: Page,
  answer: Answer,
): (Verdict & { isOpen?: boolean }) | undefined {
  if (!isTestable(answer.work)) return undefined;
  if (answer.work.trial)
    return { finding: "Typed volumes are not tested on unseen data.", detail: "" };
  const { result, error } = session.questions.rolling;
  // The test is of the present work, and the plan that is shown may be an earlier one.
  const isCurrent = session.isCurrent(answer);
  if (result && isCurrent) {
    const { finding, detail } = verdictOf(accountOf(format, answer), result);
    return { finding, detail: result.folds.length > 0 ? detail + untested(answer) : detail };
  }
  if (error && isCurrent) return { finding: "This saving could not be tested.", detail: "" };
  return { finding: "This saving is not yet tested on unseen data.", detail: "", isOpen: true };
}

export function recordLine(page: Page, answer: Answer): TemplateResult | typeof nothing {
  const { session, readOnly } = page;
  const words = recordWords(page, answer);
  if (!words) return nothing;
  const { finding, detail, isOpen } = words;
  const link = html`<button class="link" @click=${() => session.show("backtest")}>See the back-test</button>`;
  const testing = session.questions.rolling.running ? "Testing…" : "";
  return html`<p class="record fades">${isOpen ? html`${finding} ${testing}` : html`<b>${finding}</b> ${detail}`}
    ${readOnly ? nothing : link}</p>`;
}

/** The days that a cut leaves out, which may well be the dearest. */
export function leftOutWords({ session, format }: Page, answer: Answer): string[] {
  const { leftOut = [] } = answer;
  if (leftOut.length === 0) return [];
  const days =
    leftOut.length > 2
      ? `${format.exact(leftOut.length)} stretches of the history`
      : leftOut.map(({ firstDay, lastDay }) => format.dates(firstDay, lastDay)).join(" and ");
  const opening = `No figure here counts what the cut leaves out (${days}).`;
  const costs = session.isCurrent(answer) && session.questions.leftOut.result;
  if (!costs) return [opening];
  const account = accountOf(format, answer);
  const [part, whole] = [costs.total, costs.whole].map(({ baseline }) => account.cost(baseline));
  return [
    `${opening} With no contracts, the ${account.terms.noun} there was ${part}, of ${whole} in the whole history.`,
  ];
}
