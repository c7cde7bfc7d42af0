import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { ROOT } from "../support/paths.js";
import { PATIENCE_MILLISECONDS } from "../support/patience.js";

const MEGABYTES = 96;

const SCRIPT = `
  import { exportModel, frontier, plan } from "./dist/evenkeel.js";
  import { clockTimes, hourlyLoad } from "./tests/support/series.js";

  const year = { workload: hourlyLoad(8760), times: clockTimes(8760) };
  const asks = [
    () => plan({ workload: new Float64Array(600_001) }),
    () => plan({ workload: Array(4e9) }),
    () => plan({ scenarios: Array(1001).fill({ workload: [1, 2] }) }),
    () => plan({ scenarios: Array(1000).fill({ workload: new Float64Array(500_000) }) }),
    () => plan({ ...year, families: [{ kind: "oneShot", maxPeriods: 8760 }] }),
    () => plan({ ...year, families: [{ kind: "walsh", slots: 2 ** 31 }] }),
    () => frontier(year, { upTo: 1e9 }),
    () => exportModel({ ...year, families: [{ kind: "calendar", seasons: true }] }, "lp"),
  ];
  const codes = [];
  for (const ask of asks) codes.push(await ask().then(() => "none", ({ code }) => code));
  const { status } = await plan({ workload: [1, 2] });
  console.log(JSON.stringify({ codes, status }));
`;

test(`a request past a limit is refused within ${MEGABYTES} MB, and the module goes on`, () => {
  const caps = [`--wasm-max-mem-pages=${MEGABYTES * 16}`, `--max-old-space-size=${MEGABYTES}`];
  const args = [...caps, "--input-type=module", "--eval", SCRIPT];
  const output = execFileSync(process.execPath, args, {
    cwd: ROOT,
    timeout: PATIENCE_MILLISECONDS,
  });
  assert.deepEqual(JSON.parse(output), { codes: Array(8).fill("too-large"), status: "optimal" });
});
