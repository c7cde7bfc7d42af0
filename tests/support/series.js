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

/**
 * A buyer's July by the half hour, in so many scenarios whose spot prices rise with their demand,
 * and twenty products: five blocks for the month, and three for each of its weeks.
 */
export function uncertainMonth(count, seed = 1) {
  const random = seeded(seed);
  const times = clockTimes(1488, { start: "2027-07-01T00:00:00", minutes: 30 });
  const bump = (hour, peak) => Math.exp(-(((hour - peak) / 2.2) ** 2));
  const scenario = () => {
    const [cold, fuel] = [300 * (random() - 0.5), 0.7 + 0.5 * random() + random() ** 6];
    const weather = Array.from({ length: 31 }, () => cold + 400 * (random() - random()));
    const workload = times.map((_, t) => {
      const [day, hour] = [Math.floor(t / 48), (t % 48) / 2];
      const usual = 7000 + 1100 * bump(hour, 8) + 1900 * bump(hour, 18.5) - 500 * bump(hour, 3);
      return Math.round(usual - ((day + 3) % 7 > 4 ? 600 : 0) + weather[day] + 150 * random());
    });
    const price = (load) =>
      fuel * (40 + (load - 5500) / 35) * (load > 9000 && random() < 0.1 ? 9 : 1);
    const prices = workload.map((load) => Math.round(price(load)));
    return {
      workload,
      costs: { unmet: prices.map((it) => it + 12), idle: prices.map((it) => 12 - it) },
    };
  };
  const week = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
  const blocks = [
    ["Base", week, 0, 24, 106],
    ["Peak", week.slice(0, 5), 7, 22, 133],
    ["Evening", week, 17, 21, 182],
    ["Morning", week, 6, 10, 121],
    ["Night", week, 22, 6, 85],
  ];
  const product = ([name, days, from, to, price], label, dates) => ({
    ...{ kind: "custom", name: `${name} ${label}`, hours: { days, from, to }, ...dates },
    ...{
      direction: "outsource",
      outsourcePrice: price + Math.round(6 * random()),
      maxVolume: 6000,
    },
  });
  const weeks = [
    [1, 4],
    [5, 11],
    [12, 18],
    [19, 25],
    [26, 31],
  ].flatMap((ends, index) => {
    const [firstDay, lastDay] = ends.map((day) => `2027-07-${String(day).padStart(2, "0")}`);
    return blocks.slice(0, 3).map((it) => product(it, `week ${index + 1}`, { firstDay, lastDay }));
  });
  const families = [...blocks.map((block) => product(block, "July")), ...weeks];
  const scenarios = Array.from({ length: count }, scenario);
  return {
    times,
    per: "hour",
    target: 5000,
    scenarios,
    families,
    risk: { aversion: 0.6, tail: 0.1 },
  };
}
