import type { Board } from "../charts/board.ts";
import type { Format } from "../locale/format.ts";
import type { Downloads } from "../state/downloads.ts";
import type { Session } from "../state/session.ts";

/** What every view is drawn from. */
export interface Page {
  session: Session;
  board: Board;
  downloads: Downloads;
  format: Format;
  readOnly: boolean;
  /** Whether the planner is the whole page, and so has its heading and landmarks. */
  fullPage: boolean;
}
