// Reads a million rows through the public API, and a tenth of that to show the proportion.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ROWS = 1_000_000;
const MOST_SECONDS = 2;
/** Ten times the rows may take this many times the time and the memory. */
const MOST_GROWTH = 13;
const RUNS = 3;

const iso = (minutes) => new Date(Date.UTC(2015, 0, 1, 0, minutes)).toISOString();
const load = (row) => (8000 + 1500 * Math.sin(row / 46) + (row % 97)).toFixed(2);
const dayFirst = (time) => `${time.slice(8, 10)}.${time.slice(5, 7)}.${time.slice(0, 4)}`;

/** Each kind's header, its row, and the rows that make one period. */
const KINDS = {
  "ISO times, 2 columns": ["time,load", (row) => `${iso(5 * row).slice(0, 19)},${load(row)}`, 1],
  "day first, decimal commas": [
    "Datum;Uhrzeit;Last [MW]",
    (row) => {
      const time = iso(5 * row);
      return `${dayFirst(time)};${time.slice(11, 16)};${load(row).replace(/(\d{3})\./, ".$1,")}`;
    },
    1,
  ],
  "4 regions summed, 5 columns": [
    "region,time,demand,price,type",
    (row) => `R${row % 4},${iso(5 * Math.floor(row / 4))},${load(row)},${row % 300}.5,TRADE`,
    4,
  ],
};

/** Runs in a process of its own, since WebAssembly's memory never shrinks. */
async function measure(kind, rows) {
  const [header, spell, rowsAPeriod] = KINDS[kind];
  const lines = Array.from({ length: rows }, (_, row) => spell(row));
  const bytes = new TextEncoder().encode(`${header}\n${lines.join("\n")}\n`);
  lines.length = 0;

  let memory;
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    memory = (made.instance ?? made).exports.memory;
    return made;
  };
  const { readWorkload } = await import("../../dist/evenkeel.js");
  // This loads the reader, which is thus the last module to start.
  await readWorkload("1");
  const idle = memory.buffer.byteLength;

  const [seconds, megabytes] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    globalThis.gc();
    const start = performance.now();
    const { values } = await readWorkload(bytes);
    seconds.push((performance.now() - start) / 1000);
    megabytes.push((memory.buffer.byteLength - idle) / 1e6);
    if (values.length !== rows / rowsAPeriod) throw new Error(`${kind}: ${values.length} periods`);
  }
  return {
    fileMegabytes: bytes.length / 1e6,
    first: seconds[0],
    median: seconds.toSorted((a, b) => a - b)[Math.floor(RUNS / 2)],
    megabytes: megabytes[0],
  };
}

function measureApart(kind, rows) {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), kind, String(rows)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

function report() {
  const table = {};
  for (const kind of Object.keys(KINDS)) {
    const [tenth, whole] = [ROWS / 10, ROWS].map((rows) => measureApart(kind, rows));
    const [time, memory] = [whole.median / tenth.median, whole.megabytes / tenth.megabytes];
    // A user reads a file once, before the engine has optimised the code, so the first run counts.
    const met =
      Math.max(whole.first, whole.median) <= MOST_SECONDS && Math.max(time, memory) <= MOST_GROWTH;
    if (!met) process.exitCode = 1;
    const round = (figure) => Number(figure.toPrecision(3));
    table[kind] = {
      "file MB": round(whole.fileMegabytes),
      "first s": round(whole.first),
      "median s": round(whole.median),
      "wasm MB": round(whole.megabytes),
      "time ÷ tenth's": round(time),
      "memory ÷ tenth's": round(memory),
      goal: met ? "met" : "MISSED",
    };
  }
  console.log(`${ROWS} rows, ${RUNS} runs. Goal: ${MOST_SECONDS} s, and ratios of about 10.`);
  console.table(table);
}

const [kind, rows] = process.argv.slice(2);
if (kind) console.log(JSON.stringify(await measure(kind, Number(rows))));
else report();
