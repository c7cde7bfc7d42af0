// The work's settings as the form that Rust's rules take, and back.
import {
  type Form,
  followIds,
  formHasStore,
  formWithLotsFor,
  notToCompare,
  type Request,
  type Revised,
} from "#wasm";
import { callNow } from "../api/runtime.ts";
import { linksIn, withLinks, withoutLinks } from "./links.ts";
import { isGroup, withValueAt } from "./paths.ts";
import { familiesOf, isSettingBox, type Ruling, type Settings, type Work } from "./work.ts";

type Boxes = Pick<Work, "refused" | "unread">;

/** What unfinished boxes hold, by their paths. Users' files hold this too. */
export type Unfinished = Record<string, { value?: unknown; text?: string }>;

export function unfinishedOf({ refused, unread }: Boxes): Unfinished {
  const box = (path: string): [string, Unfinished[string]] => [
    path,
    {
      ...(path in refused && { value: refused[path] }),
      ...(path in unread && { text: unread[path] }),
    },
  ];
  return Object.fromEntries(Object.keys({ ...refused, ...unread }).map(box));
}

export function boxesOf(unfinished: Record<string, unknown>): Boxes {
  const boxes: Boxes = { refused: {}, unread: {} };
  for (const [path, box] of Object.entries(unfinished)) {
    if (!isGroup(box)) continue;
    if ("value" in box) boxes.refused[path] = box.value;
    if ("text" in box) boxes.unread[path] = String(box.text);
  }
  return boxes;
}

export function formOf(work: Work): Form {
  const { settings, edited, aside } = work;
  const [values, links] = [withoutLinks(settings), linksIn(settings)];
  return { settings: { values, edited, links, unfinished: unfinishedOf(work) }, aside };
}

export function withForm(work: Work, { form, origins }: Revised): Work {
  const { values, edited, links, unfinished } = form.settings;
  const settings = withLinks(values, links);
  const others = Object.entries(unfinishedOf(work)).filter(([path]) => !isSettingBox(path));
  return {
    ...work,
    ...boxesOf({ ...unfinished, ...Object.fromEntries(others) }),
    settings,
    edited,
    aside: form.aside,
    rulings: followingOffers(work, settings, origins),
  };
}

/** Whether work can be stored, and not only be late. */
export function hasStore(work: Work): boolean {
  const form = formOf({ ...work, settings: { inventory: work.settings.inventory } });
  return callNow(() => formHasStore(form));
}

/** Lets a preset's lot give way to the kept volumes. */
export function withLotsForKept(work: Work): Work {
  return withLotsFor(work, work.rulings);
}

/** Lets a preset's lot give way to the volumes of these contracts. */
export function withLotsFor(work: Work, contracts: Ruling[] = []): Work {
  const signed = contracts.flatMap(({ id, volume }) => (volume ? [{ id, volume }] : []));
  if (signed.length === 0) return work;
  const revised = callNow(() => formWithLotsFor(formOf(work), signed));
  return revised ? withForm(work, revised) : work;
}

/** The work's request without what a preset made for its calendar contracts alone. */
export function requestToCompare(work: Work, request: Request): Request {
  const paths = callNow(() => notToCompare(formOf(work)));
  return paths.reduce((rest, path) => withValueAt(rest, path, undefined), request);
}

/** The rulings, under the ids that their contracts have with these settings. */
export function followingOffers(
  { rulings, settings }: Work,
  next: Settings,
  origins: Revised["origins"],
): Ruling[] {
  if (rulings.length === 0) return rulings;
  const [before, after] = [withoutLinks(familiesOf(settings)), withoutLinks(familiesOf(next))];
  const old = rulings.map(({ id }) => id);
  const ids = callNow(() => followIds(old, { before, after, origins }));
  if (ids.every((id, index) => id === old[index])) return rulings;
  return rulings.map((ruling, index) => {
    const id = ids[index];
    return id ? { ...ruling, id } : { ...ruling, delivery: null };
  });
}
