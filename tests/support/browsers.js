import { after, before } from "node:test";
import { chromium, firefox } from "playwright-core";
import { browserPath } from "../../scripts/setup/browsers.ts";
import { PATIENCE_MILLISECONDS as timeout } from "./patience.js";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];

// For each new profile, Chromium loads its address bar's popups as pages of their own, even when
// headless. That takes as long as a first plan, and no test can see them.
const UNSEEN = "WebUIOmniboxPopup WebUIOmniboxAimPopup SpareRendererForSitePerProcess";
// Chromium heeds only the last such switch, so ours repeats what the pinned Playwright turns off.
const OFF_IN_PLAYWRIGHT = `AimEnabled AutoDeElevate AvoidCorsURLLoaderRestartOnRedirect
  AvoidUnnecessaryBeforeUnloadCheckSync BlockOriginHeaderModificationOnRedirect
  DestroyProfileOnBrowserClose DialMediaRouteProvider GlobalMediaControls HttpsUpgrades LensOverlay
  MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding
  ThirdPartyStoragePartitioning Translate msEdgeUpdateLaunchServicesPreferredVersion
  msForceBrowserSignIn`;
const LEAN = `--disable-features=${`${UNSEEN} ${OFF_IN_PLAYWRIGHT}`.split(/\s+/).join()}`;

/** Starts the installed "chromium" or "firefox". The caller closes it. */
export function launch(name = "chromium") {
  const executablePath = browserPath(name);
  // That channel drives an ordinary Firefox, over WebDriver BiDi. playwright-core is pinned,
  // because 1.66 sends a command that Firefox ESR 153 lacks.
  return name === "firefox"
    ? firefox.launch({ executablePath, timeout, channel: "moz-firefox" })
    : chromium.launch({ executablePath, timeout, args: [...QUIET, LEAN] });
}

/**
 * One browser for a file's tests. Gives `open(t, contextOptions)`, which makes a page in a fresh
 * profile that closes with the test `t`, and notes the page's `errors` and `requests`.
 */
export function useBrowser(name = "chromium") {
  let browser;
  before(async () => {
    browser = await launch(name);
  });
  after(() => browser?.close());

  return async function open(t, contextOptions = {}) {
    const context = await browser.newContext(contextOptions);
    t.after(() => context.close());
    context.setDefaultTimeout(timeout);
    const page = await context.newPage();
    const [errors, requests] = [[], []];
    const watch = (tab) => tab.on("pageerror", (error) => errors.push(error.message));
    watch(page);
    context.on("page", watch);
    context.on("request", (request) => requests.push(request.url()));
    return { page, context, errors, requests };
  };
}
