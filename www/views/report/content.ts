// What the printed report says: the answer, the contracts and what they rest on.
import { assumptions, type Line, type Notice, type SpreadLine } from "#wasm";
import { recordOf } from "../../api/plan-record.ts";
import { callWorded } from "../../api/runtime.ts";
import type { ChartSpec } from "../../charts/specs.ts";
import { accountOf } from "../../locale/account.ts";
import { labelIn } from "../../locale/changes.ts";
import { dataLine } from "../../locale/data.ts";
import { datesWords } from "../../locale/dates.ts";
import type { Format } from "../../locale/format.ts";
import { holidayWords } from "../../locale/holidays.ts";
import {
  actionFor,
  type Breakdown,
  breakdownOf,
  datesOf,
  type Figure,
  horizonOf,
  isForHeadline,
  keyFigures,
  remarksOn,
  worstCase,
} from "../../locale/words.ts";
import { workloadHolidays } from "../../state/holidays.ts";
import { linksIn } from "../../state/links.ts";
import { requestToRead } from "../../state/request.ts";
import type { Answer } from "../../state/solver.ts";
import { aheadOf } from "../../state/work.ts";
import { type Standing, standing } from "../answer.ts";
import type { Page } from "../page.ts";
import { leftOutWords, recordWords } from "../record.ts";
import { reportCharts } from "./charts.ts";

/** More would take the report past two pages. */
const MOST_LISTED = 24;

export interface Report {
  data: string;
  /** When it was printed. */
  made: string;
  /** Which dates the plan is for, if that needs saying. */
  dates: string;
  headline: string;
  standing: Standing;
  figures: Figure[];
  /** What such plans came to on data that they had not seen. */
  record: string;
  remarks: string[];
  worthHeading: string;
  contracts: {
    volume: number;
    action: string | undefined;
    when: string;
    dates: string | undefined;
    worth: string;
  }[];
  /** Says so, if there are more contracts than those. */
  shortened: string | undefined;
  /** How far they cancel each other, if they do. */
  offsetting: string;
  charts: Pick<ChartSpec, "title" | "help" | "legend">[];
  assumptions: Line[];
  costs: Breakdown;
  spread: { heading: string; lines: SpreadLine[]; worst: string };
  notices: Notice[];
}

export function reportOn(page: Page, answer: Answer): Report {
  const { format, session } = page;
  const { plan, work, worth } = answer;
  const account = accountOf(format, answer);
  const { headline, offsetting, spread } = account.summary(plan);
  const count = plan.contracts.length;
  return {
    data: dataLine(format, work.data),
    made: format.instant(Date.now()),
    dates: datesSentence(page, answer),
    headline,
    standing: standing(page, answer),
    figures: keyFigures(account, answer),
    record: recordSentence(page, answer),
    remarks: warnings(page, answer),
    worthHeading: worth
      ? `Without it, the ${account.isAverse ? "expected " : ""}${account.terms.noun} rises by`
      : "",
    contracts: plan.contracts.slice(0, MOST_LISTED).map((contract, index) => ({
      volume: contract.volume,
      action: contract.action,
      when: contract.kept ? `${contract.when} (already signed)` : contract.when,
      dates: datesOf(answer, contract),
      worth: worth?.[index] === undefined ? "" : account.cost(worth[index], plan.baseline),
    })),
    shortened:
      count > MOST_LISTED
        ? `These are the first ${MOST_LISTED} of ${format.exact(count)} contracts.`
        : undefined,
    offsetting,
    charts: reportCharts(page, answer),
    assumptions: [
      ...ofRequest(format, answer),
      ...ofWork(format, answer),
      ...leftOut(format, answer),
    ],
    costs: breakdownOf(account, plan),
    spread: { heading: account.costing.heading, lines: spread, worst: worstCase(answer) },
    notices: [...session.fileNotices.of(work.data), ...answer.notices, ...plan.notices].filter(
      (notice) => !isForHeadline(notice),
    ),
  };
}

function datesSentence({ format }: Page, { work }: Answer): string {
  const dates = datesWords(format, work);
  return dates ? `${dates.lead} ${dates.rest}` : "";
}

function recordSentence(page: Page, answer: Answer): string {
  const record = recordWords(page, answer);
  return record ? `${record.finding} ${record.detail}` : "";
}

/** What stands beside the headline. */
function warnings(page: Page, answer: Answer): string[] {
  const account = accountOf(page.format, answer);
  const doubts = account.doubts.map(({ text }) => text);
  return [...doubts, ...remarksOn(account, answer), ...leftOutWords(page, answer)];
}

/** What the page says of a plan and its request does not, for whoever gets only the workbook. */
export function workbookRemarks(page: Page, answer: Answer): string[] {
  const all = [
    datesSentence(page, answer),
    recordSentence(page, answer),
    ...warnings(page, answer),
    ...answer.notices.map(({ message }) => message),
  ];
  const isListed = (text: string): boolean => answer.plan.notices.some((it) => it.message === text);
  return [...new Set(all)].flatMap((text) => (text && !isListed(text) ? [text.trim()] : []));
}

/** Rust's lines, but for the plan's notices, which the report lists with the others. */
function ofRequest(format: Format, answer: Answer): Line[] {
  const { plan } = answer;
  const { standIns } = accountOf(format, answer).costing;
  const lines =
    answer.assumptions ??
    callWorded(format.wording, () =>
      assumptions(requestToRead(answer), recordOf(plan), { standIns }),
    );
  return lines.filter(({ value }) => !plan.notices.some(({ message }) => message === value));
}

/** What the request does not say: where its values came from, and what its periods stand for. */
function ofWork(format: Format, { work, plan }: Answer): Line[] {
  const holidays = aheadOf(work) ? workloadHolidays(work) : [];
  const columns = Object.entries(linksIn(work.settings)).map(
    ([path, column]) => `${labelIn(work, path)} is the column “${column}”`,
  );
  const costs = `The scenarios’ weighted mean, over ${horizonOf(work.futures)}`;
  return [
    ...(columns.length > 0 ? [{ label: "From the file", value: columns.join("; ") }] : []),
    ...(holidays.length > 0
      ? [{ label: "Holidays ahead", value: holidayWords(format, holidays) }]
      : []),
    ...(plan.scenarios.length > 0 ? [{ label: "Figures", value: costs }] : []),
  ];
}

/** Contracts that are signed already, and that the plan's costs do not count. */
function leftOut(format: Format, { setAside, plan }: Answer): Line[] {
  const kept = setAside.flatMap(({ id, when, volume }) =>
    volume === undefined ? [] : [`${actionFor(format, volume, plan)}, ${when ?? id}`],
  );
  if (kept.length === 0) return [];
  return [{ label: "Kept, but not on offer and so left out", value: kept.join("; ") }];
}
