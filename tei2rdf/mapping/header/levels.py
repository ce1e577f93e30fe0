"""The levels of a citation: what it says of the work itself, and what of the book or journal that contains it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from tei2rdf.mapping.core.builder import Builder
from tei2rdf.mapping.core.text import LINKS, keyword
from tei2rdf.mapping.header import credits, names, roles, titles
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.wording import listed

CITATIONS = tags("bibl biblFull biblStruct")

_LEVELS = tags("analytic monogr titleStmt")
_ENDS_WITH_IN = re.compile(r"\b(?:in|dans|en|em|i|w|в)\W*$", re.IGNORECASE)


class Levels(NamedTuple):
    own: list[Element]
    """The elements that speak of the work itself."""
    titles: titles.Titles
    container: Element | None
    """The `monogr` around an `analytic`."""
    outer: list[Element]
    """The editors of the book or journal, in a `bibl` that names it only by a title."""


def read_levels(builder: Builder, citation: Element) -> Levels:
    own = list(citation)
    container = None
    if levels := [child for child in own if child.tag in _LEVELS]:
        described = next((level for level in levels if level.find(TEI + "title") is not None), levels[0])
        own += described
        if described.tag == TEI + "analytic":
            container = citation.find(TEI + "monogr")
    found = titles.sort(builder, [child for child in own if child.tag == TEI + "title"])
    outer = []
    if not levels and _around(builder, found):
        outer = [child for child in own if child.tag == TEI + "editor" and _edits(builder, child)]
        own = [child for child in own if child not in outer]
    return Levels(own, found, container, outer)


def nested_in(
    builder: Builder, holder: Element
) -> Iterator[tuple[Element, Literal["container", "source", ""]]]:
    """Each citation or pointer to a related work in the element, with what that work is to this one."""
    values = builder.scheme.values["imprint"]
    for child in holder:
        if child.tag == TEI + "relatedItem":
            related = [each for each in child if each.tag in CITATIONS or each.tag in LINKS] or [child]
        elif child.tag == TEI + "sourceDesc":
            related = [each for each in child if each.tag in CITATIONS]
        elif child.tag in CITATIONS:
            related = [child]
        else:
            continue
        kind = keyword(child, "type")
        is_source = child.tag == TEI + "sourceDesc" or kind in values["source"]
        is_container = kind in values["container"] if child.tag == TEI + "relatedItem" else _contains(child)
        for each in related:
            yield each, "source" if is_source else "container" if is_container else ""


def within_words(builder: Builder, citation: Element, levels: Levels) -> str:
    """For a credit line: the title and editors of the book or journal that the work is in."""
    if levels.container is not None:
        people = list(levels.container)
        named = [child for child in people if child.tag == TEI + "title"]
    elif named := _around(builder, levels.titles):
        people = levels.outer
    else:
        around = (each for each, relation in nested_in(builder, citation) if relation == "container")
        if (book := next((each for each in around if each.tag in CITATIONS), None)) is None:
            return ""
        people, (named, _, _), _, _ = read_levels(builder, book)
    main = titles.sort(builder, named).main
    title = next(filter(None, (titles.words(builder, each) for each in main)), "").rstrip(" ,;:")
    editors = [
        name.text
        for element in people
        if element.tag == TEI + "editor" and _edits(builder, element)
        for name in names.read(element)
        if name.text
    ]
    return f"{title}, edited by {listed(editors, 'and')}" if title and editors else title


def _around(builder: Builder, found: titles.Titles) -> list[Element]:
    """The titles of what the work appeared in. That is a series only for an article with no book or journal."""
    is_article = any(title.get("level") == "a" for title in found.main)
    named = (found.containing.get(level, []) for level in ("mjs" if is_article else "mj"))
    return next((each for each in named if any(titles.words(builder, title) for title in each)), [])


def _edits(builder: Builder, editor: Element) -> bool:
    return "editor" in credits.fields_of(builder, roles.in_attribute(editor.get("role", "")), "editor")


def _contains(inner: Element) -> bool:
    """Whether a citation inside another is what that one appeared in."""
    outer, before = inner.getparent(), inner.getprevious()
    if outer is None or outer.tag != TEI + "bibl":
        return False
    is_article = any(title.get("level") == "a" for title in outer.iterchildren(TEI + "title"))
    follows_in = _ENDS_WITH_IN.search(((outer.text if before is None else before.tail) or "")[-200:])
    return is_article or follows_in is not None or keyword(inner, "type") in ("monogr", "host", "series")
