import assert from "node:assert/strict";
import { test } from "node:test";
import { init, plan } from "../../dist/evenkeel.js";
import { EASY, endless } from "../support/requests.js";

test("a signal that has aborted already still gives a plan", async () => {
  const result = await plan(endless(), { signal: AbortSignal.abort() });
  assert.equal(result.stopped, "aborted");
  assert.ok(result.cost.total <= result.baseline);
});

test("a timer can abort, and the result is no worse than any report", async () => {
  const totals = [];
  const onProgress = ({ best }) => totals.push(best.cost.total);
  const result = await plan(endless(), { onProgress, signal: AbortSignal.timeout(200) });
  assert.equal(result.stopped, "aborted");
  assert.ok(totals.length > 0);
  assert.ok(result.cost.total <= Math.min(...totals) * (1 + 1e-9));
});

test("even a plan that is proven at once is reported", async () => {
  const reports = [];
  const result = await plan(EASY, { onProgress: (progress) => reports.push(progress) });
  assert.ok(reports[0].bound <= result.cost.total);
});

test("the request is read at the call, so it may be changed straight after", async () => {
  await init();
  const request = structuredClone(EASY);
  const planning = plan(request);
  request.workload.fill(0);
  assert.deepEqual((await planning).periods.workload, EASY.workload);
});

test("a short job ends while a long one is under way", async () => {
  const stopper = new AbortController();
  const long = plan(endless(), { signal: stopper.signal });
  assert.equal((await plan(EASY)).status, "optimal");
  stopper.abort();
  assert.equal((await long).stopped, "aborted");
});

test("an error from onProgress ends the job and reaches the caller", async () => {
  const mine = new RangeError("mine");
  const onProgress = () => {
    throw mine;
  };
  await assert.rejects(plan(endless(), { onProgress }), (error) => error === mine);
  assert.equal((await plan(EASY)).status, "optimal");
});

test("bad options are bad requests", async () => {
  for (const [options, field] of [
    [{ onprogress() {} }, "onprogress"],
    [{ onProgress: 1 }, "onProgress"],
    [{ signal: new AbortController() }, "signal"],
    [AbortSignal.abort(), "options"],
    [5, "options"],
  ]) {
    await assert.rejects(plan(EASY, options), { code: "bad-request", field });
  }
});
