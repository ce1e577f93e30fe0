"""`seriesStmt` and `series`, and any other work that contains the one described: a book or a journal."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.text import attribute, has_loose_text, one_line
from tei2rdf.mapping.header import credits, idno, links, titles
from tei2rdf.model.tei import TEI, Element, children_by_tag, tags
from tei2rdf.model.terms import literal

_CLASSES = {"s": "series-class", "j": "journal-class"}
_NOT_THE_TITLE = tags("biblScope editor idno note respStmt")


def new_work(builder: Builder, element: Element, level: str = "") -> Subject:
    """A node for a work that no statement is about, and that so takes no part in licence answers."""
    classes = builder.terms["source"]["class"]
    if level in _CLASSES:
        classes += builder.terms["series"][_CLASSES[level]]
    term = builder.name(element)
    return Subject(element, term, builder.node(term, element, classes), "citation")


def put_within(builder: Builder, part: Subject, whole: Subject) -> None:
    put(part.node, builder.terms["series"]["link"], whole.term)


def describe(builder: Builder, subject: Subject, element: Element) -> None:
    """A `seriesStmt` or `series`."""
    own = children_by_tag(element)
    named = own.get(TEI + "title", [])
    text = "" if named and not has_loose_text(element) else one_line(element, _NOT_THE_TITLE)
    if not text and not any(map(one_line, element)):
        return
    series = new_work(builder, element, "s")
    put_within(builder, subject, series)
    if named:
        found = titles.sort(builder, named)
        titles.put_lesser(builder, series, titles.put_titles(builder, series, found.main) + found.lesser)
        describe_titled(builder, series, found.containing)
        links.link(builder, series.node, found.main[0], "work")
    else:
        builder.put_words(series.node, builder.terms["subject"]["title"], text, element)
    credits.describe(builder, series.node, element)
    for each in own.get(TEI + "idno", ()):
        idno.identify_any(builder, series, each)
    put_scope(builder, series, own.get(TEI + "biblScope", []))


def describe_titled(
    builder: Builder, subject: Subject, containing: dict[str, list[Element]]
) -> list[Subject]:
    """The book, journal and series that are known only by a `title` of their level, the innermost first."""
    works = []
    for level in "mjs":
        if named := [title for title in containing.get(level, ()) if titles.words(builder, title)]:
            found = titles.sort(builder, named)
            others = found.main
            while others:
                # A second title in the same language names a second series.
                work = new_work(builder, others[0], level)
                links.link(builder, work.node, others[0], "work")
                others = titles.put_titles(builder, work, others)
                titles.put_lesser(builder, work, found.lesser)
                found.lesser.clear()
                put_within(builder, subject, work)
                works.append(work)
    return works


def put_scope(builder: Builder, subject: Subject, scopes: list[Element]) -> None:
    """Which volume, number or pages, such as "volume 2"."""
    for scope in scopes:
        limits = dict.fromkeys(filter(None, (attribute(scope, "from"), attribute(scope, "to"))))
        if text := one_line(scope) or "–".join(limits) or attribute(scope, "n"):
            unit = attribute(scope, "unit") or attribute(scope, "type")
            is_bare = text[0].isdigit() or text.isupper()
            put(
                subject.node,
                builder.terms["series"]["scope"],
                literal(f"{unit} {text}" if unit and is_bare else text),
            )
