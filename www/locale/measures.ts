// What the figure in a box is in, or for: "MW", "$ a MWh", "a pallet, each period".
import { signOfCurrency } from "#wasm";
import { callWorded } from "../api/runtime.ts";
import { isPerChosen, perOf } from "../state/counting.ts";
import { formsOf } from "../state/units.ts";
import { unitOf, type Work } from "../state/work.ts";
import type { Format } from "./format.ts";
import type { Measures } from "./settings.ts";

export function measuresOf({ wording }: Format, work: Work): Measures {
  const { currency } = work.settings;
  const sign = currency ? `${callWorded(wording, () => signOfCurrency(currency))} ` : "";
  const { name, byTheHour, isRate, isAmount, one, amount, oneAmount } = formsOf(unitOf(work));
  const always = { volume: name, fee: `${sign}a contract` };
  if (perOf(work) === "hour") {
    const price = sign + oneAmount;
    return {
      ...always,
      volume: byTheHour,
      price,
      upkeep: price,
      stock: amount,
      holding: `${price}, each hour`,
    };
  }
  const held = `${sign}${one}, each period`;
  const isCounted = isAmount || (!isRate && isPerChosen(work));
  return {
    ...always,
    price: isCounted ? sign + one : held,
    upkeep: held,
    stock: isRate ? `${one.replace(/^an? /, "")}-periods` : name,
    holding: held,
  };
}
