import assert from "node:assert/strict";
import { test } from "node:test";
import { plan } from "../../dist/evenkeel.js";
import { audit } from "../support/audit.js";
import { isClose, solvedCases, tradeCases } from "../support/cases.js";
import { NEEDS_CORPUS } from "../support/paths.js";
import { UNHURRIED } from "../support/patience.js";

async function proves({ name, request, cost }, engine) {
  const result = await plan({ ...request, solver: { engine, ...UNHURRIED } });
  audit(request, result);
  assert.equal(result.status, "optimal", name);
  assert.ok(isClose(result.cost.total, cost), `${name}: ${result.cost.total}, not ${cost}`);
  assert.ok(result.bound <= cost * (1 + 1e-8), name);
  assert.ok(!result.notices.some(({ code }) => code === "engine-changed"), name);
}

const cases = [...solvedCases("optima"), ...solvedCases("large"), ...tradeCases()];
const proven = cases.filter((each) => each.proven);

test("every case that HiGHS proved is proven at the same cost", NEEDS_CORPUS, async () => {
  assert.ok(proven.length > 0);
  for (const each of proven) await proves(each, "auto");
});

test("microlp proves the 16-period ones without one-shots too", NEEDS_CORPUS, async () => {
  const small = proven.filter(({ name }) => name.includes("-16-") && !/Shot/.test(name));
  assert.ok(small.length > 0);
  for (const each of small) await proves(each, "microlp");
});
