import type { ErrorCode } from "#planner";

/** Why a call failed although its input was sound. */
export type FaultCode = "cannot-load" | "out-of-memory" | "crashed";

/** What every function of the API rejects with. */
export interface EvenkeelError extends Error {
  code: ErrorCode | FaultCode;
  /** The path of the field at fault, such as `families[1].minVolume`. */
  field?: string;
  /** Under `withWording`, the message as it is without it, where that may differ. */
  plain?: { message: string };
}

export function failure(code: EvenkeelError["code"], message: string): EvenkeelError {
  return Object.assign(new Error(message), { code });
}

/** A bad request. `complaint` continues a sentence that starts with the field's path. */
export function badField(field: string, complaint: string): EvenkeelError {
  return Object.assign(failure("bad-request", `${field} ${complaint}`), { field });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
