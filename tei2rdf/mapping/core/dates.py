"""TEI's dating attributes, and words that are wholly a date, as typed values and bounds."""

from __future__ import annotations

import re
from calendar import monthrange
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import Element
from tei2rdf.model.terms import Term, typed

Day: TypeAlias = tuple[int, int, int]

STARTS = ("when", "from", "notBefore")
ENDS = ("to", "notAfter")
ATTRIBUTES = frozenset(name + kind for name in STARTS + ENDS for kind in ("", "-iso", "-custom"))

_W3C = re.compile(
    r"(-?(?:[1-9][0-9]{4,8}|[0-9]{4}))"
    r"(?:-(0[1-9]|1[0-2])(?:-([0-9]{2})(T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\.[0-9]+)?)?)?)?"
    r"(Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
)
_FOUR_DIGIT_YEAR = re.compile(r"-?[0-9]{4}(?![0-9])")


class Period(NamedTuple):
    """The days that a year, month, date or moment covers."""

    first: Day
    last: Day
    value: Term | None = None
    """The typed literal, if there is one that means the same in TEI and in RDF."""
    zone: str = ""


class Dating(NamedTuple):
    start: Period | None = None
    end: Period | None = None
    value: Term | None = None


@lru_cache(maxsize=4096)
def period(text: str) -> Period | None:
    """Read a W3C date. Without a year, or with a fault, it gives None.

    >>> period("1764-09")[:3]
    ((1764, 9, 1), (1764, 9, 30), '"1764-09"^^xsd:gYearMonth')
    """
    match = _W3C.fullmatch(text)
    if not match or not (year := int(match[1])):
        return None
    _, month, day, time, zone = match.groups()
    if not month:
        first, last, datatype = (year, 1, 1), (year, 12, 31), "xsd:gYear"
    else:
        days = monthrange(2000 + year % 400, int(month))[1]
        if day and not 1 <= int(day) <= days:
            return None
        first, last = (year, int(month), int(day or 1)), (year, int(month), int(day or days))
        datatype = "xsd:dateTime" if time else "xsd:date" if day else "xsd:gYearMonth"
    value = typed(text, datatype) if is_portable(first) else None
    return Period(first, last, value, (zone or "") if datatype == "xsd:date" else "")


def is_portable(day: Day) -> bool:
    """TEI and RDF count the years before 0001 differently, and most software stops at 9999."""
    return 1 <= day[0] <= 9999


@lru_cache(maxsize=4096)
def as_date(day: Day, zone: str = "") -> Term:
    return f'"{day[0]:04}-{day[1]:02}-{day[2]:02}{zone}"^^xsd:date'


def attribute_periods(element: Element) -> dict[str, tuple[Period, Period] | None]:
    """Each dating attribute that the element has, with its start and end, or None if we cannot read it."""
    return {name: span_of(name, value) for name, value in element.items() if name in ATTRIBUTES}


def span_of(name: str, value: str) -> tuple[Period, Period] | None:
    """The start and end that one dating attribute gives, or None if we cannot read it."""
    if name.endswith("-custom"):
        return None
    value = value.strip(" \t\r\n")
    if name.endswith("-iso"):
        return _iso_span(value)
    found = period(value)
    return (found, found) if found else None


@lru_cache(maxsize=4096)
def _iso_span(value: str) -> tuple[Period, Period] | None:
    # Where ISO and W3C spell a date alike, the W3C reading keeps its time and zone.
    opening, slash, closing = value.partition("/")
    if all(map(_FOUR_DIGIT_YEAR.match, (opening, closing) if slash else (opening,))):
        start, end = period(opening), period(closing if slash else opening)
        if start and end:
            return start, end
    from tei2rdf.mapping.core import iso_dates

    points = iso_dates.read(value)
    if points is None:
        return None
    start, end = ((each.w3c and period(each.w3c)) or Period(each.first, each.last) for each in points)
    return start, end


