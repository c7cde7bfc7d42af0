// The project file: the data, the settings and the plan.
import type { Notice, Plan, ReadOptions, Request } from "#wasm";
import * as wasm from "#wasm";
import { badField } from "./errors.ts";
import { recordOf } from "./plan-record.ts";
import { call } from "./runtime.ts";

/** A planner's work. */
export interface Project {
  name?: string | undefined;
  /** The data and the settings. They need not be valid, so that unfinished work is kept too. */
  request: Request;
  /** The plan of that request. */
  plan?: Plan | undefined;
  /** The file that the data came from, and how it was read. */
  source?: { name: string; bytes: Uint8Array; options?: ReadOptions | undefined } | undefined;
  /** Whatever else the page wants back, as JSON. */
  page?: unknown;
}

/** A project as it was opened. Its plan has been priced again. */
export interface OpenedProject extends Project {
  name: string;
  source?: { name: string; bytes: Uint8Array<ArrayBuffer>; options: ReadOptions };
  /** Why the plan is not as it was saved, if it is not. */
  notices: Notice[];
}

/** A file's bytes or text. */
export type FileContent = string | ArrayBuffer | ArrayBufferView;

/** The text of a project file. */
export function saveProject(project: Project): Promise<string> {
  return call(() => {
    // An opened project can be saved as it is.
    const { plan, source, notices: _, ...rest } = (project ?? {}) as OpenedProject;
    const plain = {
      ...rest,
      plan: plan && recordOf(plan),
      source: source && { ...source, bytes: undefined },
    };
    return wasm.saveProject(plain, bytesOf(source ? source.bytes : "", "source.bytes"));
  });
}

/** Reads a project file. A damaged one, or one from a later release, is `unreadable-file`. */
export function openProject(file: FileContent): Promise<OpenedProject> {
  return call(() => wasm.openProject(bytesOf(file, "file")));
}

/** Whether a file is meant as a project rather than a table, even if it is damaged. */
export function isProject(file: FileContent): Promise<boolean> {
  const enough = 256;
  return call(() => {
    const start = typeof file === "string" ? file.slice(0, enough) : file;
    return wasm.isProject(bytesOf(start, "file").subarray(0, enough));
  });
}

function bytesOf(content: FileContent, field: string): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (!ArrayBuffer.isView(content)) throw badField(field, "must be a file's bytes or its text.");
  return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
}
