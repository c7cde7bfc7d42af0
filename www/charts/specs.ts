// What each chart is called, and the values that its cursor and its table give.
import type { ChartKind, Ink, Pair, Plan } from "#wasm";
import type { Account } from "../locale/account.ts";
import type { Format } from "../locale/format.ts";
import { actionFor, periodName } from "../locale/words.ts";
import type { Answer } from "../state/solver.ts";
import { isCut } from "../state/work.ts";
import { type Board, signedAt } from "./board.ts";

export interface Key {
  label: string;
  ink: Ink;
  look: "line" | "dashed" | "area" | "faint" | "dot" | "ring";
}

export interface Column {
  label: string;
  /** The cursor shows only the columns that have an ink. */
  ink?: Ink;
  value(item: number): string;
}

export interface ChartSpec {
  kind: ChartKind;
  title: string;
  help: string;
  height: number;
  xTitle: string;
  yTitle: string;
  legend: Key[];
  /** Whether a click on the legend hides a series. */
  hideable?: boolean;
  /** How many periods or bars there are, what they are called, and each one's name. */
  count: number;
  /** The values change only when this object does. */
  basis: object;
  itemHeading: string;
  itemName(item: number): string;
  columns: Column[];
  /** What a chart of risk draws. */
  pairs?: Pair[];
}

type Shown = Pick<Board, "spans" | "delivered" | "needsClock">;

const DIRECTIONS: Key[] = [
  { label: "Outsource: a partner takes work", ink: "outsource", look: "area" },
  { label: "Insource: you take theirs", ink: "insource", look: "area" },
];

function overTime({ work, request, plan }: Answer, format: Format, board: Shown) {
  const times = request.times ?? undefined;
  const count = plan.periods.workload.length;
  const { start, end } = board.spans.time ?? { start: 0, end: count };
  const [first, last] = [times?.[start], times?.[end - 1]];
  const { from } = work.futures;
  const dated = isCut(from) ? `Any ${from}, dated as ` : "";
  const { read } = work.data.file ?? {};
  const header = read?.reading.headerRow ? read.valueColumn.slice(0, 40) : undefined;
  return {
    count,
    xTitle: first && last ? dated + format.dates(first, last) : "Period",
    yTitle: (request.unit && plan.units.volume) || header || "Workload",
    basis: plan,
    itemHeading: "Period",
    itemName: (period: number) => periodName(format, period, times, !board.needsClock),
  };
}

type Series = Key & { values: number[] };

function ofSeries(series: Series[], format: Format): Pick<ChartSpec, "legend" | "columns"> {
  const column = ({ label, ink, values }: Series): Column => ({
    label,
    ink,
    value: (period) => format.amount(values[period] ?? 0),
  });
  return { legend: series, columns: series.map(column) };
}

export function profileSpec(answer: Answer, format: Format, board: Shown): ChartSpec {
  const { periods, scenarios, capacity } = answer.plan;
  const target = capacity ? "Own capacity" : "Target";
  const several = scenarios.length > 1;
  const { legend, columns } = ofSeries(
    [
      {
        label: several ? "Mean workload" : "Workload",
        ink: "workload",
        look: "line",
        values: periods.workload,
      },
      { label: target, ink: "target", look: "dashed", values: periods.target },
      { label: "Contracts’ fit", ink: "fit", look: "line", values: periods.fit },
      { label: "Balanced load", ink: "balanced", look: "line", values: periods.balanced },
    ],
    format,
  );
  if (several) {
    const across = (period: number): number[] =>
      scenarios.map((one) => one.periods.workload[period] ?? 0);
    const value = (period: number): string =>
      `${format.amount(Math.min(...across(period)))} to ${format.amount(Math.max(...across(period)))}`;
    legend.push({ label: "Scenarios’ spread", ink: "spread", look: "faint" });
    columns.push({ label: "Scenarios’ spread", ink: "spread", value });
  }
  return {
    ...overTime(answer, format, board),
    kind: "profile",
    title: "Profile",
    help: `The fit is ${capacity ? "your own capacity" : "the target"} plus the contracts. The closer it follows the workload, the flatter your balanced load.`,
    height: 280,
    hideable: true,
    legend,
    columns,
  };
}

export function scheduleSpec(answer: Answer, format: Format, board: Shown): ChartSpec {
  const { contracts } = answer.plan;
  return {
    ...overTime(answer, format, board),
    kind: "schedule",
    title: "Schedule",
    help: "When each contract is on, numbered as in the list. Over a long stretch, a paler bar is on for less of the time.",
    height: 48 + Math.min(22 * contracts.length, 440),
    yTitle: "",
    legend: DIRECTIONS,
    columns: contracts.map((contract, index) => ({
      label: `${index + 1}. ${contract.description}`,
      ink: contract.volume < 0 ? "insource" : "outsource",
      value: (period) => format.amount(board.delivered(index, period)),
    })),
  };
}

