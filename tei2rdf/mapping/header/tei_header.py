"""`teiHeader`: hands each of its parts to that part's module."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.core.text import attribute
from tei2rdf.mapping.header import profile_desc, title_stmt
from tei2rdf.model.tei import TEI, XML_LANG, Element, children_by_tag


def describe(builder: Builder, subject: Subject, header: Element) -> list[Element]:
    """Describe a document from its header, and return the header's `sourceDesc`s."""
    sources = []
    languages: list[str] = []
    for part in header:
        if part.tag == TEI + "fileDesc":
            for statement in part:
                if statement.tag == TEI + "titleStmt":
                    title_stmt.describe(builder, subject, children_by_tag(statement))
                elif statement.tag == TEI + "sourceDesc":
                    sources.append(statement)
                elif statement.tag == TEI + "publicationStmt":
                    subject.has_publication_stmt = True
        elif part.tag == TEI + "profileDesc":
            for usage in part.iterchildren(TEI + "langUsage"):
                languages += (attribute(language, "ident") for language in usage)
    if not languages:
        languages = [attribute(text, XML_LANG) for text in header.itersiblings(TEI + "text")]
    profile_desc.put_languages(builder, subject, languages)
    return sources
