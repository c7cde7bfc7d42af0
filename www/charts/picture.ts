// A chart as a picture that stands alone: with its title, its legend and how sure its plan is.
import type { Ink, Theme } from "#wasm";
import type { Format } from "../locale/format.ts";
import type { Board } from "./board.ts";
import { viewOf } from "./plot.ts";
import type { ChartSpec, Key } from "./specs.ts";

const WIDTH = 1000;
const MARGIN = 24;
const LINE = 20;
const PIXEL_RATIO = 2;

export async function pictureOf(
  spec: ChartSpec,
  caption: string,
  board: Board,
  format: Format,
): Promise<Blob> {
  const plot = document.createElement("canvas");
  const view = {
    ...viewOf(spec, board, WIDTH - 2 * MARGIN, PIXEL_RATIO),
    height: 1.4 * spec.height,
  };
  board.draw(plot, view, format.ticks)?.free();

  const legend = spec.legend.filter(({ ink }) => !view.hidden?.includes(ink));
  // Lanes carry only numbers, so the picture lists what they stand for.
  const notes = [
    ...(spec.kind === "schedule" ? spec.columns.map(({ label }) => label) : []),
    caption,
  ];
  const plotTop = MARGIN + 2.5 * LINE;
  const height = plotTop + view.height + (notes.length + 0.5) * LINE + MARGIN;
  const size = { width: WIDTH * PIXEL_RATIO, height: height * PIXEL_RATIO };
  const canvas = Object.assign(document.createElement("canvas"), size);
  const [context, theme] = [canvas.getContext("2d"), board.theme];
  if (!context || !theme) throw new Error("This browser cannot make the picture.");

  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.fillStyle = colour(theme, "surface");
  context.fillRect(0, 0, WIDTH, height);
  context.textBaseline = "middle";
  const write = (text: string, x: number, y: number, font: string, ink: Ink): number => {
    Object.assign(context, { font: `${font} ${theme.font}`, fillStyle: colour(theme, ink) });
    context.fillText(text, x, y, WIDTH - MARGIN - x);
    return x + context.measureText(text).width;
  };
  write(spec.title, MARGIN, MARGIN + 4, "600 18px", "text");
  let x = MARGIN;
  for (const key of legend) {
    drawSwatch(context, theme, key, x, MARGIN + 1.5 * LINE);
    x = write(key.label, x + 22, MARGIN + 1.5 * LINE, "12px", "text") + 18;
  }
  context.drawImage(plot, MARGIN, plotTop, view.width, view.height);
  notes.forEach((note, row) => {
    write(note, MARGIN, plotTop + view.height + (row + 1) * LINE, "12px", "muted");
  });
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The picture is too large to save.")),
    );
  });
}

function colour(theme: Theme, ink: Ink): string {
  return `rgb(${theme.colours[ink].join()})`;
}

function drawSwatch(
  context: CanvasRenderingContext2D,
  theme: Theme,
  { ink, look }: Key,
  x: number,
  y: number,
): void {
  context.save();
  context.fillStyle = context.strokeStyle = colour(theme, ink);
  context.globalAlpha = look === "faint" ? 0.3 : 1;
  context.lineWidth = { line: 2, dashed: 1.5, ring: 1.5, dot: 1.5, area: 10, faint: 10 }[look];
  context.setLineDash(look === "dashed" ? [4, 2] : []);
  context.beginPath();
  if (look === "dot" || look === "ring") context.arc(x + 10, y, 4, 0, 2 * Math.PI);
  else {
    context.moveTo(x, y);
    context.lineTo(x + 16, y);
  }
  if (look === "dot") context.fill();
  context.stroke();
  context.restore();
}
