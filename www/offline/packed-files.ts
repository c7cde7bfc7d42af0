// In the single file, what would be files beside the script is gzipped in the page itself.
import { supplyModules } from "../api/modules.ts";
import { supplyWorkerScript } from "../worker/thread.ts";

/** Filled in by the build. */
declare const WORKER_SCRIPT: string;

function unpack(name: string): Response {
  const base64 = document.getElementById(`packed-${name}`)?.textContent ?? "";
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

supplyModules(unpack);
supplyWorkerScript(WORKER_SCRIPT);
