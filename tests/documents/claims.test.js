// A proof holds only for the request that it was made for.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import * as api from "../../dist/evenkeel.js";

const workload = [93, 31, 88, 47, 120, 15, 64, 72];
const one = { workload, maxContracts: 1, solver: { timeLimit: 600 } };
const ten = { ...one, maxContracts: 10 };
const proven = await api.plan(one);

async function claims(request, plan) {
  const lines = await api.assumptions(request, plan);
  const workbook = unzipSync(await api.exportWorkbook(request, plan));
  const opened = await api.openProject(await api.saveProject({ request, plan }));
  return {
    assumptions: lines.some(({ value }) => value.startsWith("Proven")),
    workbook: strFromU8(workbook["xl/sharedStrings.xml"]).includes("Proven"),
    project: opened.plan.status === "optimal",
  };
}

const everywhere = (isProven) => ({ assumptions: isProven, workbook: isProven, project: isProven });

test("a proof goes with its own request, also by way of JSON", async () => {
  assert.deepEqual(await claims(one, JSON.parse(JSON.stringify(proven))), everywhere(true));
});

test("a proof for one contract is not a proof for ten", async () => {
  assert.deepEqual(await claims(ten, proven), everywhere(false));
  const { plan } = await api.openProject(await api.saveProject({ request: ten, plan: proven }));
  assert.equal(plan.cost.total, proven.cost.total);
  assert.ok(plan.bound <= (await api.plan(ten)).cost.total);
  assert.deepEqual(
    plan.notices.map(({ code }) => code),
    ["proof-dropped"],
  );
});

test("a plan that an earlier release gave keeps its proof, unless a short search beats it", async () => {
  const { madeFor, ...stored } = proven;
  assert.equal(typeof madeFor, "string");
  assert.deepEqual(await claims(one, stored), everywhere(true));
  assert.deepEqual(await claims(ten, stored), everywhere(false));
});
