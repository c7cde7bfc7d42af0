import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");
export const SINGLE_FILE_URL = pathToFileURL(join(DIST, "evenkeel.html")).href;

/** The folder of real files and solved cases, where there is one. */
export const CORPUS = process.env.EVENKEEL_CORPUS;

/** The options of a test that reads the corpus. */
export const NEEDS_CORPUS = { skip: !CORPUS && "corpus test skipped: EVENKEEL_CORPUS is not set" };
