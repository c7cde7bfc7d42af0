// Checks a plan against its request from the model's definition, with none of Evenkeel's code.
import assert from "node:assert/strict";

const at = (value, index) => (Array.isArray(value) ? value[index] : value);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** What each period counts for. By the hour, the times must be evenly spaced, but for gaps. */
function lengthOf({ per, times }) {
  if (per !== "hour") return 1;
  return (Date.parse(`${times[1]}Z`) - Date.parse(`${times[0]}Z`)) / 3_600_000;
}

/** Throws unless the plan is lawful, balances in every period, and costs what it says. */
export function audit(request, plan) {
  const scenarios = request.scenarios ?? [{ workload: request.workload }];
  const weights = scenarios.map(({ weight = 1 }) => weight);
  const shares = weights.map((weight) => weight / sum(weights));
  const periods = scenarios[0].workload.length;
  const mean = sum(scenarios.map(({ workload }, s) => (shares[s] * sum(workload)) / periods));
  const target = (period) => at(plan.capacity?.level ?? request.target ?? mean, period);
  const gaps = scenarios.map(({ workload }) => workload.map((work, t) => work - target(t)));
  const largest = gaps.flat().reduce((most, gap) => Math.max(most, Math.abs(gap)), 0);
  const slack = 1e-9 * (largest + Math.abs(mean));

  const own = auditContracts(request, plan, largest, slack) + auditCapacity(request, plan);
  if (request.offsetting === false) auditOffsetting(plan);
  const delivered = Array(periods).fill(0);
  for (const { volume, shape } of plan.contracts) {
    assert.equal(shape.length, periods);
    for (let t = 0; t < periods; t++) delivered[t] += volume * shape[t];
  }
  const costs = gaps.map((gap, s) => {
    const overload = gap.map((each, t) => each - delivered[t]);
    const record = request.scenarios ? plan.scenarios[s].periods : plan.periods;
    const { costs = request.costs, spot = request.spot } = scenarios[s];
    return auditPeriods({ ...request, costs, spot }, overload, record, slack);
  });
  const expected = sum(costs.map((cost, s) => shares[s] * cost));
  const { aversion = 0, tail = 0.1 } = request.risk ?? {};
  const risk = aversion * (tailMean(costs, shares, tail) - expected);
  const { total, ...parts } = plan.cost;
  const size = sum(Object.values(parts).map(Math.abs)) + Math.abs(plan.baseline);
  assert.ok(Math.abs(own + expected + risk - total) <= 1e-9 * size, `costs ${own + expected}`);
  assert.ok(Math.abs(risk - parts.risk) <= 1e-9 * size, `risk ${risk}`);
  assert.ok(Math.abs(sum(Object.values(parts)) - total) <= 1e-12 * size, "the parts add up");
  assert.ok(plan.bound <= total, "the bound is below the cost");
}

/** The conditional value at risk, as the least over all thresholds. */
function tailMean(costs, shares, tail) {
  const excess = (over) => sum(costs.map((cost, s) => shares[s] * Math.max(cost - over, 0)));
  return Math.min(...costs.map((threshold) => threshold + excess(threshold) / tail));
}

function auditCapacity(request, { capacity, periods }) {
  assert.equal(capacity === undefined, request.capacity === undefined);
  if (!capacity) return 0;
  const { min = 0, max = Infinity, cost = 0, lotSize } = request.capacity;
  const { level } = capacity;
  assert.ok(level >= min && level <= max && periods.target.every((each) => each === level));
  assert.ok(!lotSize || Math.abs(level / lotSize - Math.round(level / lotSize)) < 1e-9);
  return cost * level * periods.target.length * lengthOf(request);
}

function auditOffsetting({ contracts, periods }) {
  const goes = (t, sign) => contracts.some((it) => !it.kept && sign * it.volume * it.shape[t] > 0);
  assert.ok(!periods.target.some((_, t) => goes(t, 1) && goes(t, -1)), "no period goes both ways");
}

function auditContracts(request, { contracts }, largestGap, slack) {
  const families = request.families ?? [{ kind: "walsh" }];
  assert.equal(new Set(contracts.map(({ id }) => id)).size, contracts.length);
  assert.ok(contracts.length <= (request.maxContracts ?? Infinity));
  const cost = ({ id, family, volume, shape, sequency, description }) => {
    const terms = families[family];
    const { minVolume = 0, maxVolume = Math.max(minVolume, 4 * largestGap), lotSize } = terms;
    const size = Math.abs(volume);
    assert.ok(size > 0 && size >= minVolume - slack && size <= maxVolume + slack, id);
    assert.notEqual(terms.direction, volume > 0 ? "insource" : "outsource");
    assert.ok(!lotSize || Math.abs(size / lotSize - Math.round(size / lotSize)) < 1e-9, id);
    const siblings = contracts.filter((other) => other.family === family);
    assert.ok(siblings.length <= (terms.maxContracts ?? Infinity));
    assert.ok(!request.exclude?.includes(id));
    assert.match(description, volume > 0 ? /^Outsource [\d.]+ / : /^Insource [\d.]+ /);
    const price = (volume > 0 ? terms.outsourcePrice : terms.insourcePrice) ?? 0;
    return at(terms.fixedCost ?? 0, sequency) + price * volume * sum(shape) * lengthOf(request);
  };
  return sum(contracts.map(cost));
}

function auditPeriods(request, overload, record, slack) {
  const { costs, inventory, spot } = request;
  const { backlog = 0, backlogCost = 0 } = inventory ?? {};
  const length = lengthOf(request);
  const { capacity = 0, holdingCost = 0, opening = 0, closing = opening } = inventory ?? {};
  if (closing !== "free") assert.ok(Math.abs(record.inventory.at(-1) - closing) <= slack);
  const cost = (left, t) => {
    const [idle, unmet, stock] = [record.idle[t], record.unmet[t], record.inventory[t]];
    const [bought, sold] = [record.bought[t], record.sold[t]];
    const rise = (stock - (record.inventory[t - 1] ?? opening)) / length;
    assert.ok(Math.min(idle, unmet, stock + backlog, bought, sold) >= 0 && stock <= capacity);
    assert.ok(bought <= at(spot?.buyLimit ?? Infinity, t));
    assert.ok(sold <= at(spot?.sellLimit ?? Infinity, t));
    assert.ok(Math.abs(left + rise - bought + sold - unmet + idle) <= slack, "a period balances");
    const traded = bought * at(spot?.buyPrice ?? 0, t) - sold * at(spot?.sellPrice ?? 0, t);
    const imbalance = idle * at(costs?.idle ?? 1, t) + unmet * at(costs?.unmet ?? 1, t);
    const stocked = stock > 0 ? holdingCost * stock : -backlogCost * stock;
    return (imbalance + stocked + traded) * length;
  };
  return sum(overload.map(cost));
}
