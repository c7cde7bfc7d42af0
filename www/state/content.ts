import { failure } from "../api/errors.ts";

const MOST_FILE_BYTES = 200_000_000;

/** A file's content, however it was handed over. */
export type Content = Blob | ArrayBuffer | Uint8Array | string;

/** Refuses a file past the limit before any of it is in memory. */
export async function bytesOf(content: Content): Promise<Uint8Array> {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (!("arrayBuffer" in content)) return new Uint8Array(content);
  if (content.size > MOST_FILE_BYTES) {
    const [size, most] = [content.size, MOST_FILE_BYTES].map((bytes) => Math.ceil(bytes / 1e6));
    throw failure(
      "too-large",
      `It has ${size} MB, and the most is ${most} MB. Export fewer rows or columns.`,
    );
  }
  return new Uint8Array(await content.arrayBuffer());
}
