import { badField } from "./errors.ts";

/** A file's bytes, from its bytes or its text. `field` is what a refusal calls it. */
export function bytesOf(content: unknown, field: string): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  // Unlike `instanceof`, this holds for a buffer from another frame.
  if (Object.prototype.toString.call(content) === "[object ArrayBuffer]")
    return new Uint8Array(content as ArrayBuffer);
  throw badField(field, "must be a file's bytes or its text.");
}
