"""A source's imprint: who published it, where and when."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tei2rdf.mapping.core import dates, years
from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.mapping.header import credits, people
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, Element

_TWO_YEARS = re.compile(r"([0-9]{4}) ?[-–/] ?([0-9]{1,2})")
_YEAR_AND_REMARK = re.compile(r"([0-9]{4})(?: ?[:;,] | \()[^0-9?]+")
_AROUND = " [](),.;:©"
_LAST_YEAR = 2200


def describe(builder: Builder, node: Node, children: Sequence[Element]) -> None:
    """`children` are those of a `bibl`, an `imprint` or a source's `publicationStmt`."""
    terms, values = builder.terms["imprint"], builder.scheme.values
    issued = []
    for child in children:
        tag = child.tag
        if tag in people.AGENCIES:
            for agent in people.describe_all(builder, child):
                if not credits.link_patron(builder, node, agent):
                    put(node, terms["agency"], agent.term)
                    if tag == TEI + "publisher":
                        put(node, terms["publisher"], agent.term)
        elif tag == TEI + "pubPlace":
            for place in people.describe_all(builder, child):
                put(node, terms["place"], place.term)
        elif tag == TEI + "date":
            kind = keyword(child, "type")
            if kind in values["publicationStmt"]["issued"] or kind in values["imprint"]["printed"]:
                issued.append(child)
    found = read_dates(builder, issued)
    years.put_span(builder, node, found)
    for dated in found:
        if dated.days.value:
            put(node, terms["issued"], dated.days.value)
    if not any(dated.days.value for dated in found):
        for date in issued:
            builder.put_words(node, terms["date-words"], one_line(date), date)


def read_dates(builder: Builder, elements: Sequence[Element]) -> list[years.Dated]:
    """The dates that the elements' attributes give, or else those that their words plainly are."""
    found = years.read(builder, elements)
    for element in () if found else elements:
        if keyword(element, "calendar") in ("", "gregorian") and dates.ATTRIBUTES.isdisjoint(element.keys()):
            days = read_words(one_line(element))
            if days.start and days.end and days.start.first <= days.end.last < (_LAST_YEAR, 1, 1):
                found.append(years.Dated(days, days.start.first[0], days.end.last[0]))
    return found


def read_words(text: str) -> dates.Dating:
    """Read a date as title pages and catalogues give it.

    >>> read_words("[1860].").value, read_words("1847-48").end.last, read_words("1860?").start
    ('"1860"^^xsd:gYear', (1848, 12, 31), None)
    """
    if remarked := _YEAR_AND_REMARK.fullmatch(text):
        text = remarked[1]
    text = text.strip(_AROUND)
    if span := _TWO_YEARS.fullmatch(text):
        last = span[1][: -len(span[2])] + span[2]
        # 1901-02 may be a month too, which these bounds also cover.
        if last > span[1] and (int(span[2]) > 12 or len(span[2]) == 1 or int(last) == int(span[1]) + 1):
            return dates.Dating(dates.period(span[1]), dates.period(last))
    return dates.read_words(text)
