import { UNHURRIED } from "./patience.js";

/** Small enough to be proven at once. */
export const EASY = { workload: [9, 7, 4, 4, 8, 6, 3, 2], maxContracts: 2, solver: UNHURRIED };

/** Noise, whose best fit no search proves within a test's lifetime. */
export function endless() {
  const workload = Array.from({ length: 256 }, (_, period) => (period ** 3 * 7919) % 1009);
  return { workload, maxContracts: 24, solver: UNHURRIED };
}
