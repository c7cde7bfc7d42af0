// Keeps one whole release of the hosted page. The network comes first, so a new release shows at
// the next visit. It touches no other address, and so never keeps a user's data.

/** Filled in by the build: the page's files, and a digest of them that changes this script. */
declare const RELEASE: { files: string[]; digest: string };

// TypeScript cannot load its service-worker types beside the DOM's.
interface WorkerEvent {
  request: Request;
  clientId: string;
  resultingClientId: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long a silent network is given, before the kept copy is used. */
const PATIENCE_MILLISECONDS = 4000;

const { scope } = worker.registration;
// Caches belong to the origin, which may have Evenkeel in several folders.
const CACHE_PREFIX = `evenkeel ${scope} `;
const CACHE = CACHE_PREFIX + RELEASE.digest;
const addresses = RELEASE.files.map((file) => new URL(file, scope).href);
/** Pages that opened from the kept release, and so take all their files from it. */
const offlinePages = new Set<string>();

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  if (event.request.method === "GET" && addresses.includes(address)) {
    event.respondWith(answer(event, address));
  }
});

async function keepRelease(): Promise<void> {
  const cache = await caches.open(CACHE);
  const keep = async (address: string): Promise<void> => {
    const response = await fetch(address, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${address} is missing.`);
    // Copied, because a page may not open from a response that was redirected.
    await cache.put(address, new Response(response.body, response));
  };
  await Promise.all(addresses.map(keep));
  await worker.skipWaiting();
}

async function dropOtherReleases(): Promise<void> {
  const others = (await caches.keys()).filter((it) => it.startsWith(CACHE_PREFIX) && it !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function answer(event: WorkerEvent, address: string): Promise<Response> {
  const kept = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  if (kept && offlinePages.has(event.clientId) && event.request.mode !== "navigate") return kept;

  // Checked with the server each time, or the browser's cache could mix two releases.
  const fresh = fetch(event.request, { cache: "no-cache" });
  if (!kept) return fresh;
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), silence]);
  if (response && response.status < 500) return response;
  if (event.resultingClientId) offlinePages.add(event.resultingClientId);
  return kept;
}

export {};
