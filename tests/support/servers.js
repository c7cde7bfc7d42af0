import { contentType, listen, serveFolder } from "../../scripts/static-server.ts";
import { DIST } from "./paths.js";

/**
 * Serves `folder` under the path `base` until the test `t` ends. Each server is its own origin.
 * `files` maps further paths to their content, or to null for a 404, and may be changed later.
 * `headers` is an object, or a function from the path to one.
 */
export async function serve(t, { folder = DIST, base = "/", files = {}, headers = {} } = {}) {
  const fromFolder = serveFolder(folder);
  const requests = [];
  const { server, port } = await listen((request, response) => {
    const path = request.url.split("?")[0];
    requests.push(path);
    const extra = typeof headers === "function" ? headers(path) : headers;
    for (const [name, value] of Object.entries(extra ?? {})) response.setHeader(name, value);

    if (files[path] === null || !(path in files || path.startsWith(base))) {
      response.writeHead(404).end();
    } else if (path in files) {
      if (!response.hasHeader("Content-Type"))
        response.setHeader("Content-Type", contentType(path));
      response.end(files[path]);
    } else {
      request.url = path.slice(base.length - 1);
      fromFolder(request, response);
    }
  });
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  t.after(close);
  const origin = `http://127.0.0.1:${port}`;
  return { origin, url: origin + base, files, requests, close };
}
