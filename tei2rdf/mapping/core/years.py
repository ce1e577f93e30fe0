"""Dates that compare: integer years, BC and Julian ones included, and never those of another calendar."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from lxml import etree

from tei2rdf.mapping.core import calendars, dates
from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.calendars import CHRISTIAN, Calendar, Span
from tei2rdf.mapping.core.dates import Dating
from tei2rdf.mapping.core.text import one_line
from tei2rdf.model.findings import Finding
from tei2rdf.model.graph import Node, add
from tei2rdf.model.tei import Element, name_of
from tei2rdf.model.terms import Term

RULES = {
    "other-calendar": "A date's attributes seem to hold years of another calendar, and were left out.",
    "years-reversed": "A date outside the five elements begins in a later year than it ends.",
}

# Catalogues often leave out the zeros of 0850, which leaves no doubt of the year.
_YEAR = re.compile(r"(-?[0-9]{1,4}|-[0-9]{5,9})(?:-[0-9]{2}(?:-[0-9]{2}.*)?)?(?:Z|[+-][0-9]{2}:[0-9]{2})?")
_ERA = re.compile(r"^A\.? ?D\.? ?| ?(?:A\.? ?D|C\.? ?E)\.?$")


class Dated(NamedTuple):
    """What one element says of a date. A year is None where that side is open, and -82 is 82 BC."""

    days: Dating
    first: int | None
    last: int | None

    @property
    def span(self) -> Span:
        return self.first or self.last or 0, self.last or self.first or 0


def put_dates(
    builder: Builder, node: Node, elements: Iterable[Element], created: tuple[Term, ...] = ()
) -> bool:
    """Give the node the span of the elements' dating attributes, and say whether they gave a date."""
    found = read(builder, elements)
    put_span(builder, node, found, created)
    return bool(found)


def put_span(builder: Builder, node: Node, found: Sequence[Dated], created: tuple[Term, ...] = ()) -> None:
    """Add bounds and years, and a sole date's exact value under the terms `created`."""
    if found:
        for predicate, value in _span(tuple(found), created, builder.scheme.describes_all):
            if predicate in created:
                add(node, predicate, value)
            else:
                node[predicate] = (value,)


@lru_cache(maxsize=4096)
def _span(found: tuple[Dated, ...], created: tuple[Term, ...], with_years: bool) -> list[tuple[Term, Term]]:
    node: Node = {}
    if len(found) == 1 and found[0].days.value:
        put(node, created, found[0].days.value)
    dates.add_bounds(node, [each.days for each in found])
    if with_years:
        _put_years(node, found)
    return [(predicate, value) for predicate, values in node.items() for value in values]


def put_years(node: Node, datings: Iterable[Dating]) -> None:
    """Add only the integer years, for dates that are known to be Gregorian."""
    _put_years(node, [_of_days(dating) for dating in datings])


def _put_years(node: Node, found: Sequence[Dated]) -> None:
    """A side that one of the dates leaves open stays open."""
    firsts = [each.first for each in found if each.first]
    lasts = [each.last for each in found if each.last]
    if firsts and len(firsts) == len(found):
        node["t2r:earliestYear"] = (f'"{min(firsts)}"^^xsd:integer',)
    if lasts and len(lasts) == len(found):
        node["t2r:latestYear"] = (f'"{max(lasts)}"^^xsd:integer',)


def read(builder: Builder, elements: Iterable[Element]) -> list[Dated]:
    """The dates that the elements' attributes give for one thing, less any in another calendar's years."""
    certain: list[Dated] = []
    doubted: list[tuple[Element, Dated, Calendar]] = []
    for element in elements:
        attributes = tuple(element.items())
        dated, is_plain = _of_attributes(attributes, False)
        calendar = None
        if not is_plain:
            calendar = calendars.named(element, "calendar")
            method = calendars.named(element, "datingMethod")
            if (method or calendar) is CHRISTIAN:
                dated = _of_attributes(attributes, True)[0]
            elif not any(name.endswith("-custom") for name, _ in attributes):
                # With no -custom attribute, the method can only be meant for the others.
                calendar = method or calendar
        if dated:
            if dated.first and dated.last and dated.first > dated.last:
                _note_reversed(builder, element, dated)
            if calendar := _other_calendar(element, dated, calendar):
                doubted.append((element, dated, calendar))
            else:
                certain.append(dated)
    if not doubted:
        return certain
    witnesses = [each.span for each in certain]
    checked = [_checked(builder, *each, witnesses) for each in doubted]
    return certain + [each for each in checked if each]


