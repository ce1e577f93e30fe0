"""`history`: when an object was made."""

from __future__ import annotations

from tei2rdf.mapping.core import dates
from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.text import one_line
from tei2rdf.model.tei import TEI, Element


def describe(builder: Builder, subject: Subject, history: Element) -> None:
    terms = builder.terms["object"]
    datings = []
    for origin in history.iterchildren(TEI + "origin"):
        for date in origin.iter(TEI + "origDate"):
            builder.put_words(subject.node, terms["origin"], one_line(date), date)
            if dating := dates.dating(date):
                datings.append(dating)
    if len(datings) == 1 and datings[0].value:
        put(subject.node, terms["created"], datings[0].value)
    dates.add_bounds(subject.node, datings)
