// Opens what the host has given the element.
import { type AxisDetails, type ReadOptions, type Request, wellFormed } from "#wasm";
import { badField, type EvenkeelError, failure, messageOf } from "../api/errors.ts";
import { call, callWorded } from "../api/runtime.ts";
import type { Content } from "../state/content.ts";
import { withRequest } from "../state/edits.ts";
import type { ByHost, Opener } from "../state/opener.ts";
import type { Session } from "../state/session.ts";

/** A workload given as values. */
export interface Series {
  values: ArrayLike<number>;
  /** Each period's start by the local clock, such as `2024-07-01T00:00:00`. */
  times?: string[] | null;
  /** The periods' step, offsets and labels, as `readWorkload` gives them. */
  timeAxis?: AxisDetails | null;
  name?: string;
  unit?: string | null;
}

/** Values, or the content of a table or a workbook. */
export type HostData = number[] | Float64Array | Series | Content;

interface Given {
  src: string | undefined;
  data: HostData | undefined;
  project: Content | undefined;
  sample: string | undefined;
  settings: Request | string | undefined;
  importOptions: ReadOptions | string | undefined;
}

/** Opens the host's data under its settings, or else the remembered work, or else a sample. */
export async function openFromHost(given: Given, session: Session): Promise<void> {
  const { opener, keeper } = session;
  opener.listSamples().catch(() => {});
  const turn = ++opener.turn;
  try {
    const settings = await settingsOf(given);
    const options = parsed(given.importOptions, "importOptions") ?? {};
    const saved = session.work ? undefined : await keeper.recall();
    if (opener.turn !== turn) return;
    const restored =
      saved !== undefined &&
      (await opener.openProject(saved.project, "The remembered work", {}, saved.entry));
    const unreadable = saved !== undefined && opener.refusal;
    if (saved !== undefined && !restored && !unreadable) return;

    // Remembered settings are the planner's own, and outrank the host's.
    const host = { settings: restored ? undefined : settings };
    if (given.project || given.data || given.src || !restored)
      await open(given, options, host, opener);
    if (unreadable)
      session.tell({
        tone: "error",
        text: `The remembered work was not restored. ${unreadable.error.message} It stays stored as it is.`,
        action: { label: "Show remembered work", act: () => session.show("data") },
      });
  } catch (error) {
    session.report(error as EvenkeelError);
  }
}

export async function applySettings(given: Given, session: Session): Promise<void> {
  if (!session.work || session.opener.reading) return openFromHost(given, session);
  try {
    const settings = await settingsOf(given);
    if (!settings || !session.work) return;
    const before = session.work;
    const tied = await session.solver.requests.withDeliveries(withRequest(before, settings));
    session.edit((work) => (work === before ? tied : withRequest(work, settings)));
  } catch (error) {
    session.report(error as EvenkeelError);
  }
}

function open(
  { project, data, src, sample }: Given,
  options: ReadOptions,
  host: ByHost,
  opener: Opener,
): Promise<boolean> {
  if (project) return opener.openProject(project, "The project", host);
  if (data !== undefined && data !== null && data !== "") {
    if (isContent(data))
      return opener.open(data, data instanceof File ? data.name : "Workload", options, host);
    const {
      values,
      times,
      timeAxis,
      name = "Workload",
      unit,
    } = "length" in data ? ({ values: data } as Series) : data;
    return opener.openSeries(
      name,
      () =>
        callWorded(undefined, () =>
          wellFormed({ workload: values, times, timeAxis, unit }, "data"),
        ),
      host,
    );
  }
  if (!src) return opener.openSample(sample || undefined, host);
  const name = /^(data|blob):/.test(src) ? undefined : src.split(/[?#]/)[0]?.split("/").at(-1);
  return opener.open(() => download(src), name || "Workload", options, host);
}

function isContent(data: HostData): data is Content {
  return (
    typeof data !== "object" ||
    /^\[object (Blob|File|ArrayBuffer|Uint8Array)\]$/.test(Object.prototype.toString.call(data))
  );
}

async function download(src: string): Promise<Blob> {
  const response = await fetch(src).catch(() => {
    const advice =
      "Check the address. A file on another site needs CORS headers there, and a Content-Security-Policy must allow it in connect-src.";
    throw failure("cannot-load", `${src} could not be fetched. ${advice}`);
  });
  if (response.ok) return response.blob();
  throw failure(
    "cannot-load",
    `The server answered ${response.status} for ${src}. Check the address and who may read it.`,
  );
}

async function settingsOf({ settings }: Given): Promise<Request | undefined> {
  const value = parsed(settings, "settings");
  if (!value) return undefined;
  // Fields that were left out come back as null, and must leave the preset's alone.
  const checked = await call(() => wellFormed(value, "settings"));
  return Object.fromEntries(Object.entries(checked).filter(([key]) => key in value));
}

function parsed<T extends object>(value: T | string | undefined, name: string): T | undefined {
  try {
    return (typeof value === "string" ? JSON.parse(value || "null") : value) ?? undefined;
  } catch (error) {
    throw badField(name, `must be JSON, with its names in double quotes. ${messageOf(error)}`);
  }
}
