"""Titles, authors and editors, as `titleStmt` and citations give them."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.mapping.header import credits
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.terms import literal

_NOT_THE_TITLE = tags("note")


def describe(builder: Builder, subject: Subject, children: dict[str, list[Element]]) -> None:
    values = builder.scheme.values["subject"]
    titles = children.get(TEI + "title", [])
    if len(titles) > 1:
        main = [title for title in titles if keyword(title, "type") == "main"]
        titles = main or [t for t in titles if keyword(t, "type") not in values["lesser-title"]] or titles
    put_titles(builder, subject, titles)
    agents = [child for tag, elements in children.items() if tag in credits.TAGS for child in elements]
    credits.describe(builder, subject.node, agents, subject.names)


def put_titles(builder: Builder, subject: Subject, titles: list[Element]) -> None:
    """The first title in each language. A later one in the same language names a series or the like."""
    seen = set()
    for title in titles:
        language = builder.language(title)
        if language not in seen and (text := one_line(title, _NOT_THE_TITLE)):
            seen.add(language)
            put(subject.node, builder.terms["subject"]["title"], literal(text, language))
            subject.title = subject.title or text
