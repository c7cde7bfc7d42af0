// The charts of the printed report.
import { viewOf } from "../../charts/plot.ts";
import {
  type ChartSpec,
  imbalanceSpec,
  profileSpec,
  scheduleSpec,
  stockSpec,
} from "../../charts/specs.ts";
import { readTheme } from "../../charts/theme.ts";
import type { Answer } from "../../state/solver.ts";
import type { Page } from "../page.ts";

/** In CSS pixels: the text width of A4 and of Letter. */
const WIDTH = 680;
const PIXEL_RATIO = 3;

export function reportCharts({ format, board }: Page, answer: Answer): ChartSpec[] {
  const whole = { spans: {}, delivered: board.delivered.bind(board), needsClock: board.needsClock };
  const { contracts } = answer.plan;
  return [
    { ...profileSpec(answer, format, whole), height: 230 },
    ...(contracts.length > 0
      ? [
          {
            ...scheduleSpec(answer, format, whole),
            height: 46 + Math.min(16 * contracts.length, 180),
          },
        ]
      : []),
    { ...imbalanceSpec(answer, format, whole), height: 160 },
    ...(answer.request.inventory ? [{ ...stockSpec(answer, format, whole), height: 125 }] : []),
  ];
}

/** Draws the report's charts at once, since the browser does not wait before it prints. */
export function drawReport(page: Page, answer: Answer, root: ParentNode): void {
  const samples = root.querySelector(".report .inks");
  if (!samples) return;
  const { board, format } = page;
  const theme = readTheme(samples);
  board.pointAtContract(undefined);
  const canvases = root.querySelectorAll<HTMLCanvasElement>(".report canvas");
  reportCharts(page, answer).forEach((spec, index) => {
    const view = { ...viewOf(spec, board, WIDTH, PIXEL_RATIO), span: undefined, hidden: [] };
    const canvas = canvases[index];
    if (canvas) board.draw(canvas, view, format.ticks, theme)?.free();
  });
}
