import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { useBrowser } from "../support/browsers.js";
import { embeddingExample } from "../support/examples.js";
import { DIST } from "../support/paths.js";
import { planned, until } from "../support/planned.js";
import { serve } from "../support/servers.js";
import { LOAD_CSV } from "./load.js";

const open = useBrowser();
const CORS = { "Access-Control-Allow-Origin": "*" };
const LISTENER =
  "<script>heard = []; addEventListener('message', (e) => heard.push(e.data))</script>";
const SET = { type: "evenkeel-set", data: [9, 3, 9, 3] };

/** Opens a portal with `html`, in which the examples' two origins stand for two servers. */
async function portalWith(t, html, { headers, trusted } = {}) {
  const tools = await serve(t, {
    base: "/evenkeel/",
    headers,
    files: { "/evenkeel/load.csv": LOAD_CSV },
  });
  const portal = await serve(t, { headers: CORS, files: { "/own.csv": LOAD_CSV } });
  const real = (text) =>
    text
      .replaceAll("https://tools.example", tools.origin)
      .replaceAll("https://portal.example", portal.origin);
  portal.files["/portal.html"] = `<!doctype html>${LISTENER}${real(html)}`;
  if (trusted) {
    const embed = readFileSync(join(DIST, "embed.html"), "utf8");
    tools.files["/evenkeel/embed.html"] = embed.replace('content=""', `content="${portal.origin}"`);
  }
  const { page, errors } = await open(t);
  await page.goto(`${portal.url}portal.html`);
  return {
    page,
    errors,
    frame: page.frames()[1],
    heard: () => page.evaluate(() => heard),
    hears: (type) =>
      until(() => page.evaluate((it) => heard.findLast(({ type }) => type === it), type), type),
    post: (message) => page.evaluate((it) => frames[0].postMessage(it, "*"), message),
  };
}

const framing = (address, more = "") =>
  `<iframe src="https://tools.example/evenkeel/${address}" width="1200" height="700" ${more}></iframe>`;

test("the plain example shows a plan, and sends nothing", async (t) => {
  const { frame, heard } = await portalWith(t, embeddingExample("frame.html"));
  assert.equal((await planned(frame)).periods.workload.length, 14 * 24);
  assert.equal(await frame.locator("evenkeel-planner").evaluate((it) => it.readOnly), true);
  assert.deepEqual(await heard(), []);
});

test("the example with messages gets its plan, its project and its errors", async (t) => {
  const { page, hears, post } = await portalWith(t, embeddingExample("messages.html"));
  await page.locator("output", { hasText: "2 contracts" }).waitFor();
  await post({ type: "evenkeel-save" });
  assert.deepEqual(
    JSON.parse((await hears("evenkeel-project")).project).request.workload,
    SET.data,
  );
  await post({ type: "evenkeel-set", src: "load.csv" });
  assert.equal((await hears("evenkeel-error")).field, "src");
});

for (const origin of ["http://127.0.0.1:1", "*"]) {
  test(`a frame that names ${origin} neither hears nor tells its parent`, async (t) => {
    const { frame, heard, post } = await portalWith(t, framing(`embed.html?origin=${origin}`));
    await post(SET);
    assert.equal((await planned(frame)).periods.workload.length, 32);
    assert.deepEqual(await heard(), []);
    assert.equal(
      await frame.getByText("sends and takes no messages").count(),
      origin === "*" ? 1 : 0,
    );
  });
}

test("another window of the named origin is not obeyed", async (t) => {
  const html = `${framing("embed.html?origin=https://portal.example")}<iframe srcdoc="<p>"></iframe>`;
  const { page, frame } = await portalWith(t, html);
  await page.frames()[2].evaluate((message) => parent.frames[0].postMessage(message, "*"), SET);
  assert.equal((await planned(frame)).periods.workload.length, 32);
});

test("a host hears of a file only if it is its own, or the server trusts the host", async (t) => {
  const withSrc = (src) => framing(`embed.html?origin=https://portal.example&src=${src}`);
  const stranger = await portalWith(t, withSrc("load.csv"));
  await stranger.post({ type: "evenkeel-save" });
  await planned(stranger.frame);
  assert.deepEqual(
    (await stranger.heard()).map(({ code }) => code),
    ["not-shared"],
  );

  for (const [src, trusted] of [
    ["load.csv", true],
    ["https://portal.example/own.csv", false],
  ]) {
    const { hears } = await portalWith(t, withSrc(src), { trusted });
    assert.equal((await hears("evenkeel-plan")).request.workload.length, 14 * 24);
  }
});

for (const [file, headers] of [
  ["embed.html", CORS],
  ["evenkeel.html", {}],
]) {
  test(`${file} plans in a sandbox that has no storage`, async (t) => {
    const address = `${file}?origin=https://portal.example&storage-key=work`;
    const { frame, hears, post, errors } = await portalWith(
      t,
      framing(address, 'sandbox="allow-scripts"'),
      { headers },
    );
    await assert.rejects(
      frame.evaluate(() => localStorage.length),
      /sandboxed/,
    );
    await hears("evenkeel-ready");
    await post(SET);
    await until(
      async () => (await hears("evenkeel-plan")).request.workload.length === 4,
      "its data",
    );
    await planned(frame);
    assert.deepEqual(errors, []);
  });
}

const SANDBOX = /sandbox="(.*?)"/.exec(embeddingExample("sandbox.html"))[1];

async function askToPrint(t, sandbox) {
  const { page, frame } = await portalWith(t, framing("evenkeel.html", `sandbox="${sandbox}"`));
  await planned(frame);
  const lines = await frame.locator(".contract-line").allInnerTexts();
  await frame.evaluate(() => {
    const { shadowRoot } = document.querySelector("evenkeel-planner");
    addEventListener("beforeprint", () => {
      window.printed = shadowRoot.querySelector(".report").textContent;
    });
  });
  await frame.locator("summary", { hasText: "Export" }).click();
  await frame.getByRole("button", { name: /^Print the report/ }).click();
  return { page, frame, lines };
}

test("the documented sandbox prints the report", async (t) => {
  const { frame, lines } = await askToPrint(t, SANDBOX);
  const printed = await until(() => frame.evaluate(() => window.printed), "the printing");
  for (const line of lines) assert.ok(printed.includes(line), line);
});

test("a sandbox that does not print says so, and gives the report as a file", async (t) => {
  const { page, frame, lines } = await askToPrint(t, SANDBOX.replace("allow-modals", ""));
  const alert = frame.getByRole("alert").filter({ hasText: "allow-modals" });
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    alert.getByRole("button", { name: "Save the report" }).click(),
  ]);
  await page.setContent(readFileSync(await file.path(), "utf8"));
  const text = await page.locator(".report").innerText();
  for (const line of lines) assert.ok(text.includes(line), line);
  const chart = page.getByRole("img", { name: "Profile" });
  assert.ok((await chart.evaluate((it) => it.naturalWidth)) > 1000);
});

test("a sandbox that refuses the scripts says what to change", async (t) => {
  const { frame } = await portalWith(t, framing("embed.html", 'sandbox="allow-scripts"'));
  await frame.getByText("Access-Control-Allow-Origin").waitFor();
});
