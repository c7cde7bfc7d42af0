// A kept or struck contract is known by its id and its delivery, never by its words.
import { deliveryOf, isSameDelivery, type Offer, type Request } from "#wasm";
import { callNow } from "../api/runtime.ts";
import { familiesOf, firstTimes, type Ruling } from "./work.ts";

/** One of the request's contracts, as a ruling without a volume. */
export function rulingOn(request: Request, { id, when, shape }: Offer): Ruling {
  const contract = { id, families: familiesOf(request), times: firstTimes(request.times) };
  return { id, when, delivery: callNow(() => deliveryOf(contract, new Float64Array(shape))) };
}

export function isSameContract(one: Ruling, other: Ruling): boolean {
  if (one.id !== other.id) return false;
  if (one === other || one.delivery === undefined || other.delivery === undefined) return true;
  return callNow(() => isSameDelivery(one.delivery, other.delivery));
}
