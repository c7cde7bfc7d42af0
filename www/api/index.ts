// The public API: dist/evenkeel.js.
export type { ErrorCode, Notice } from "#wasm";
export type { EvenkeelError, FaultCode } from "./errors.ts";
export * from "./exports.ts";
export * from "./holidays.ts";
export * from "./import.ts";
export type { JobOptions } from "./job.ts";
export type { WasmSource } from "./modules.ts";
export * from "./planning.ts";
export * from "./project.ts";
export { init } from "./runtime.ts";
export * from "./samples.ts";
export * from "./trades.ts";
export { type WordedApi, type Wording, withWording } from "./wording.ts";
