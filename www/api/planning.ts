// Plans, and the questions that a planner can ask about them.
import type {
  Ahead,
  AheadRequest,
  Backtest,
  BacktestOptions,
  CutRequest,
  CutScenarios,
  DatesAhead,
  DatesAheadRequest,
  FrontierOptions,
  ModelFormat,
  ModelPlan,
  Offer,
  Plan,
  Presets,
  Request,
  RiskFrontierOptions,
  RiskPoint,
  RollingBacktest,
  RollingOptions,
  Run,
  RunCosts,
  Signing,
  Spectrum,
  SpectrumRequest,
  VersusMean,
} from "#wasm";
import * as wasm from "#wasm";
import { checkJobOptions, type JobOptions, runJob } from "./job.ts";
import { call } from "./runtime.ts";

export type {
  Ahead,
  AheadRequest,
  AheadScenario,
  Backtest,
  BacktestOptions,
  Block,
  BriefContract,
  Capacity,
  Closing,
  Contract,
  Cost,
  CostRange,
  Costs,
  Cut,
  CutRequest,
  CutScenarios,
  DatesAhead,
  DatesAheadRequest,
  Direction,
  Engine,
  Family,
  FamilyKind,
  Fold,
  FoldSpan,
  FrontierOptions,
  Imbalance,
  Inventory,
  LeftOut,
  Levels,
  ModelFormat,
  ModelPlan,
  Offer,
  Offsetting,
  OneOrEach,
  Per,
  Periods,
  Phase,
  Plan,
  Preset,
  PresetName,
  Presets,
  Progress,
  Request,
  Risk,
  RiskFrontierOptions,
  RiskPoint,
  RollingBacktest,
  RollingOptions,
  Run,
  RunCost,
  RunCosts,
  Scenario,
  ScenarioOutcome,
  Signing,
  Solver,
  Spectrum,
  SpectrumRequest,
  Spot,
  Spread,
  Status,
  Stopped,
  Units,
  VersusMean,
  Weekday,
  WeeklyHours,
} from "#wasm";

/** The cheapest plan that can be found before the time runs out or the signal aborts. */
export function plan(request: Request, options?: JobOptions): Promise<Plan> {
  return runJob(() => wasm.plan(request), options);
}

/** The volumes with which all the Walsh contracts together equal the gap, by sequency. */
export function spectrum(request: SpectrumRequest): Promise<Spectrum> {
  return call(() => wasm.spectrum(request));
}

/** The plan that signs exactly these contracts, with the best use of stock and spot. */
export function evaluate(request: Request, contracts: readonly Signing[]): Promise<Plan> {
  return call(() => wasm.evaluate(request, signings(contracts)));
}

/** For each of these contracts, how much dearer they are without it. */
export function worth(request: Request, contracts: readonly Signing[]): Promise<number[]> {
  return call(() => wasm.worth(request, signings(contracts)));
}

/** The shape of the contract with this id, and its words. */
export function describeOffer(request: Request, id: string): Promise<Offer> {
  return call(() => wasm.describeOffer(request, id));
}

/** The best plans with at most 0, 1, … `upTo` contracts. */
export async function frontier(
  request: Request,
  settings: FrontierOptions & JobOptions,
  options?: JobOptions,
): Promise<Plan[]> {
  const [own, job] = splitOptions(settings, options);
  return runJob(() => wasm.frontier(request, own), job);
}

/** Plans on the first part of the periods, and prices those contracts on the rest. */
export async function backtest(
  request: Request,
  settings?: BacktestOptions & JobOptions,
  options?: JobOptions,
): Promise<Backtest> {
  const [own, job] = splitOptions(settings, options);
  return runJob(() => wasm.backtest(request, own), job);
}

/** Best fit, least cost, inventory, one-shots and ramp-up, priced with the same costs. */
export function compareModels(request: Request, options?: JobOptions): Promise<ModelPlan[]> {
  return runJob(() => wasm.compareModels(request), options);
}

/** Plans for the mean of the scenarios, and sets that against these contracts. */
export function versusMean(
  request: Request,
  contracts: readonly Signing[],
  options?: JobOptions,
): Promise<VersusMean> {
  return runJob(() => wasm.versusMean(request, signings(contracts)), options);
}

/** Cuts history into weeks or years, as scenarios. */
export function cutScenarios(request: CutRequest): Promise<CutScenarios> {
  return call(() => wasm.cutScenarios(request));
}

/** What these runs of periods cost, with the contracts and with none. A cut's `leftOut` will do. */
export function evaluateRuns(
  request: Request,
  contracts: readonly Signing[],
  runs: readonly Run[],
): Promise<RunCosts> {
  const bare = (run: Run): Run =>
    Object(run) === run && "firstDay" in run ? { start: run.start, end: run.end } : run;
  return call(() =>
    wasm.evaluateRuns(request, signings(contracts), Array.isArray(runs) ? runs.map(bare) : runs),
  );
}

/** Scenarios for the dates ahead, in which each day draws on like days of the history. */
export function lookAhead(request: AheadRequest): Promise<Ahead> {
  return call(() => wasm.lookAhead(request));
}

/** Sensible dates to plan for, which lie after both the history and today. */
export function datesAhead(request: DatesAheadRequest): Promise<DatesAhead> {
  return call(() => wasm.datesAhead(request));
}

/** What plans for the dates ahead saved on the parts of the history that they had not seen. */
export async function rollingBacktest(
  request: Request,
  settings?: RollingOptions & JobOptions,
  options?: JobOptions,
): Promise<RollingBacktest> {
  const [own, job] = splitOptions(settings, options);
  return runJob(() => wasm.rollingBacktest(request, own), job);
}

/** The best plan for each aversion to risk: what caution costs. */
export async function riskFrontier(
  request: Request,
  settings?: RiskFrontierOptions & JobOptions,
  options?: JobOptions,
): Promise<RiskPoint[]> {
  const [own, job] = splitOptions(settings, options);
  return runJob(() => wasm.riskFrontier(request, own), job);
}

/** Settings for each model, scaled to the request's workload. */
export function presets(request: Request): Promise<Presets> {
  return call(() => wasm.presets(request));
}

/** The model as text for any MILP solver, with its objective in the request's units. */
export function exportModel(request: Request, format: ModelFormat): Promise<string> {
  return call(() => wasm.exportModel(request, format));
}

/** Lets a plan's own contracts stand for their ids and volumes. */
function signings(contracts: readonly Signing[]): unknown {
  const isFromPlan = (each: Signing): boolean => Object(each) === each && "description" in each;
  const bare = (each: Signing): Signing =>
    isFromPlan(each) ? { id: each.id, volume: each.volume } : each;
  return Array.isArray(contracts) ? contracts.map(bare) : contracts;
}

/** `onProgress` and `signal` may come among a job's own settings, or after them. */
function splitOptions(
  settings: JobOptions | undefined,
  options?: JobOptions,
): [unknown, JobOptions] {
  const later = checkJobOptions(options);
  if (settings?.onProgress === undefined && settings?.signal === undefined)
    return [settings, later];
  const { onProgress, signal, ...own } = settings;
  return [own, { onProgress: later.onProgress ?? onProgress, signal: later.signal ?? signal }];
}
