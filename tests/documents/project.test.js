import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isProject, openProject, plan, saveProject } from "../../dist/evenkeel.js";
import { assertSavedPlan, RELEASED, releasedProject } from "../support/released.js";
import { EASY } from "../support/requests.js";

const source = { name: "lörry.csv", bytes: Uint8Array.of(0, 255, 10), options: { sheet: "A" } };
const project = { name: "Depot", request: EASY, plan: await plan(EASY), source, page: { a: null } };
const text = await saveProject(project);

function edited(edit) {
  const document = JSON.parse(text);
  edit(document);
  return JSON.stringify(document);
}

const codes = ({ notices }) => notices.map(({ code }) => code);

test("a project opens as it was saved, proof and all, even once it is reformatted", async () => {
  const reformatted = Buffer.from(`\ufeff${JSON.stringify(JSON.parse(text), null, 2)}`);
  for (const file of [text, reformatted]) {
    assert.deepEqual(await openProject(file), { ...project, notices: [] });
  }
  assert.equal(await saveProject(await openProject(text)), text);
});

test("a file of format version 1 opens whole", async () => {
  const opened = await openProject(
    readFileSync(new URL("version-1.evenkeel.json", import.meta.url)),
  );
  const saved = JSON.parse(readFileSync(new URL("version-1.evenkeel.json", import.meta.url)));
  assert.deepEqual(opened.notices, []);
  assert.deepEqual(
    [opened.name, opened.request, opened.page],
    [saved.name, saved.request, saved.page],
  );
  assert.deepEqual(opened.source.options, saved.source.options);
  assert.match(Buffer.from(opened.source.bytes).toString(), /^Start;Load/);
  assert.equal(opened.plan.status, "optimal");
  assert.deepEqual(
    opened.plan.contracts.map(({ id, volume }) => ({ id, volume })),
    saved.plan.contracts,
  );
});

for (const name of RELEASED) {
  test(`${name}, as the first release's page saved it, opens whole`, async () => {
    const { bytes, saved } = releasedProject(name);
    const opened = await openProject(bytes);
    assert.deepEqual(
      [opened.name, opened.request, opened.page, opened.notices],
      [saved.name, saved.request, saved.page, []],
    );
    const base64 = opened.source && Buffer.from(opened.source.bytes).toString("base64");
    assert.equal(base64, saved.source?.base64);
    assertSavedPlan(opened.plan, saved);
  });
}

test("settings that cannot be planned are saved all the same", async () => {
  const request = { workload: [1, 2], families: [{ kind: "walsh", minVolume: 5, maxVolume: 1 }] };
  const opened = await openProject(await saveProject({ request }));
  assert.deepEqual(opened, { name: "", request, notices: [] });
});

test("an edited file keeps its contracts but loses its proof", async () => {
  const opened = await openProject(edited((it) => it.request.maxContracts++));
  assert.deepEqual(codes(opened), ["project-edited"]);
  assert.deepEqual([opened.plan.status, opened.plan.cost], ["feasible", project.plan.cost]);
  assert.ok(opened.plan.bound <= (await plan(opened.request)).cost.total);
});

test("a saved cost is never believed", async () => {
  const cheap = { ...project.plan, cost: { ...project.plan.cost, total: 0.5 } };
  const opened = await openProject(await saveProject({ ...project, plan: cheap }));
  assert.deepEqual(codes(opened), ["plan-repriced"]);
  assert.deepEqual([opened.plan.status, opened.plan.cost], ["feasible", project.plan.cost]);
});

test("a plan that does not fit is left out, and the rest opens", async () => {
  const request = { ...EASY, families: [{ kind: "oneShot" }] };
  const opened = await openProject(await saveProject({ ...project, request }));
  assert.deepEqual(
    [codes(opened), opened.plan, opened.request],
    [["plan-left-out"], undefined, request],
  );
});

test("a damaged, newer or foreign file says which it is", async () => {
  for (const [file, message] of [
    [text.slice(0, 200), /damaged: it is cut short/],
    [text.replace("[", "?"), /damaged: it is garbled at line 1/],
    [edited((it) => it.request.workload.push("x")), /damaged: request\.workload\[8\]/],
    [edited((it) => Object.assign(it.source, { base64: "!" })), /damaged: source\.base64/],
    [edited((it) => Object.assign(it, { version: 1000, more: 1 })), /newer Evenkeel/],
    ['{"name": "other"}', /not an Evenkeel project/],
  ]) {
    assert.equal(await isProject(file), true);
    await assert.rejects(openProject(file), { code: "unreadable-file", message });
  }
  for (const table of ["Time,Load\n1,2", "{Depot},Load", ""]) {
    assert.equal(await isProject(table), false);
  }
  await assert.rejects(openProject(`{"a":[${"{},".repeat(300_000)}0]}`), { code: "too-large" });
});

test("whichever character is changed, no wrong plan is shown as proven", async () => {
  for (let at = 0; at < text.length; at++) {
    for (const mark of ["7", "-", '"', ""]) {
      const file = text.slice(0, at) + mark + text.slice(at + 1);
      const opened = await openProject(file).catch((error) => {
        assert.equal(error.code, "unreadable-file", file);
      });
      if (opened?.notices.length === 0) assert.deepEqual(opened, { ...project, notices: [] });
      else assert.notEqual(opened?.plan?.status, "optimal", file);
    }
  }
});
