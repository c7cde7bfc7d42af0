// How quickly the built page answers a slider, and how smoothly it zooms a year of 5-minute data.
import {
  box,
  canvas,
  chooseFile,
  eveningPeakCsv,
  LAPTOP,
  planOf,
  set,
  unfold,
} from "../page/planner.js";
import { launch } from "../support/browsers.js";
import { SINGLE_FILE_URL } from "../support/paths.js";

const SLIDER_GOAL = 100;
/** Smooth: a zoom step takes at most this many of the screen's frames. */
const FRAMES_GOAL = 2;

const quantile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.floor(share * (values.length - 1))];
const spread = (values) => ({
  median: +quantile(values, 0.5).toFixed(1),
  "95%": +quantile(values, 0.95).toFixed(1),
  worst: +quantile(values, 1).toFixed(1),
});

/** From each input event to the frame after a plan for it was drawn, and to the end of its search. */
function slide(slider, values) {
  return slider.evaluate(async (slider, values) => {
    const root = slider.getRootNode();
    const profile = root.querySelector("canvas").getContext("2d");
    const [drawn, finished] = [[], []];
    for (const value of values) {
      const began = performance.now();
      const ended = new Promise((resolve) =>
        root.host.addEventListener("evenkeel-plan", () => resolve(performance.now()), {
          once: true,
        }),
      );
      await new Promise((resolve) => {
        profile.stroke = function () {
          delete this.stroke;
          this.stroke();
          requestAnimationFrame(() => setTimeout(resolve));
        };
        slider.value = value;
        slider.dispatchEvent(new Event("input"));
      });
      drawn.push(performance.now() - began);
      finished.push((await ended) - began);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    return { drawn, finished };
  }, values);
}

/** The time between frames while each frame does one of `keys`, or nothing. */
function frames(chart, keys) {
  return chart.evaluate(async (chart, keys) => {
    const nextFrame = () =>
      new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
    const times = [];
    let last = await nextFrame();
    for (const key of keys) {
      chart.dispatchEvent(new KeyboardEvent("keydown", { key }));
      const now = await nextFrame();
      times.push(now - last);
      last = now;
    }
    return times;
  }, keys);
}

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: LAPTOP });
  page.setDefaultTimeout(120_000);
  await page.goto(SINGLE_FILE_URL);
  await planOf(page);
  const counts = Array(3).fill([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]).flat();
  const { drawn, finished } = await slide(
    page.getByRole("slider", { name: "Number of contracts" }),
    counts,
  );

  await unfold(page, "Unit and search");
  await set(page, "Time limit", "2");
  await set(page, "Most contracts", "6");
  await chooseFile(page, "year.csv", eveningPeakCsv({ days: 365, minutes: 5 }));
  await page
    .locator(".worth", { hasText: "Worth" })
    .and(page.locator(".screen:not(.stale) *"))
    .first()
    .waitFor();
  await box(page, "Most contracts").blur();
  await page.waitForTimeout(3000);
  const profile = canvas(page, "Profile");
  const idle = await frames(profile, Array(30).fill("Shift"));
  const zoom = await frames(
    profile,
    Array(4)
      .fill([...Array(8).fill("+"), ...Array(8).fill("-")])
      .flat(),
  );
  const cursor = await frames(profile, Array(60).fill("ArrowRight"));

  console.log(
    `Milliseconds, in Chromium ${browser.version()} at ${LAPTOP.width} by ${LAPTOP.height}`,
  );
  console.table({
    "32 periods: slider to drawn charts": spread(drawn),
    "32 periods: slider to the search's end": spread(finished),
    "A year of 5 minutes: an idle frame": spread(idle),
    "A year of 5 minutes: a frame that zooms": spread(zoom),
    "A year of 5 minutes: a frame that moves the cursor": spread(cursor),
  });
  const ratios = {
    [`Slider, 95% of moves, against ${SLIDER_GOAL} ms`]: [quantile(drawn, 0.95) / SLIDER_GOAL, 1],
    "Zoom, median, against an idle frame": [quantile(zoom, 0.5) / quantile(idle, 0.5), FRAMES_GOAL],
  };
  for (const [name, [ratio, goal]] of Object.entries(ratios)) {
    console.log(
      `${name}: ${ratio.toFixed(2)} (goal: at most ${goal})${ratio > goal ? " MISSED" : ""}`,
    );
    if (ratio > goal) process.exitCode = 1;
  }
} finally {
  await browser.close();
}
