// The charts of risk: the spread over the scenarios, and what guarding against it costs.
import type { RiskPoint } from "#wasm";
import type { Account } from "../locale/account.ts";
import type { Format } from "../locale/format.ts";
import { scenarioName } from "../locale/words.ts";
import { paid } from "../state/plans.ts";
import type { Answer } from "../state/solver.ts";
import type { ChartSpec } from "./specs.ts";

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function spreadSpec(answer: Answer, format: Format, account: Account): ChartSpec {
  const { plan } = answer;
  const shown = plan.scenarios
    .map(({ baseline, cost, weight }, index) => ({ baseline, cost: paid(cost), weight, index }))
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => one.cost - other.cost);
  const figure = (side: "before" | "after") => (at: number) =>
    account.withUnit(account.sums(shown[at]?.baseline ?? 0, shown[at]?.cost ?? 0)[side]);
  const [without, within] = ["No contracts", "This plan"];
  return {
    kind: "spread",
    title: `${capitalised(account.terms.noun)} in each scenario`,
    help: "Each stroke is one scenario. The flatter the plan’s dots lie, the less it matters which comes true.",
    height: 220,
    xTitle: "Scenarios, from best to worst",
    yTitle: account.costing.heading,
    legend: [
      { label: without, ink: "workload", look: "dot" },
      { label: within, ink: "accent", look: "dot" },
    ],
    count: shown.length,
    basis: plan,
    itemHeading: "Scenario",
    itemName: (at) => scenarioName(answer, shown[at]?.index ?? 0),
    columns: [
      { label: without, ink: "workload", value: figure("before") },
      { label: within, ink: "accent", value: figure("after") },
      { label: "Likelihood", ink: "muted", value: (at) => format.share(shown[at]?.weight ?? 0) },
    ],
    pairs: shown.map(({ baseline, cost }) => ({
      costs: [baseline, cost],
      chosen: false,
      label: "",
    })),
  };
}

export function tradeoffSpec(
  points: RiskPoint[],
  chosen: number,
  format: Format,
  account: Account,
): ChartSpec {
  const { noun } = account.terms;
  const [bad, expected] = ["Bad cases", `Expected ${noun}`];
  const figure = (key: "tailMean" | "expected") => (at: number) =>
    account.cost(points[at]?.[key] ?? 0);
  return {
    kind: "tradeoff",
    title: "What guarding costs",
    help: `Click a point to plan with that guard. From left to right, the bad cases get better and the expected ${noun} worse.`,
    height: 280,
    xTitle: "Guard against bad cases",
    yTitle: account.costing.heading,
    legend: [
      { label: bad, ink: "unmet", look: "line" },
      { label: expected, ink: "accent", look: "line" },
    ],
    count: points.length,
    basis: points,
    itemHeading: "Guard",
    itemName: (at) => `A guard of ${format.share(points[at]?.aversion ?? 0)}`,
    columns: [
      { label: bad, ink: "unmet", value: figure("tailMean") },
      { label: expected, ink: "accent", value: figure("expected") },
    ],
    pairs: points.map(({ aversion, tailMean, expected }) => ({
      costs: [tailMean, expected],
      chosen: aversion === chosen,
      label: format.share(aversion),
    })),
  };
}
