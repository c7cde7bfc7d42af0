// Generated workloads, the same on every run.

/** Numbers from 0 to 1, by a linear congruential generator. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function clockTimes(count, { start = "2025-01-06T00:00:00", minutes = 60 } = {}) {
  const first = Date.parse(`${start}Z`);
  const time = (_, index) => new Date(first + index * minutes * 60_000).toISOString().slice(0, 19);
  return Array.from({ length: count }, time);
}

/** Hourly load with two daily peaks, quiet weekends, a season and noise. */
export function hourlyLoad(count, seed = 1) {
  const random = seeded(seed);
  const wave = (hour, length, peak) => Math.cos((2 * Math.PI * (hour - peak)) / length);
  const load = (_, hour) =>
    1000 +
    160 * wave(hour, 24, 15) +
    70 * wave(hour, 12, 7) +
    120 * wave(hour, 8760, 400) -
    (hour % 168 >= 120 ? 110 : 0) +
    90 * (random() - 0.5);
  return Array.from({ length: count }, load).map((value) => Math.round(value * 10) / 10);
}

/** A year made of six calendar contracts and noise, and those contracts. */
export function plantedYear(seed) {
  const random = seeded(seed);
  const pick = (count) => Math.floor(random() * count);
  const daySets = { daily: "0123456", "mon-fri": "01234", "sat-sun": "56", wed: "2", fri: "4" };
  const two = (hour) => String(hour).padStart(2, "0");
  const workload = Array.from({ length: 8760 }, () => 10_000 + 300 * (random() - random()));
  const known = new Map();
  while (known.size < 6) {
    const [name, days] = Object.entries(daySets)[pick(5)];
    const [opens, hours] = [pick(24), 2 + pick(13)];
    const volume = (pick(2) ? 1 : -1) * (200 + pick(700));
    const id = `calendar:${name}:${two(opens)}-${two(((opens + hours - 1) % 24) + 1)}`;
    if (known.has(id)) continue;
    known.set(id, { id, volume });
    workload.forEach((_, hour) => {
      const sinceOpening = hour + 168 - opens;
      const isOn = sinceOpening % 24 < hours && days.includes(Math.floor(sinceOpening / 24) % 7);
      if (isOn) workload[hour] += volume;
    });
  }
  const request = { workload, times: clockTimes(8760), target: 10_000, maxContracts: 6 };
  return { request: { ...request, families: [{ kind: "calendar" }] }, known: [...known.values()] };
}
