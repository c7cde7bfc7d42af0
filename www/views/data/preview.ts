// The file's cells as they stand, marked with what was made of them.
import { html, nothing, type TemplateResult } from "lit";
import type { ColumnRole, Preview, PreviewRow, RowRole } from "#wasm";
import type { Format } from "../../locale/format.ts";

const COLUMN_ROLES: Record<ColumnRole, string> = {
  time: "Time",
  value: "Workload",
  extra: "Also read",
  label: "Label",
  unused: "Not used",
};
const ROW_ROLES: Record<RowRole, string> = {
  header: "Header",
  used: "",
  leftOut: "Left out",
  faulty: "Problem",
};

export function previewTable(
  format: Format,
  { columns, rows, rowCount, columnCount }: Preview,
): TemplateResult | typeof nothing {
  if (rows.length === 0) return nothing;
  const row = ({ line, cells, role }: PreviewRow, index: number): TemplateResult => {
    const skips = line > (rows[index - 1]?.line ?? line) + 1;
    return html`<tr class="row-${role} ${skips ? "after-skip" : ""}">
      <th scope="row">${line} <small>${ROW_ROLES[role]}</small></th>
      ${columns.map((column, at) => html`<td class="column-${column.role}">${cells[at]}</td>`)}
    </tr>`;
  };
  return html`<div class="scrolls" tabindex="0" role="group" aria-label="Preview of the file">
    <table class="preview">
      <caption>${format.exact(rows.length)} of ${format.count(rowCount, "row")}, and ${format.exact(columns.length)} of ${format.count(columnCount, "column")}</caption>
      <thead><tr>
        <th scope="col">Line</th>
        ${columns.map(({ name, role }) => html`<th scope="col" class="column-${role}"><small>${COLUMN_ROLES[role]}</small>${name}</th>`)}
      </tr></thead>
      <tbody>${rows.map(row)}</tbody>
    </table>
  </div>`;
}
