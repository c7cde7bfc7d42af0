// A buyer's month by the half hour, with twenty products, many scenarios and risk.
import { audit } from "../support/audit.js";
import { uncertainMonth } from "../support/series.js";
import {
  figure,
  goal,
  highsRun,
  inOwnProcess,
  medianRun,
  percent,
  planFor,
} from "./planning/measure.js";

const SECONDS = 3;
const inLots = (request) => ({
  ...request,
  families: request.families.map((family) => ({ ...family, lotSize: 5 })),
});

// HiGHS cannot solve the full size, so it checks the optimum of a smaller one.
const small = { ...uncertainMonth(8), risk: { aversion: 0.6, tail: 0.3 } };
const ours = await medianRun(() => planFor(small, 60));
audit(small, ours.result);
const highs = await highsRun(small);
goal(
  `8 scenarios: HiGHS's optimum, in ${figure(ours.ms)} ms against its ${figure(highs.ms)} ms`,
  highs.proven && Math.abs(ours.result.cost.total - highs.cost) <= 2e-6 * highs.cost,
);

const month = uncertainMonth(200);
for (const [name, request] of [
  ["any volumes", month],
  ["lots of 5", inLots(month)],
]) {
  // The gap is to a valid bound, so the plan is at least that near the optimum.
  const { ms, gap, peak } = inOwnProcess(request, SECONDS - 0.3);
  goal(
    `200 scenarios, ${name}: within ${percent(gap)} of the optimum (goal 0.1%) after ${figure(ms)} ms (goal ${SECONDS} s)`,
    gap <= 1e-3 && ms <= 1000 * SECONDS,
  );
  goal(`  ${figure(peak)} MB for the whole process (goal 300)`, peak < 300);
}
