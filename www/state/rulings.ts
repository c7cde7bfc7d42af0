// A kept or struck contract is known by its id and its delivery, never by its words.
import { deliveryOf, isSameDelivery, type Offer, type Request } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { clockIn } from "./clock.ts";
import { familiesOf, type Ruling } from "./work.ts";

/** One of the request's contracts, as a ruling without a volume. */
export function rulingOn(request: Request, { id, when, plain, shape }: Offer): Ruling {
  const contract = { id, families: familiesOf(request), clock: clockIn(request) };
  const delivery = callNow(() => deliveryOf(contract, new Float64Array(shape)));
  return { id, when: plain?.when ?? when, delivery };
}

export function isSameContract(one: Ruling, other: Ruling): boolean {
  if (one.id !== other.id) return false;
  if (one === other || one.delivery === undefined || other.delivery === undefined) return true;
  return callNow(() => isSameDelivery(one.delivery, other.delivery));
}

/** The rulings with these volumes, one for each. A struck contract stays without one. */
export function withVolumes(rulings: Ruling[], volumes: number[]): Ruling[] {
  return rulings.map((it, at) => (it.volume === undefined ? it : { ...it, volume: volumes[at] }));
}
