// Carries the stylesheet's colours to the canvases.
import { html, type TemplateResult } from "lit";
import type { Ink, Theme } from "#wasm";

export const INKS = [
  "surface",
  "text",
  "muted",
  "border",
  "accent",
  "workload",
  "spread",
  "target",
  "fit",
  "balanced",
  "outsource",
  "insource",
  "unmet",
  "idle",
  "stock",
  "spot",
] as const satisfies Ink[];

/**
 * One hidden sample of each ink. The browser resolves whatever the host wrote into a colour, and
 * a short transition on the samples tells us when any of them changes.
 */
export function inkSamples(onChange?: () => void): TemplateResult {
  return html`<div class="inks" aria-hidden="true" @transitionend=${onChange}>
    ${INKS.map((ink) => html`<i class="ink-${ink}"></i>`)}
  </div>`;
}

export function readTheme(samples: Element): Theme {
  const canvas = Object.assign(document.createElement("canvas"), { width: INKS.length, height: 1 });
  const pixels = canvas.getContext("2d", { willReadFrequently: true });
  const channels = (css: string, index: number): number[] => {
    // Privacy settings can scramble a canvas's pixels, so they are read only for exotic colours.
    const plain = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(css);
    if (plain || !pixels) return plain?.slice(1).map(Number) ?? [128, 128, 128];
    pixels.fillStyle = css;
    pixels.fillRect(index, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha] = pixels.getImageData(index, 0, 1, 1).data;
    return alpha === 0 ? [255, 255, 255] : [red, green, blue];
  };
  const colours = Array.from(samples.children, (sample, index) => [
    INKS[index],
    channels(getComputedStyle(sample).color, index),
  ]);
  const font = getComputedStyle(samples).fontFamily || "sans-serif";
  return { colours: Object.fromEntries(colours), font };
}
