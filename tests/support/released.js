// Projects that the first release's page saved.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { isClose } from "./cases.js";

export const RELEASED = ["kept-and-struck", "linked-column", "weekly-scenarios"];

export function releasedProject(name) {
  const bytes = readFileSync(new URL(`../documents/${name}.evenkeel.json`, import.meta.url));
  return { bytes, saved: JSON.parse(bytes) };
}

export function assertSavedPlan(plan, saved) {
  const signings = plan.contracts.map(({ id, volume }) => ({ id, volume }));
  assert.deepEqual([signings, plan.stopped], [saved.plan.contracts, saved.plan.stopped]);
  assert.ok(isClose(plan.cost.total, saved.plan.total, 1e-9));
}
