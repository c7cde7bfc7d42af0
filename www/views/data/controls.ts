// A control beside each of the reader's guesses, and the ways to shape the series.
import { html, nothing, type TemplateResult } from "lit";
import type { MergeBy, MergeInto, Reading, ReadOptions } from "#wasm";
import {
  type Choice,
  checkboxes,
  field,
  type Labelled,
  selectField,
} from "../../controls/inputs.ts";
import { typed } from "../../controls/typed.ts";
import { OTHER_LABELS } from "../../locale/labels.ts";
import { READ_LABELS } from "../../locale/reading.ts";
import { defaults } from "../../state/defaults.ts";

/** The options that were given, what the reader made of them, and how to ask again. */
export interface ReadState {
  options: ReadOptions;
  reading: Reading;
  /** The options that the remedies for a refusal would set. */
  inQuestion: string[];
  /** How to merge periods, where the unit or the planner has told. */
  suitedMerge: MergeBy | undefined;
  /** Whether nobody chose the way of merging. */
  mergeFollows: boolean;
  reread(changes: ReadOptions, mergeFollows?: boolean): void;
}

const SEPARATORS: Choice<string>[] = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Vertical bar"],
  [" ", "Spaces"],
];
const ENCODINGS: Choice<string>[] = [
  ["utf-8", "UTF-8"],
  ["utf-16le", "UTF-16, little-endian"],
  ["utf-16be", "UTF-16, big-endian"],
  ["windows-1252", "Western (Windows-1252)"],
  ["windows-1250", "Central European (Windows-1250)"],
  ["windows-1251", "Cyrillic (Windows-1251)"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["gbk", "Chinese (GBK)"],
];

const about = (key: keyof typeof READ_LABELS): Labelled => ({
  id: `read-${key}`,
  label: READ_LABELS[key],
});
const asIs = (names: string[]): Choice<string>[] => names.map((name) => [name, name]);

type Guess =
  | "sheet"
  | "encoding"
  | "separator"
  | "layout"
  | "decimalMark"
  | "dateOrder"
  | "stamps"
  | "valueColumn";

/** Shows the value in use, and nothing where the option does not apply to this file. */
function guess<K extends Guess>(
  { options, reading, inQuestion, reread }: ReadState,
  key: K,
  choices: Choice<string>[],
): TemplateResult | typeof nothing {
  const used = options[key] ?? reading[key] ?? undefined;
  const value = key === "encoding" ? used?.toLowerCase() : used;
  const isOpen = inQuestion.includes(key) || (key === "valueColumn" && choices.length > 0);
  if (value === undefined && !isOpen) return nothing;
  const all: Choice<string | undefined>[] = choices.some(([one]) => one === value)
    ? choices
    : [[value, used ?? "Choose…"], ...choices];
  return selectField(about(key), value, all, (chosen) => reread({ [key]: chosen }));
}

export function seriesControls(state: ReadState): TemplateResult {
  const { options, reading, reread } = state;
  const keepOnly = (column: string, label: string | undefined): void => {
    const { [column]: _before, ...others } = options.filter ?? {};
    reread({ filter: label === undefined ? others : { ...others, [column]: label } });
  };
  return html`
    ${guess(state, "sheet", asIs(reading.sheets))}
    ${guess(state, "valueColumn", asIs(reading.numericColumns))}
    ${reading.labels.map(({ column, values }, index) =>
      selectField<string | undefined>(
        { id: `read-label-${index}`, label: `${READ_LABELS.filter} ${column}` },
        options.filter?.[column],
        [[undefined, "All"], ...asIs(values)],
        (label) => keepOnly(column, label),
      ),
    )}
    ${reading.firstTime || options.from || options.to || options.merge ? shaping(state) : nothing}`;
}

function shaping({
  options,
  reading,
  suitedMerge,
  mergeFollows,
  reread,
}: ReadState): TemplateResult {
  const [first, last] = [reading.firstTime?.slice(0, 10), reading.lastTime?.slice(0, 10)];
  const date = (key: "from" | "to", whole: string | undefined): TemplateResult => {
    const change = ({ target }: Event): void => {
      const { value } = target as HTMLInputElement;
      // A year is typed digit by digit, and passes through 0002, 0020 and 0202.
      if (!value.startsWith("0")) reread({ [key]: value && value !== whole ? value : undefined });
    };
    return field(
      about(key),
      html`<input type="date" id="read-${key}" min=${first ?? nothing} max=${last ?? nothing}
      .value=${options[key]?.slice(0, 10) ?? whole ?? ""} @change=${change}>`,
    );
  };
  const { into, by = suitedMerge ?? defaults().mergeBy } = options.merge ?? {};
  const lengths: Choice<MergeInto | undefined>[] = [
    [undefined, reading.period ? `As they are (${reading.period.label})` : "As they are"],
    ["hour", "Hours"],
    ["day", "Days"],
    ["week", "Weeks"],
    ["month", "Months"],
  ];
  const ways: Choice<MergeBy>[] = [
    ["mean", "Mean, for rates such as MW"],
    ["sum", "Sum, for amounts such as calls"],
  ];
  const help =
    suitedMerge && by !== suitedMerge
      ? `This workload merges by its ${suitedMerge}. Otherwise its costs come out wrong.`
      : undefined;
  return html`
    ${date("from", first)}
    ${date("to", last)}
    ${selectField(about("merge"), into, lengths, (into) => reread({ merge: into && { into, by } }, mergeFollows || !options.merge))}
    ${into ? selectField({ id: "read-merge-by", label: OTHER_LABELS["merge.by"], help }, by, ways, (by) => reread({ merge: { into, by } })) : nothing}`;
}

export function formatControls(state: ReadState): TemplateResult {
  const { options, reading, reread } = state;
  const headerRow = (text: string): void => {
    if (!/^\d*$/.test(text)) throw new Error("Type a line number, or 0 where there is no header.");
    reread({ headerRow: text === "" ? undefined : Number(text) });
  };
  const columns = asIs(reading.preview.columns.map(({ name }) => name));
  return html`
    ${guess(state, "separator", SEPARATORS)}
    ${guess(state, "decimalMark", [
      ["point", "Point: 1,234.5"],
      ["comma", "Comma: 1.234,5"],
    ])}
    ${guess(state, "dateOrder", [
      ["dayFirst", "Day first: 31/12/24"],
      ["monthFirst", "Month first: 12/31/24"],
      ["yearFirst", "Year first: 24/12/31"],
    ])}
    ${guess(state, "stamps", [
      ["starts", "The start of a period"],
      ["ends", "The end of a period"],
    ])}
    ${field(about("headerRow"), typed({ id: about("headerRow").id, text: String(options.headerRow ?? reading.headerRow ?? ""), accept: headerRow, patient: true, placeholder: "Automatic" }))}
    ${guess(state, "layout", [
      ["down", "Down: a row a period"],
      ["across", "Across: a column a period"],
      ["grid", "Both ways: a grid"],
    ])}
    ${guess(state, "encoding", ENCODINGS)}
    ${selectField(
      about("missing"),
      options.missing ?? undefined,
      [
        [undefined, "Ask"],
        ["interpolate", "Fill from the neighbours"],
        ["zero", "Count as zero"],
        ["drop", "Leave out"],
      ] as const,
      (missing) => reread({ missing }),
    )}
    ${selectField(
      about("repeats"),
      options.repeats ?? defaults().repeats,
      [
        ["sum", "Add up"],
        ["mean", "Take their mean"],
        ["keep", "Keep apart"],
      ] as const,
      (repeats) => reread({ repeats }),
    )}
    ${columns.length > 0 ? checkboxes(READ_LABELS.timeColumns, options.timeColumns ?? reading.timeColumns, columns, (timeColumns) => reread({ timeColumns })) : nothing}`;
}
