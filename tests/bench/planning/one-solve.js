// Plans the request on standard input, and prints the time to a first plan and the memory used.
import { readFileSync } from "node:fs";
import { init, plan } from "../../../dist/evenkeel.js";

const request = JSON.parse(readFileSync(0, "utf8"));
const megabytes = () => process.memoryUsage.rss() / 2 ** 20;
await init();
globalThis.gc();
const idle = megabytes();
const samples = [];
const sampler = setInterval(() => samples.push(megabytes()), 250);

const began = performance.now();
let firstPlanMs;
const onProgress = ({ best }) => {
  if (best.contracts.length > 0) firstPlanMs ??= performance.now() - began;
};
const { cost, gap } = await plan(request, { onProgress });
const ms = performance.now() - began;
clearInterval(sampler);
const peak = Math.max(process.resourceUsage().maxRSS / 2 ** 10, ...samples);
console.log(JSON.stringify({ firstPlanMs, ms, cost: cost.total, gap, idle, peak, samples }));
