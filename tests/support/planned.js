import assert from "node:assert/strict";
import { PATIENCE_MILLISECONDS } from "./patience.js";

/** Waits until the planner in a page or frame has a finished plan and shows it, and gives that plan. */
export async function planned(frame, index = 0) {
  const planner = frame.locator("evenkeel-planner").nth(index);
  // Polled from outside, since a strict policy refuses the script that `waitForFunction` injects.
  const plan = await until(() => planner.evaluate((element) => element.plan), "a plan");
  await planner.locator("canvas").first().waitFor();
  assert.ok(plan.contracts.length > 0 && plan.saving > 0);
  return plan;
}

/** The first truthy answer to `ask`. */
export async function until(ask, what) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.fail(`Gave up waiting for ${what}.`);
}
