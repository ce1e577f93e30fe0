"""`bibl`, `biblFull` and `biblStruct`: sources and other cited works."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.text import LINKS, attribute, one_line
from tei2rdf.mapping.header import profile_desc, title_stmt
from tei2rdf.mapping.header.idno import OTHER_URL, identify, locate
from tei2rdf.model.tei import TEI, children_by_tag, tags

_NOT_THE_CITATION = tags("availability")
_LEVELS = tags("analytic monogr titleStmt")


def describe(builder: Builder, subject: Subject) -> None:
    """Describe a `bibl`, `biblFull` or `biblStruct`. An article is known by its own level, not its journal's."""
    levels = [child for child in subject.element if child.tag in _LEVELS]
    own = children_by_tag(subject.element)
    if levels:
        described = next((level for level in levels if level.find(TEI + "title") is not None), levels[0])
        for tag, elements in children_by_tag(described).items():
            own.setdefault(tag, []).extend(elements)
    title_stmt.describe(builder, subject, own)
    if not subject.title:
        title_stmt.put_titles(builder, subject, own.get(TEI + "name", [])[:1])
    if not subject.title:
        subject.title = one_line(subject.element, _NOT_THE_CITATION)
        subject.names.clear()
        builder.put_words(subject.node, builder.terms["source"]["text"], subject.title, subject.element)
    for idno in own.get(TEI + "idno", ()):
        identify(builder, subject, idno, one_line(idno))
    for link in (link for tag in sorted(LINKS) for link in own.get(tag, ())):
        for url in pointer_iris(builder.tree, link, "target"):
            locate(builder, subject, url, OTHER_URL)
    profile_desc.put_languages(
        builder, subject, [attribute(each, "mainLang") for each in own.get(TEI + "textLang", ())]
    )
