// The hosted page's request to be kept for use offline: dist/evenkeel-offline.js.

async function keepOffline(): Promise<void> {
  const script = new URL("evenkeel-service-worker.js", import.meta.url).href;
  // A folder has one service worker, and a portal's own must not be put out.
  const present = await navigator.serviceWorker.getRegistration();
  const isTaken = present?.scope === new URL(".", script).href && present.active?.scriptURL;
  if (isTaken && isTaken !== script) return;
  await navigator.serviceWorker.register(script);
}

// After the first answer, which must not share the line with files that it does not need.
// Plain HTTP and sandboxed frames have no service workers, and the page does without.
for (const type of ["evenkeel-plan", "evenkeel-error"]) {
  addEventListener(type, () => keepOffline().catch(() => {}), { once: true });
}