def read_words(elements: Iterable[Element]) -> list[Dated]:
    """The dates whose words are wholly a year or day, and are said to be Gregorian by @calendar, AD or CE."""
    found = []
    for element in elements:
        text, marks = _ERA.subn("", one_line(element))
        if marks or calendars.named(element, "calendar") is CHRISTIAN:
            days = dates.read_words(text)
            if days.start and days.start.first[0] <= calendars.LAST_YEAR:
                found.append(_of_days(days))
    return found


def _note_reversed(builder: Builder, element: Element, dated: Dated) -> None:
    """The shapes judge a binding's own dates."""
    name = name_of(element)
    if builder.scheme.describes_all and name != "binding":
        message = f"{name} begins in the year {dated.first}, and ends in {dated.last}, which is earlier"
        builder.findings.append(
            Finding("info", "years-reversed", *builder.tree.locate(element), name, message)
        )


def _of_days(days: Dating) -> Dated:
    return Dated(days, days.start.first[0] if days.start else None, days.end.last[0] if days.end else None)


@lru_cache(maxsize=4096)
def _of_attributes(
    attributes: tuple[tuple[str, str], ...], custom_is_christian: bool
) -> tuple[Dated | None, bool]:
    """The date, and whether no calendar need be looked up for it. A catalogue repeats its datings."""
    written = {name: value.strip() for name, value in attributes if name in dates.ATTRIBUTES}
    calendar = dict(attributes).get("calendar")
    is_plain = not any(name.endswith(("-custom", "datingMethod")) for name, _ in attributes) and (
        not calendar or calendars.by_names(calendar) is CHRISTIAN
    )
    first = last = None
    for kind in ("", "-iso", "-custom") if custom_is_christian else ("", "-iso"):
        when = written.get("when" + kind)
        start = when or written.get("from" + kind) or written.get("notBefore" + kind)
        end = when or written.get("to" + kind) or written.get("notAfter" + kind)
        first = first or (_years(start, kind)[0] if start else None)
        last = last or (_years(end, kind)[1] if end else None)
    days = dates.dating(etree.Element("date", written)) or Dating()
    return Dated(days, first, last) if first or last else None, is_plain


def _years(value: str, kind: str) -> tuple[int | None, int | None]:
    """ISO 8601 has a year 0, which is 1 BC; TEI's other attributes have none."""
    if kind != "-iso":
        year = int(match[1]) if (match := _YEAR.fullmatch(value)) else 0
        return year or None, year or None
    span = dates.span_of("when-iso", value)
    if not span:
        return None, None
    first, last = (year - (year <= 0) for year in (span[0].first[0], span[1].last[0]))
    return first, last


def _other_calendar(element: Element, dated: Dated, calendar: Calendar | None) -> Calendar | None:
    """The calendar whose years the attributes might repeat, given the one that the element names."""
    if calendar and calendar is not CHRISTIAN:
        return calendar
    if (dated.first or 0) > calendars.LAST_YEAR:
        return calendars.UNKNOWN
    text = element.text
    return calendars.marked_hijri(text, dated.span) if text and ("H" in text or "ه" in text) else None


def _checked(
    builder: Builder, element: Element, dated: Dated, calendar: Calendar, witnesses: list[Span]
) -> Dated | None:
    text = one_line(element)
    if calendars.are_converted(calendar, dated.span, text, witnesses):
        return dated
    year = calendars.swapped_year(calendar, dated.span, text)
    attributes = " ".join(f'{name}="{value}"' for name, value in element.items() if name in dates.ATTRIBUTES)
    name = name_of(element)
    which = f'the calendar "{element.get("calendar")}"' if element.get("calendar") else "another calendar"
    if year:
        fault = f"which is the year in {which}, and {year} in its words, which is the Gregorian one"
        outcome = f"the two seem swapped, so {year} is used"
    else:
        fault, outcome = f"which seems to be in the years of {which}", "it is left out"
    message = (
        f"{name} has {attributes}, {fault}; {outcome}. TEI wants Gregorian dates in these attributes, "
        "and others in when-custom and its like, with datingMethod"
    )
    builder.findings.append(Finding("info", "other-calendar", *builder.tree.locate(element), name, message))
    return _of_days(dates.read_words(f"{year:04}")) if year and not witnesses else None