def dating(element: Element) -> Dating | None:
    """What the dating attributes say, or None if there are none. W3C attributes come before ISO ones."""
    spans = attribute_periods(element)
    if not spans:
        return None
    for kind in ("", "-iso"):
        if when := spans.get("when" + kind):
            return Dating(when[0], when[1], when[0].value if when[0] == when[1] else None)
        start = spans.get("from" + kind) or spans.get("notBefore" + kind)
        end = spans.get("to" + kind) or spans.get("notAfter" + kind)
        if start or end:
            return Dating(start[0] if start else None, end[1] if end else None)
    return Dating()


def add_bounds(node: Node, dates: list[Dating]) -> None:
    """Give the node the span of all the dates. A side that one of them leaves open stays open."""
    starts = [date.start for date in dates if date.start]
    ends = [date.end for date in dates if date.end]
    if starts and len(starts) == len(dates):
        start = min(starts, key=lambda period: period.first)
        if is_portable(start.first):
            node["t2r:earliest"] = (as_date(start.first, start.zone),)
    if ends and len(ends) == len(dates):
        end = max(ends, key=lambda period: period.last)
        if is_portable(end.last):
            node["t2r:latest"] = (as_date(end.last, end.zone),)


_YEARS = re.compile(r"([0-9]{4}) ?[-–—/] ?([0-9]{4})")
_EAST_ASIAN = re.compile(r"([0-9]{4})年(?: ?([0-9]{1,2})月(?: ?([0-9]{1,2})日)?)?")
_TOKEN = re.compile(r"([0-9]+)(?:st|nd|rd|th|er)?|([^\W\d_]+)|[ ,./-]")


@lru_cache(maxsize=4096)
def read_words(text: str) -> Dating:
    """Read words that are wholly a date. A date that could mean two days gives only its year's bounds.

    >>> read_words("June 9, 2009").value, read_words("2019-2025").value, read_words("Perseus 2.5").start
    ('"2009-06-09"^^xsd:date', None, None)
    """
    text = text.removesuffix(".")
    if years := _YEARS.fullmatch(text):
        return Dating(period(years[1]), period(years[2]))
    candidates = {found for spelling in _spellings(text) if (found := period(spelling)) and found.value}
    if not candidates:
        return Dating()
    found = candidates.pop()
    if candidates:
        year = period(f"{found.first[0]:04}")
        return Dating(year, year)
    return Dating(found, found, found.value)


def _spellings(text: str) -> list[str]:
    """The W3C dates that the words might be."""
    if _W3C.fullmatch(text):
        return [text]
    if match := _EAST_ASIAN.fullmatch(text):
        return [_joined(*filter(None, match.groups()))]
    if len(text) > 40 or _TOKEN.sub("", text):
        return []
    tokens = [number or word.lower() for number, word in _TOKEN.findall(text)]
    tokens = [token for token in tokens if token not in ("", "de", "of")]
    years = [token for token in tokens if len(token) == 4 and token.isdigit()]
    rest = [token for token in tokens if token not in years]
    if len(years) != 1 or len(rest) > 2:
        return []
    if names := [token for token in rest if not token.isdigit()]:
        month = _month(names[0]) if len(names) == 1 else None
        return [_joined(years[0], month, *filter(str.isdigit, rest))] if month else []
    if tokens[0] == years[0]:
        # 2010/11 is as likely two years as a month.
        return [_joined(*tokens)] if len(rest) == 2 else []
    # Day first is the rule where dots divide; elsewhere either may be first.
    orders = [rest[::-1]] if "." in text else [rest, rest[::-1]]
    return [_joined(years[0], *order) for order in orders]


def _joined(year: str, *rest: str) -> str:
    return "-".join([year, *(part.zfill(2) for part in rest)])


def _month(word: str) -> str | None:
    months = {number for name, number in _month_names() if len(word) >= 3 and name.startswith(word)}
    return str(months.pop()) if len(months) == 1 else None


@cache
def _month_names() -> list[tuple[str, int]]:
    languages = read_toml(MAPPINGS / "words" / "months.toml").values()
    return [(name, number) for names in languages for number, name in enumerate(names.split(), 1)]
