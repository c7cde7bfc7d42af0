// What a plan rests on, in words and in the reader's locale.
import type { Family } from "#wasm";
import { defaultAt, defaults } from "../state/defaults.ts";
import { isLink } from "../state/links.ts";
import type { Answer } from "../state/solver.ts";
import { familiesOf, type Settings } from "../state/work.ts";
import type { Format } from "./format.ts";
import { DAYS, DIRECTIONS, familyName } from "./offers.ts";
import { writeRuns } from "./parse.ts";
import { aboutSetting } from "./settings.ts";
import { horizonOf } from "./words.ts";

type Line = [label: string, value: string];

export class Assumptions {
  constructor(
    private readonly format: Format,
    private readonly unit: string | undefined,
  ) {}

  /** All of them, for the printed report. */
  of({ work, plan, setAside, namesakes }: Answer): Line[] {
    const { target, costs, maxContracts, spot } = work.settings;
    const mean = `${this.format.measure(plan.periods.target[0] ?? 0, this.unit)}, the mean workload`;
    const struck = work.rulings.filter(
      (one) => one.volume === undefined && !setAside.includes(one),
    );
    const scenarios = plan.scenarios.length;
    const lines: Line[] = [
      this.#line("target", target ?? mean),
      this.#line("costs.unmet", costs?.unmet ?? defaultAt("costs.unmet")),
      this.#line("costs.idle", costs?.idle ?? defaultAt("costs.idle")),
      this.#line("maxContracts", maxContracts ?? "No limit"),
      ...this.ofModel(work.settings),
      ["Spot market", this.#group("spot", spot)],
      ["Struck contracts", struck.map((one) => namesakes.get(one)?.when ?? one.id).join("; ")],
      [
        "Scenarios",
        scenarios > 0
          ? `${scenarios}; costs are their weighted mean, over ${horizonOf(work.futures)}`
          : "",
      ],
    ];
    return lines.filter(([, value]) => value !== "");
  }

  /** Those in which the models differ: the offers and the store. */
  ofModel(settings: Settings): Line[] {
    const offer = (family: Family): Line => {
      const { kind: _kind, name: _name, block: _block, ...terms } = family;
      return [
        `${familyName(family)} on offer`,
        this.#group("families", terms) || "No fixed cost or price",
      ];
    };
    const offers = familiesOf(settings).map(offer);
    return settings.inventory
      ? [...offers, ["Stock", this.#group("inventory", settings.inventory)]]
      : offers;
  }

  /** One setting's value, without its unit. */
  value(path: string, value: unknown): string {
    return typeof value === "number" ? this.format.exact(value) : this.#inWords(path, value);
  }

  #group(path: string, settings: object | null | undefined): string {
    const given = Object.entries(settings ?? {}).filter(([, value]) => (value ?? null) !== null);
    return given.map(([key, value]) => this.#line(`${path}.${key}`, value).join(": ")).join("; ");
  }

  #line(path: string, value: unknown): Line {
    const { label, unit = "" } = aboutSetting(path, this.unit);
    if (typeof value !== "number") return [label, this.#inWords(path, value)];
    const singular = value === 1 && /^(periods|hours|slots|contracts|units)$/.test(unit);
    return [label, `${this.format.exact(value)} ${singular ? unit.slice(0, -1) : unit}`.trim()];
  }

  #inWords(path: string, value: unknown): string {
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (isLink(value)) return `from the column “${value.column}”`;
    if (path.endsWith("sequencies")) return writeRuns(value as number[]);
    if (path.endsWith("holidays"))
      return (value as string[]).map((date) => this.format.date(date)).join(", ");
    if (Array.isArray(value)) return `a list of ${this.format.count(value.length, "value")}`;
    if (path.endsWith("hours")) return hoursInWords(value as Family["hours"]);
    return DIRECTIONS.find(([one]) => one === value)?.[1].toLowerCase() ?? String(value);
  }
}

function hoursInWords(hours: Family["hours"]): string {
  const days = DAYS.filter(([day]) => hours?.days.includes(day)).map(([, name]) => name);
  const hour = (end: "from" | "to"): unknown => hours?.[end] ?? defaults().family.hours?.[end];
  return `${days.join(", ")}, ${hour("from")}:00 to ${hour("to")}:00`;
}
