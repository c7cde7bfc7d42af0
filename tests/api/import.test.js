// readWorkload as JavaScript sees it. The crate's own tests cover the kinds of file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { checkFileSize, plan, readWorkload } from "../../dist/evenkeel.js";
import { DIST } from "../support/paths.js";

const FILE = "day,load [MW],price\n2025-03-13,5,40\n2025-03-14,9,60\n";

/** Runs `code` in a Node of its own, where `api` is the module, and gives what it printed. */
function runApart(code, { flags = [], env = {} }) {
  const module = JSON.stringify(pathToFileURL(join(DIST, "evenkeel.js")));
  const script = `const api = await import(${module}); ${code}`;
  const args = [...flags, "--input-type=module", "--eval", script];
  return execFileSync(process.execPath, args, {
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
}

test("a file's bytes, buffer, blob or text give one plain result that can be planned", async () => {
  const file = await readWorkload(FILE, { priceColumns: ["price"] });
  assert.deepEqual(file.values, [5, 9]);
  assert.deepEqual(file.times, ["2025-03-13T00:00:00", "2025-03-14T00:00:00"]);
  assert.deepEqual([file.unit, file.columns], ["MW", { price: [40, 60] }]);
  assert.deepEqual(JSON.parse(JSON.stringify(file)), file);

  const bytes = new TextEncoder().encode(FILE);
  const foreign = runInNewContext("Uint8Array.from(bytes).buffer", { bytes });
  const inside = new TextEncoder().encode(`xx${FILE}`).subarray(2);
  for (const form of [bytes, bytes.buffer, foreign, inside, new Blob([FILE])])
    assert.deepEqual(await readWorkload(form, { priceColumns: ["price"] }), file);

  assert.equal((await plan({ workload: file.values, times: file.times })).cost.total, 0);
  assert.equal((await readWorkload("5\n9")).times, null);
});

test("the time axis holds what the times alone do not say", async () => {
  const axisOf = async (text) => (await readWorkload(text)).timeAxis;
  assert.deepEqual(await axisOf("Month,Load\nJan 2025,5\nMar 2025,9"), { step: { months: 1 } });
  assert.deepEqual(await axisOf("Time,Load\n2025-10-26T02:00+02:00,5\n2025-10-26T02:00+01:00,9"), {
    step: { seconds: 3600 },
    offsets: [
      { from: 0, seconds: 7200 },
      { from: 1, seconds: 3600 },
    ],
  });
  assert.deepEqual(await axisOf("Week,Load\nW1,5\nW2,9"), { labels: ["W1", "W2"] });
  assert.equal(await axisOf("5\n9"), null);
});

test("a refusal carries remedies that read the file, and a preview", async () => {
  const file = "day,load\n2025-03-13,5\n2025-03-14,\n2025-03-15,9";
  const error = await readWorkload(file).catch((error) => error);
  assert.ok(error instanceof Error);
  assert.equal(error.code, "missing-values");
  assert.deepEqual(error.remedies[0], {
    label: "Fill the gap",
    options: { missing: "interpolate" },
  });
  assert.equal(error.reading.preview.rows.find((row) => row.role === "faulty").line, 3);
  assert.deepEqual((await readWorkload(file, error.remedies[0].options)).values, [5, 7, 9]);
});

test("a bad argument is named, and the module keeps working", async () => {
  for (const [args, field] of [
    [[42], "file"],
    [[FILE, "load"], "options"],
    [[FILE, { valueColum: "load" }], "valueColum"],
    [[FILE, { headerRow: Number.NaN }], "headerRow"],
    [[FILE, { filter: { day: 5 } }], "filter.day"],
  ])
    await assert.rejects(readWorkload(...args), { code: "bad-request", field });
  await assert.rejects(checkFileSize("5"), { code: "bad-request", field: "bytes" });
  assert.deepEqual((await readWorkload(FILE)).values, [5, 9]);
});

test("times stay as written, whatever the machine's zone", () => {
  const code = `const { times } = await api.readWorkload("2025-03-09T02:30:00Z,5");
    console.log(times[0]);`;
  assert.equal(runApart(code, { env: { TZ: "America/New_York" } }).trim(), "2025-03-09T02:30:00");
});

test("a file past the limit is refused within 32 MB of memory", async () => {
  await checkFileSize(200_000_000);
  await assert.rejects(checkFileSize(2 ** 40), { code: "too-large" });
  const code = `const error = await api.readWorkload(new Uint8Array(200_000_001)).catch((e) => e);
    console.log(error.code, (await api.readWorkload("5")).values[0]);`;
  assert.equal(runApart(code, { flags: ["--wasm-max-mem-pages=512"] }).trim(), "too-large 5");
});

test("too many rows or cells are refused with little more memory than the file takes", () => {
  const code = `for (const file of ["1\\n".repeat(5_000_001), \`1\${",".repeat(999)}\\n\`.repeat(50_001)])
    console.log(await api.readWorkload(file).catch((error) => error.code));`;
  assert.equal(runApart(code, { flags: ["--wasm-max-mem-pages=1280"] }), "too-large\ntoo-large\n");
});
