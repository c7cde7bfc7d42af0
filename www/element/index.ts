// Defines <evenkeel-planner>: dist/evenkeel-element.js.
import { define } from "../controls/part.ts";
import { type ErrorDetail, EvenkeelPlanner, type PlanDetail } from "./planner.ts";

export type { HostData, Series } from "./host.ts";
export { type ErrorDetail, EvenkeelPlanner, type PlanDetail };

declare global {
  interface HTMLElementTagNameMap {
    "evenkeel-planner": EvenkeelPlanner;
  }
  interface GlobalEventHandlersEventMap {
    "evenkeel-plan": CustomEvent<PlanDetail>;
    "evenkeel-error": CustomEvent<ErrorDetail>;
  }
}

define("evenkeel-planner", EvenkeelPlanner);
