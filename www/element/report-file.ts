// The report as a page of its own, for hosts that do not let the planner print.
import { styles } from "../styles/index.ts";

const SHEET = "body { max-width: 720px; margin: 24px auto; padding: 0 12px; }";

/** The report that is rendered in `root`, with its styles and charts inside it. */
export function reportFile(root: ParentNode, title: string): string {
  const report = root.querySelector(".report");
  if (!report) throw new Error("There is no report yet, so nothing was saved.");
  const file = document.implementation.createHTMLDocument(title);
  const copy = file.importNode(report, true);
  const canvases = report.querySelectorAll("canvas");
  copy.querySelectorAll("canvas").forEach((blank, index) => {
    const src = canvases[index]?.toDataURL();
    blank.replaceWith(Object.assign(file.createElement("img"), { src, alt: blank.ariaLabel }));
  });
  // The file shows on the screen what the planner shows only on paper.
  const css = styles.map(({ cssText }) => cssText.replace("@media print", "@media all"));
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width">`;
  return `<!doctype html><html lang="en">${head}${file.head.innerHTML}
<style>${css.join("")}${SHEET}</style>
<div class="frame"><div class="page">${copy.outerHTML}</div></div></html>`;
}
