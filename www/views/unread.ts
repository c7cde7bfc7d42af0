// Text that cannot be read is part of the work, so that it is saved and moves with its box.
import { messageOf } from "../api/errors.ts";
import type { TypedOptions } from "../controls/typed.ts";
import { withUnreadText } from "../state/edits.ts";
import type { Session } from "../state/session.ts";

export function keepingUnread(
  session: Session,
  box: string,
  read: (text: string) => unknown,
): Pick<TypedOptions, "unread" | "keepUnread"> {
  const text = session.work?.unread[box];
  return {
    unread: text === undefined ? undefined : { text, advice: adviceOn(text, read) },
    keepUnread: (typed) => session.edit((work) => withUnreadText(work, box, typed)),
  };
}

function adviceOn(text: string, read: (text: string) => unknown): string {
  try {
    read(text.trim());
    // It was typed where numbers are written another way, and may have meant something else.
    return "Check this, and type it again.";
  } catch (error) {
    return messageOf(error);
  }
}
