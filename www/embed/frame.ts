// The planner in an iframe: its attributes come from the address, and its events become messages.
import { messageOf } from "../api/errors.ts";
import type { EvenkeelPlanner } from "../element/index.ts";

const ATTRIBUTES = ["src", "sample", "settings", "import-options", "readonly", "theme", "locale"];
const SOURCES = ["data", "project", "sample"];
/** Not `src`, whose address is checked once, against the host's origin. */
const PROPERTIES = [...SOURCES, "settings", "importOptions", "readOnly", "theme", "locale"];

type Post = (type: string, detail?: object) => void;

/** Sets the page's planner up from the address, and connects it to the host that this names. */
export function embed(): void {
  const planner = document.querySelector("evenkeel-planner");
  if (!planner) return;
  const query = new URLSearchParams(location.search);
  const host = originOf(query.get("origin"));

  for (const [name, value] of query) {
    if (ATTRIBUTES.includes(name)) planner.setAttribute(name, value);
    if (name.startsWith("--evenkeel-")) planner.style.setProperty(name, value);
  }
  // Each host has its own keys, or it could ask for the work that was kept under another.
  const key = query.get("storage-key");
  if (key) planner.setAttribute("storage-key", `frame ${host ?? ""} ${key}`);
  else planner.removeAttribute("storage-key");

  if (!query.has("origin") || parent === window) return;
  if (!host) {
    explain("its origin must be the host's, such as https://portal.example.");
    return;
  }
  const post: Post = (type, detail) => parent.postMessage({ type, ...detail }, host);
  if (mayHear(host, query.get("src"))) {
    connect(planner, host, post);
  } else {
    const message =
      `src is not on ${host}, so its plan is shown but not sent. Send the data in a message, or ` +
      `add ${host} to <meta name="evenkeel-trusted-hosts"> in embed.html.`;
    post("evenkeel-error", { code: "not-shared", message, field: "src" });
  }
}

/** Any site can frame this page, and must not learn through it what it could not fetch itself. */
function mayHear(host: string, src: string | null): boolean {
  const listed = document.querySelector<HTMLMetaElement>("meta[name=evenkeel-trusted-hosts]");
  const trusted = [
    location.origin,
    ...(listed?.content.split(/\s+/) ?? []).map((it) => originOf(it)),
  ];
  return !src || trusted.includes(host) || originOf(src, location.href) === host;
}

function connect(planner: EvenkeelPlanner, host: string, post: Post): void {
  planner.addEventListener("evenkeel-plan", ({ type, detail }) => post(type, detail));
  planner.addEventListener("evenkeel-error", ({ type, detail }) => post(type, detail));
  addEventListener("message", async ({ origin, source, data }) => {
    if (origin !== host || source !== parent) return;
    await customElements.whenDefined(planner.localName);
    await obey(planner, Object(data), post).catch((error: unknown) => {
      const { code = "bad-request", field } = Object(error);
      post("evenkeel-error", { code, message: messageOf(error), ...(field && { field }) });
    });
  });
  post("evenkeel-ready");
}

async function obey(
  planner: EvenkeelPlanner,
  { type, ...fields }: Record<string, unknown>,
  post: Post,
): Promise<void> {
  if (type === "evenkeel-stop") planner.stop();
  if (type === "evenkeel-save") post("evenkeel-project", { project: await planner.saveProject() });
  if (type !== "evenkeel-set") return;

  const unknown = Object.keys(fields).find((name) => !PROPERTIES.includes(name));
  if (unknown) {
    const message = `${unknown} cannot be set by a message. Use one of: ${PROPERTIES.join(", ")}.`;
    throw Object.assign(new Error(message), { field: unknown });
  }
  // New data replaces the old, from whichever source that came.
  if (SOURCES.some((name) => name in fields)) {
    for (const name of ["src", ...SOURCES]) Reflect.set(planner, name, undefined);
  }
  Object.assign(planner, fields);
}

/** The origin of a web address. `*` and `null` name no host. */
function originOf(address: string | null, base?: string): string | undefined {
  try {
    const { protocol, origin } = new URL(address ?? "", base);
    return /^https?:$/.test(protocol) ? origin : undefined;
  } catch {
    return undefined;
  }
}

function explain(reason: string): void {
  const note = document.createElement("p");
  note.setAttribute("role", "alert");
  note.textContent = `This frame sends and takes no messages: ${reason}`;
  document.body.prepend(note);
}
