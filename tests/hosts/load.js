/**
 * The hosts' load.csv: two weeks by the hour, with 30 MW more each day from 8 to 20. Two contracts
 * level it exactly, so its search ends by a proof and not by the default time limit.
 */
export const LOAD_CSV = [
  "Time,Load (MW)",
  ...Array.from({ length: 14 * 24 }, (_, hour) => {
    const time = new Date(Date.UTC(2025, 2, 3, hour)).toISOString().slice(0, 16);
    return `${time},${hour % 24 >= 8 && hour % 24 < 20 ? 130 : 100}`;
  }),
].join("\n");
