// Everything that a plan rests on, in words, for the printed report.
import type { Family } from "#wasm";
import type { Answer } from "../state/solver.ts";
import { familiesOf, isLink } from "../state/work.ts";
import type { Format } from "./format.ts";
import { DAYS, DIRECTIONS, familyName } from "./offers.ts";
import { writeRuns } from "./parse.ts";
import { aboutSetting } from "./settings.ts";

type Line = [label: string, value: string];

export function assumptions(format: Format, { work, request, plan, setAside }: Answer): Line[] {
  const unit = request.unit ?? undefined;
  const inWords = (path: string, value: unknown): string => {
    const suffix = aboutSetting(path, unit).unit;
    if (typeof value === "number") return [format.exact(value), suffix].filter(Boolean).join(" ");
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (isLink(value)) return `from the column “${value.column}”`;
    if (path.endsWith("sequencies")) return writeRuns(value as number[]);
    if (path.endsWith("holidays"))
      return (value as string[]).map((date) => format.date(date)).join(", ");
    if (Array.isArray(value)) return `a list of ${format.count(value.length, "value")}`;
    if (path.endsWith("hours")) return hoursInWords(value as Family["hours"]);
    return DIRECTIONS.find(([one]) => one === value)?.[1].toLowerCase() ?? String(value);
  };
  const line = (path: string, value: unknown): Line => [
    aboutSetting(path).label,
    inWords(path, value),
  ];
  const group = (path: string, settings: object | null | undefined): string => {
    const given = Object.entries(settings ?? {}).filter(
      ([, value]) => value !== undefined && value !== null,
    );
    return given
      .map(([key, value]) => line(`${path}.${key}`, value))
      .map(([label, value]) => `${label}: ${value}`)
      .join("; ");
  };

  const { target, costs, maxContracts, inventory, spot } = work.settings;
  const mean = `${format.measure(plan.periods.target[0] ?? 0, unit)}, the mean workload`;
  const struck = work.rulings.filter(
    (ruling) => ruling.volume === undefined && !setAside.includes(ruling),
  );
  const offer = (family: Family): Line => {
    const { kind: _kind, name: _name, block: _block, ...terms } = family;
    return [
      `On offer: ${familyName(family)}`,
      group("families", terms) || "At no fixed cost or price, either way",
    ];
  };
  const lines: Line[] = [
    [
      aboutSetting("target").label,
      target === undefined || target === null ? mean : inWords("target", target),
    ],
    line("costs.unmet", costs?.unmet ?? 1),
    line("costs.idle", costs?.idle ?? 1),
    [
      aboutSetting("maxContracts").label,
      typeof maxContracts === "number" ? format.exact(maxContracts) : "No limit",
    ],
    ...familiesOf(work.settings).map(offer),
    ["Stock", group("inventory", inventory)],
    ["Spot market", group("spot", spot)],
    ["Struck contracts", struck.map(({ id, when }) => when ?? id).join("; ")],
    [
      "Scenarios",
      plan.scenarios.length > 0
        ? `${format.exact(plan.scenarios.length)}; costs are their weighted mean`
        : "",
    ],
  ];
  return lines.filter(([, value]) => value !== "");
}

function hoursInWords(hours: Family["hours"]): string {
  const days = DAYS.filter(([day]) => hours?.days.includes(day)).map(([, name]) => name);
  return `${days.join(", ")}, ${hours?.from ?? 0}:00 to ${hours?.to ?? 24}:00`;
}
