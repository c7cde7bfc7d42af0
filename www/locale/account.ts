// What the plans of one request come to, as Rust words and rounds it.
import {
  type Costing,
  type CostRange,
  costOf,
  type Doubt,
  type Measure,
  type Plan,
  type Scatter,
  type Summary,
  type Sums,
  summaryOf,
  sumsOf,
  type TrackRecord,
  type Verdict,
  verdictOn,
  type Wording,
} from "#wasm";
import { callWorded } from "../api/runtime.ts";
import { costingFor } from "../state/costing.ts";
import { doubtsAbout } from "../state/doubts.ts";
import type { Answer } from "../state/solver.ts";
import type { Format } from "./format.ts";

/** The page's own words for what is measured. */
const TERMS = {
  money: {
    noun: "cost",
    before: "Cost of doing nothing",
    after: "Cost with this plan",
    saving: "Saving",
    saved: "saved",
    worse: "dearer",
  },
  imbalance: {
    noun: "imbalance",
    before: "Imbalance before",
    after: "Left by this plan",
    saving: "Removed",
    saved: "removed",
    worse: "more imbalance",
  },
  score: {
    noun: "score",
    before: "Score of doing nothing",
    after: "Score with this plan",
    saving: "Saving",
    saved: "saved",
    worse: "worse",
  },
} satisfies Record<Measure, object>;

type Terms = (typeof TERMS)[Measure];

const accounts = new WeakMap<Costing, Account>();

export function accountOf({ wording }: Format, answer: Answer): Account {
  const costing = costingFor(wording, answer);
  const account =
    accounts.get(costing) ??
    new Account(
      wording,
      costing,
      answer.request.maxContracts !== 0,
      !!answer.request.risk?.aversion,
      doubtsAbout(wording, answer, costing),
    );
  accounts.set(costing, account);
  return account;
}

export class Account {
  readonly #summaries = new WeakMap<Plan, Summary>();

  constructor(
    private readonly wording: Wording,
    readonly costing: Costing,
    private readonly maySign: boolean,
    /** Whether the bad cases count for more than their weight. */
    readonly isAverse: boolean,
    readonly doubts: Doubt[],
  ) {}

  get isMoney(): boolean {
    return this.costing.measure === "money";
  }

  /** For what the search goes by. */
  get terms(): Terms {
    return TERMS[this.costing.measure];
  }

  /** For a summary's `key` figures. */
  get keyTerms(): Terms {
    return this.isMoney ? TERMS.money : TERMS.imbalance;
  }

  summary(plan: Plan): Summary {
    const summary = this.#summaries.get(plan) ?? this.#summarise(plan);
    this.#summaries.set(plan, summary);
    return summary;
  }

  sums(before: number, after: number): Sums {
    return callWorded(this.wording, () => sumsOf(this.costing, before, after));
  }

  verdict(record: TrackRecord): Verdict {
    return callWorded(this.wording, () => verdictOn(this.costing, record));
  }

  /** One cost with its unit. Rounding error `beside` a larger cost is 0. */
  cost(cost: number, beside = 0): string {
    return this.withUnit(callWorded(this.wording, () => costOf(this.costing, cost, beside)));
  }

  withUnit(figure: string, unit = this.costing.unit): string {
    return unit ? `${figure} ${unit}` : figure;
  }

  /** For a column whose figures go without their unit. */
  heading(label: string): string {
    return this.costing.unit ? `${label}, ${this.costing.unit}` : label;
  }

  #summarise(plan: Plan): Summary {
    const { status, stopped, gap, cost, baseline, imbalance, capacity, offsetting } = plan;
    return callWorded(this.wording, () =>
      summaryOf(this.costing, {
        status,
        stopped,
        gap,
        cost,
        baseline,
        imbalance: [imbalance.baseline, imbalance.left],
        levels: capacity && [capacity.baseline, capacity.level],
        contracts: plan.contracts.length,
        families: plan.contracts.map(({ family }) => family),
        volumes: plan.contracts.map(({ volume }) => volume),
        maySign: this.maySign,
        periods: plan.periods.workload.length,
        offsettingPeriods: offsetting.periods,
        traded: offsetting.traded,
        cancelled: offsetting.cancelled,
        scatter: this.#scatterOf(plan),
      }),
    );
  }

  #scatterOf({ spread, scenarios }: Plan): Scatter | undefined {
    if (!spread || scenarios.length < 2) return undefined;
    const pair = (figure: keyof CostRange): [number, number] => [
      spread.baseline[figure],
      spread.plan[figure],
    ];
    return {
      isAverse: this.isAverse,
      tail: spread.tail,
      lowest: pair("lowest"),
      expected: pair("expected"),
      tailMean: pair("tailMean"),
      highest: pair("highest"),
    };
  }
}
