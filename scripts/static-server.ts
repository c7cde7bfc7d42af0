import { readFile } from "node:fs/promises";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".wasm": "application/wasm",
  ".json": "application/json",
  ".csv": "text/csv",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
};

export function contentType(path: string): string {
  return TYPES[extname(path)] ?? "application/octet-stream";
}

/** Answers requests with the files under `folder`. Headers that are set already stay. */
export function serveFolder(folder: string): RequestListener {
  return async (request, response) => {
    try {
      const asked = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      const path = posix.normalize(asked.replaceAll("\\", "/")).replace(/\/$/, "/index.html");
      const body = await readFile(join(folder, path));
      if (!response.hasHeader("Content-Type"))
        response.setHeader("Content-Type", contentType(path));
      response.end(body);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    }
  };
}

/** Starts a server that only this machine can reach. Port 0 takes any free port. */
export function listen(
  answer: RequestListener,
  port = 0,
): Promise<{ server: Server; port: number }> {
  return new Promise((resolve, reject) => {
    const server = createServer(answer).on("error", reject);
    server.listen(port, "127.0.0.1", () => {
      resolve({ server, port: (server.address() as AddressInfo).port });
    });
  });
}
