// What the page's controls are called, for Rust to name them in its sentences.
import { READ_LABELS } from "./reading.ts";
import { SETTING_LABELS } from "./settings.ts";

/** The controls that are neither a setting nor an option of the reader, by the field that they fill. */
export const OTHER_LABELS = {
  "merge.by": "Merge by",
  by: "Scenarios from",
  extraColumns: "Columns, one a scenario",
  priceColumns: "Use a column",
  upTo: "Up to",
  share: "Plan on",
  span: "Test each",
};

export const LABELS: Record<string, string> = {
  ...SETTING_LABELS,
  ...READ_LABELS,
  ...OTHER_LABELS,
  // Without these, the reader's own `from` and `to` would name them.
  "open.from": `${SETTING_LABELS.open}`,
  "open.to": `${SETTING_LABELS.open}`,
  // In looking ahead, these stand for the history.
  "ahead.times": "Data",
  "ahead.workload": "Data",
  targetColumn: `Column for ${SETTING_LABELS.target}`,
};
