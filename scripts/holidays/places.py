"""Which countries and regions the table holds, and their holidays as the library gives them."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

import holidays

FIRST_YEAR, LAST_YEAR = 1990, 2099

COUNTRIES = {
    "AU": "Australia (nationwide days only)", "AT": "Austria", "BE": "Belgium", "BG": "Bulgaria",
    "CA": "Canada (nationwide days only)", "HR": "Croatia", "CY": "Cyprus", "CZ": "Czechia",
    "DK": "Denmark", "EE": "Estonia", "FI": "Finland", "FR": "France", "DE": "Germany",
    "GR": "Greece", "HU": "Hungary", "IS": "Iceland", "IE": "Ireland", "IT": "Italy", "JP": "Japan",
    "LV": "Latvia", "LT": "Lithuania", "LU": "Luxembourg", "MT": "Malta", "NL": "Netherlands",
    "NZ": "New Zealand", "NO": "Norway", "PL": "Poland", "PT": "Portugal", "RO": "Romania",
    "SK": "Slovakia", "SI": "Slovenia", "ES": "Spain (nationwide days only)", "SE": "Sweden",
    "CH": "Switzerland (nationwide days only)", "GB": "United Kingdom (as in England and Wales)",
    "US": "United States",
}  # fmt: skip

# Where English has a name of its own, or the library's first is not the usual one.
NAMES = {
    "AT-2": "Carinthia", "AT-3": "Lower Austria", "AT-4": "Upper Austria", "AT-6": "Styria",
    "AT-7": "Tyrol", "AT-9": "Vienna", "CH-FR": "Fribourg", "CH-GE": "Geneva", "CH-LU": "Lucerne",
    "CH-SG": "St. Gallen", "CH-ZH": "Zurich", "DE-BY": "Bavaria", "DE-HE": "Hesse",
    "DE-MV": "Mecklenburg-Western Pomerania", "DE-NI": "Lower Saxony",
    "DE-NW": "North Rhine-Westphalia", "DE-RP": "Rhineland-Palatinate", "DE-SN": "Saxony",
    "DE-ST": "Saxony-Anhalt", "DE-TH": "Thuringia", "ES-AN": "Andalusia", "ES-AR": "Aragon",
    "ES-CL": "Castile and León", "ES-CN": "Canary Islands", "ES-CT": "Catalonia",
    "ES-IB": "Balearic Islands", "ES-NC": "Navarre", "ES-PV": "Basque Country", "ES-VC": "Valencia",
    "FI-01": "Åland", "FR-973": "French Guiana", "FR-974": "Réunion", "FR-NC": "New Caledonia",
    "FR-PF": "French Polynesia", "IT-FI": "Florence", "IT-GE": "Genoa", "IT-MI": "Milan",
    "IT-NA": "Naples", "IT-RM": "Rome", "IT-TO": "Turin", "IT-VE": "Venice", "PT-11": "Lisbon",
    "PT-20": "Azores", "PT-30": "Madeira", "US-VI": "Virgin Islands",
}  # fmt: skip

# Their Islamic holidays follow the sighting of the moon, so the library can only estimate them.
LEFT_OUT = {"ES-CE", "ES-ML"}

# The library's plain GB lacks Easter Monday and the August holiday, since Scotland does. Five
# regions of New Zealand lack the anniversary days of the old provinces that they lie in.
SAME_AS = {
    "GB": "GB-ENG", "NZ-BOP": "NZ-AUK", "NZ-GIS": "NZ-AUK", "NZ-WKO": "NZ-AUK", "NZ-MWT": "NZ-WGN",
    "NZ-TAS": "NZ-NSN",
}  # fmt: skip

# Days on which the state's offices stay open.
WORKING_DAYS = {"US-CA": {"Susan B. Anthony Day", "Diwali"}}

# The law lists Matariki's dates up to this year.
LAST_YEARS = {"NZ": 2052}

# Every region of these is listed. Elsewhere, only those with holidays of their own are.
ALL_REGIONS = {"AT", "AU", "CA", "DE", "GB", "IT", "NZ", "US"}

Days = dict[date, str]


@dataclass
class Place:
    code: str
    name: str
    days: Days


@dataclass
class Country:
    years: range
    # The country itself comes first.
    places: list[Place]


def countries() -> list[Country]:
    return [*map(country, COUNTRIES), nerc()]


def country(code: str) -> Country:
    library = holidays.country_holidays(code)
    years = range(max(FIRST_YEAR, library.start_year), LAST_YEARS.get(code, LAST_YEAR) + 1)
    whole = Place(code, COUNTRIES[code], days_of(code, years))
    regions = []
    for own in library.subdivisions:
        full = f"{code}-{own}"
        # The library also has cities and school districts, which ISO 3166 has no codes for.
        if re.fullmatch("[A-Z0-9]{1,3}", own) and full not in LEFT_OUT:
            aliases = [name for name, it in library.subdivisions_aliases.items() if it == own]
            name = NAMES.get(full) or next(name for name in aliases if not name.isupper())
            regions.append(Place(full, name, days_of(full, years)))
    if code == "AU":
        # The library leaves substitute days to the states, even those that all of them have.
        whole.days |= {
            day: name for day, name in regions[0].days.items()
            if all(day in region.days for region in regions)
        }  # fmt: skip
    regions = [it for it in regions if code in ALL_REGIONS or it.days.keys() != whole.days.keys()]
    return Country(years, [whole, *sorted(regions, key=lambda region: region.name)])


def days_of(code: str, years: range) -> Days:
    start, _, own = SAME_AS.get(code, code).partition("-")
    # Swedish law calls every Sunday a holiday.
    options = {"include_sundays": False} if start == "SE" else {}
    # A substitute day may belong to the year before or after.
    around = range(years.start - 1, years.stop + 1)
    found = getattr(holidays, start)(subdiv=own or None, years=around, language="en_US", **options)
    days = {}
    for day in found:
        names = [it for it in found.get_list(day) if it not in WORKING_DAYS.get(code, ())]
        if names and day.year in years:
            days[day] = names[0]
    return days


def nerc() -> Country:
    """Six federal holidays. One on a Sunday moves to the Monday, and one on a Saturday stays."""
    kept = {"New Year's Day", "Memorial Day", "Independence Day", "Labor Day", "Thanksgiving Day",
            "Christmas Day"}  # fmt: skip
    years = range(FIRST_YEAR, LAST_YEAR + 1)
    days = {
        day + timedelta(day.weekday() == 6): name
        for day, name in days_of("US", years).items()
        if name in kept
    }
    return Country(years, [Place("NERC", "NERC (North American power markets)", days)])
