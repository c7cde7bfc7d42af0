import { bytesOf } from "../api/bytes.ts";
import { checkFileSize } from "../api/import.ts";

/** A file's content, however it was handed over. */
export type Content = Blob | ArrayBuffer | Uint8Array | string;

/** Refuses a file past the limit before any of it is in memory. */
export async function loadContent(content: Content): Promise<Uint8Array> {
  if (typeof content !== "object" || !("arrayBuffer" in content)) return bytesOf(content, "data");
  await checkFileSize(content.size);
  return new Uint8Array(await content.arrayBuffer());
}
