// What the page and its worker say to each other.
import type { Progress, Wording } from "#wasm";
import { type EvenkeelError, messageOf } from "../api/errors.ts";
import type * as api from "../api/index.ts";
import type { ModuleName } from "../api/modules.ts";

export type Api = typeof api;

/** The names of the API's functions that return a promise. */
export type ApiName = {
  [Name in keyof Api]: Api[Name] extends (...args: never[]) => Promise<unknown> ? Name : never;
}[keyof Api];

export interface CallOrder {
  kind: "call";
  id: number;
  name: ApiName;
  args: unknown[];
  wording: Wording | undefined;
  /** Callbacks and signals cannot be sent, so the worker puts its own in the argument `at`. */
  job?: { at: number; reports: boolean; stopped: boolean };
}

/** `stop` wants the best result so far, and `drop` wants none. */
export type Order = CallOrder | { kind: "stop" | "drop"; id: number };

export type Answer =
  | { kind: "progress"; id: number; progress: Progress }
  | { kind: "result"; id: number; result: unknown }
  | { kind: "error"; id: number; error: PackedError }
  | { kind: "alive" };

export type ToWorker =
  Order | { kind: "module"; name: ModuleName; module?: WebAssembly.Module; error?: PackedError };

export type FromWorker =
  | Answer
  | { kind: "ready"; lock: string | undefined }
  | { kind: "unfit" }
  | { kind: "need"; name: ModuleName };

/** An error as plain data: a cloned `Error` would lose its code and its other fields. */
export type PackedError = Pick<EvenkeelError, "code" | "message">;

export function packError(error: unknown): PackedError {
  return { code: "crashed", ...(error as object), message: messageOf(error) };
}

export function unpackError(packed: PackedError): EvenkeelError {
  return Object.assign(new Error(packed.message), packed);
}
