"""`titleStmt`: a document's titles, and who made it."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.header import credits, links, series, titles
from tei2rdf.model.tei import TEI, Element


def describe(builder: Builder, subject: Subject, statement: Element) -> None:
    children = list(statement)
    found = titles.sort(builder, [child for child in children if child.tag == TEI + "title"])
    further = titles.put_titles(builder, subject, found.main)
    credits.describe(builder, subject.node, children, subject.names)
    if builder.scheme.describes_all:
        titles.put_lesser(builder, subject, further + found.lesser)
        series.describe_titled(builder, subject, found.containing)
        for title in found.main[:1]:
            _put_work(builder, subject, title)


def _put_work(builder: Builder, subject: Subject, title: Element) -> None:
    """A link on the title leads to the work, of which this document is only one edition."""
    if title.get("ref") or title.get("key"):
        work = series.new_work(builder, title)
        titles.put_titles(builder, work, [title])
        links.link(builder, work.node, title, "work")
        put(subject.node, builder.terms["titles"]["work"], work.term)
