// Memory over a minute's search on 256 periods, and over a thousand solves.
import { plan } from "../../dist/evenkeel.js";
import { hourlyLoad } from "../support/series.js";
import { figure, goal, inOwnProcess } from "./planning/measure.js";

const terms = { fixedCost: 400, minVolume: 20 };
const families = [{ kind: "walsh", ...terms }];
const { peak, samples } = inOwnProcess({ workload: hourlyLoad(256), families }, 60);
const early = Math.max(...samples.slice(0, samples.length / 4));
goal(`256 periods for a minute: ${figure(peak)} MB for the whole process (goal 200)`, peak < 200);
goal(`${figure(peak / early)}× the peak of the first 15 s (goal 1.1×)`, peak <= 1.1 * early);

async function afterSolves(count) {
  for (let seed = 0; seed < count; seed++) {
    await plan({ workload: hourlyLoad(32, seed), maxContracts: 4, families });
  }
  globalThis.gc();
  return process.memoryUsage.rss() / 2 ** 20;
}
const [warm, later] = [await afterSolves(1000), await afterSolves(1000)];
goal(`a thousand more solves: ${figure(warm)} MB, then ${figure(later)} MB`, later <= 1.1 * warm);
