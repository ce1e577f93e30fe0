"""`editionStmt`, `extent` and `notesStmt`, and the like elements of a citation."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.core.text import attribute, has_loose_text, one_line, words
from tei2rdf.mapping.header import credits
from tei2rdf.model.tei import TEI, Element, tags

_EDITIONS = tags("ab edition p")
_MEASURES = tags("measure num")


def describe_statement(builder: Builder, subject: Subject, statement: Element) -> None:
    for child in statement:
        if child.tag in _EDITIONS:
            describe_edition(builder, subject, child)
    credits.describe(builder, subject.node, statement)


def describe_edition(builder: Builder, subject: Subject, edition: Element) -> None:
    text = one_line(edition) or (attribute(edition, "n") if edition.tag == TEI + "edition" else "")
    builder.put_words(subject.node, builder.terms["edition"]["version"], text, edition)


def describe_extent(builder: Builder, subject: Subject, extent: Element) -> None:
    terms = builder.terms["edition"]["extent"]
    measures = list(extent.iter(*_MEASURES))
    if not measures or has_loose_text(extent):
        builder.put_words(subject.node, terms, one_line(extent), extent)
        return
    for measure in measures:
        text = one_line(measure) or attribute(measure, "quantity") or attribute(measure, "value")
        if text and not any(map(str.isalpha, text)):
            text = f"{text} {attribute(measure, 'unit') or attribute(measure, 'type')}".strip()
        builder.put_words(subject.node, terms, text, measure)


def describe_notes(builder: Builder, subject: Subject, statement: Element) -> None:
    for note in statement.iter(TEI + "note"):
        parent = note.getparent()
        if parent is statement or (parent is not None and parent.tag == TEI + "noteGrp"):
            describe_note(builder, subject, note)


def describe_note(builder: Builder, subject: Subject, note: Element) -> None:
    builder.put_words(subject.node, builder.terms["edition"]["note"], words(note), note)


DESCRIBE = {
    TEI + "editionStmt": describe_statement,
    TEI + "edition": describe_edition,
    TEI + "extent": describe_extent,
    TEI + "notesStmt": describe_notes,
    TEI + "note": describe_note,
}
