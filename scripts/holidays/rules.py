"""Finds a few rules that give exactly a set of dates. `regions/rule.rs` reads the same form."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from itertools import product

from dateutil.easter import EASTER_ORTHODOX, easter

ANY = 0x7F
MON, TUE, SAT, SUN = 1, 2, 32, 64
# The weekdays on which a fixed date commonly counts, where it is not all of them.
USUAL_WEEKDAYS = [ANY, ANY & ~SUN, ANY & ~(SAT | SUN), MON | TUE]
# Elections, inaugurations and jubilees.
CYCLES = [1, 2, 4, 5]
# The days from each moving anchor within which holidays are counted from it.
MOVING = {
    "Easter": range(-50, 70),
    "OrthodoxEaster": range(-50, 70),
    "MarchEquinox": range(0, 2),
    "SeptemberEquinox": range(-1, 2),
}


@dataclass(frozen=True)
class Pattern:
    # A month's number, or a key of MOVING.
    anchor: int | str
    first: int
    last: int
    weekdays: int


@dataclass(frozen=True)
class Rule:
    pattern: Pattern
    years: range

    @cache
    def dates(self) -> frozenset[date]:
        return frozenset(day for year in self.years for day in dates_of(self.pattern, year))


def fit(wanted: set[date], years: range) -> list[Rule]:
    """Greedily, from the last date back, since the latest years follow the steadiest rules."""
    missing: set[date] = set(wanted)
    rules: list[Rule] = []

    def gain(rule: Rule) -> int:
        # A cycle has to earn its place, or chance alone would suggest many.
        found = len(rule.dates() & missing)
        return found if rule.years.step == 1 else found // 3

    while missing:
        day = max(missing)
        only = Rule(Pattern(day.month, day.day, day.day, ANY), range(day.year, day.year + 1))
        tried = product(CYCLES, patterns_of(day))
        runs = (run_of(pattern, day.year, every, wanted, years) for every, pattern in tried)
        rules.append(max([only, *filter(None, runs)], key=gain))
        missing -= rules[-1].dates()
    for rule in sorted(rules, key=lambda it: len(it.dates())):
        if rule.dates() <= {day for it in rules if it != rule for day in it.dates()}:
            rules.remove(rule)
    assert {day for rule in rules for day in rule.dates()} == wanted
    return rules


def patterns_of(day: date) -> Iterator[Pattern]:
    """Those that give this date, the plainest first."""
    weekday = 1 << day.weekday()
    anchors: list[int | str] = [day.month, *MOVING]
    for anchor in anchors:
        at = (day - origin(anchor, day.year)).days
        if isinstance(anchor, str) and at not in MOVING[anchor]:
            continue
        yield from (Pattern(anchor, at, at, it) for it in USUAL_WEEKDAYS if it & weekday)
        yield Pattern(anchor, at, at, weekday)
    for length in (7, 2, 3, 4, 5, 6):
        for back in range(length):
            start = day - timedelta(back)
            if start.year == day.year:
                span = (start.month, start.day, start.day + length - 1)
                yield Pattern(*span, weekday)
                if length == 2 and weekday & (MON | TUE):
                    yield Pattern(*span, MON | TUE)


def run_of(pattern: Pattern, year: int, every: int, wanted: set[date], years: range) -> Rule | None:
    """The rule for all the years around `year` in which the pattern gives only wanted dates."""

    def end(step: int) -> int:
        at = last_hit = year
        while at + step in years:
            at += step
            if not wanted.issuperset(dates_of(pattern, at)):
                return last_hit
            last_hit = at if dates_of(pattern, at) else last_hit
        return at

    if not wanted.issuperset(dates_of(pattern, year)):
        return None
    return Rule(pattern, range(end(-every), end(every) + 1, every))


@cache
def dates_of(pattern: Pattern, year: int) -> tuple[date, ...]:
    start = origin(pattern.anchor, year)
    days = (start + timedelta(at) for at in range(pattern.first, pattern.last + 1))
    return tuple(it for it in days if it.year == year and pattern.weekdays >> it.weekday() & 1)


def origin(anchor: int | str, year: int) -> date:
    drift = 0.242194 * (year - 1980) - (year - 1980) // 4
    match anchor:
        case int(month):
            return date(year, month, 1) - timedelta(1)
        case "Easter":
            return easter(year)
        case "OrthodoxEaster":
            return easter(year, EASTER_ORTHODOX)
        case "MarchEquinox":
            return date(year, 3, int(20.8431 + drift))
        case _:
            return date(year, 9, int(23.2488 + drift))
