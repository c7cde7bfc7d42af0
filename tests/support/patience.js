// No test may depend on the machine's speed. So a search has no time at all, which gives its first
// plan by a fixed amount of work, or else so much that only a proof or a Stop ends it.

/** Far longer than anything takes on a busy machine. It only ends a test that has hung. */
export const PATIENCE_SECONDS = 600;
export const PATIENCE_MILLISECONDS = 1000 * PATIENCE_SECONDS;

/** The `solver` settings of a search that the clock must not end. */
export const UNHURRIED = { timeLimit: PATIENCE_SECONDS };