export function imbalanceSpec(answer: Answer, format: Format, board: Shown): ChartSpec {
  const { unmet, idle, bought, sold } = answer.plan.periods;
  const left: Series[] = [
    { label: "Unmet work", ink: "unmet", look: "area", values: unmet },
    { label: "Idle capacity", ink: "idle", look: "area", values: idle },
  ];
  const traded: Series[] = [
    { label: "Bought on the spot", ink: "spot", look: "area", values: bought },
    { label: "Sold on the spot", ink: "spot", look: "area", values: sold },
  ];
  const { capacity, scenarios } = answer.request;
  const spot = answer.request.spot ?? scenarios?.some((scenario) => scenario.spot);
  return {
    ...overTime(answer, format, board),
    kind: "imbalance",
    title: "Left unmet or idle",
    help: "What the plan does not level: unmet work above the line, idle capacity below it.",
    height: 190,
    hideable: true,
    columns: ofSeries(spot ? [...left, ...traded] : left, format).columns,
    legend: [
      ...left,
      ...(spot ? [{ label: "Spot market", ink: "spot", look: "area" } as const] : []),
      // It is drawn at the plan's level of capacity, which doing nothing would not choose.
      {
        label: capacity ? "Without the contracts" : "Before the plan",
        ink: "workload",
        look: "faint",
      },
    ],
  };
}

export function stockSpec(answer: Answer, format: Format, board: Shown): ChartSpec {
  const { request, plan } = answer;
  const part = (label: string, ink: Ink, sign: number): Column => ({
    label,
    ink,
    value: (period) => format.amount(Math.max(0, sign * (plan.periods.inventory[period] ?? 0))),
  });
  const axes = overTime(answer, format, board);
  const stock: ChartSpec = {
    ...axes,
    yTitle: request.unit || request.per === "hour" ? plan.units.amount : axes.yTitle,
    kind: "stock",
    title: "Stock",
    help: "Work done early and held, at the end of each period.",
    height: 160,
    legend: [],
    columns: [part("Stock", "stock", 1)],
  };
  if (!request.inventory?.backlog) return stock;
  const mean =
    plan.scenarios.length > 1 ? " It is the scenarios’ mean, in which the two cancel." : "";
  return {
    ...stock,
    title: "Stock and late work",
    help: `At the end of each period: work done early above the line, work that is late below it.${mean}`,
    legend: [
      { label: "Stock", ink: "stock", look: "faint" },
      { label: "Late work", ink: "unmet", look: "faint" },
    ],
    columns: [...stock.columns, part("Late work", "unmet", -1)],
  };
}

export function spectrumSpec(answer: Answer, format: Format): ChartSpec {
  const { volumes = [], slotPeriods = 1 } = answer.spectrum ?? {};
  const means =
    slotPeriods > 1
      ? ` The workload is first averaged over slots of ${format.count(slotPeriods, "period")}.`
      : "";
  const volume = (bar: number): string => {
    const value = volumes[bar] ?? 0;
    return value === 0 ? "None" : actionFor(format, value, answer.plan);
  };
  const signed = (bar: number): string => {
    const index = signedAt(answer, bar);
    return index === undefined
      ? "No"
      : `${format.volume(Math.abs(answer.plan.contracts[index]?.volume ?? 0))}, as contract ${index + 1}`;
  };
  return {
    kind: "spectrum",
    title: "Contract spectrum",
    help: `The workload split into on-and-off rhythms, from slow to fast. A tall bar is a rhythm that matters.${means}`,
    height: 210,
    xTitle: "Sequency: how often the rhythm switches",
    yTitle: answer.request.unit ? `Volume, ${answer.plan.units.volume}` : "Volume",
    legend: [
      { label: "Outsource", ink: "outsource", look: "area" },
      { label: "Insource", ink: "insource", look: "area" },
      ...(answer.walshFamily === undefined
        ? []
        : [{ label: "Volume signed", ink: "text", look: "dot" } as const]),
    ],
    count: volumes.length,
    basis: answer.plan,
    itemHeading: "Sequency",
    itemName: (bar) => `Sequency ${format.exact(bar)}`,
    columns: [
      { label: "Volume", ink: "muted", value: volume },
      { label: "Signed", ink: "muted", value: signed },
    ],
  };
}

export function frontierSpec(plans: Plan[], format: Format, account: Account): ChartSpec {
  const of = (figure: "after" | "saving") => (count: number) =>
    plans[count] ? account.withUnit(account.summary(plans[count]).sought[figure]) : "";
  const { heading } = account.costing;
  const [noun = heading] = heading.split(",");
  return {
    kind: "frontier",
    title: `${noun} by number of contracts`,
    help: `Click a point to use that plan. ${account.isAverse ? "The line may rise where a contract guards against bad cases." : "Where the line flattens, another contract adds little."}`,
    height: 300,
    xTitle: "Contracts, at most",
    yTitle: heading,
    legend: [
      { label: "Proven best", ink: "accent", look: "dot" },
      { label: "Best found", ink: "accent", look: "ring" },
    ],
    count: plans.length,
    basis: plans,
    itemHeading: "Limit",
    itemName: (count) => `At most ${format.count(count, "contract")}`,
    columns: [
      { label: noun, ink: "accent", value: of("after") },
      { label: account.terms.saving, ink: "muted", value: of("saving") },
    ],
  };
}
