"""An `availability` or `licence` in a document's header but outside its `publicationStmt`.

Nothing says what it is about, so it grants nothing. It may be meant as a limit, so it is a doubt.
"""

from __future__ import annotations

from tei2rdf.mapping.core import subjects
from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.core.text import keyword
from tei2rdf.mapping.rights import validity
from tei2rdf.mapping.rights.statements import Statement
from tei2rdf.mapping.rights.wording import wording_id
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, Element, name_of


def document_of(builder: Builder, element: Element) -> Subject | None:
    """For a statement with no subject: the document in whose header it stands, unless it is an example."""
    if element in builder.examples:
        return None
    subject, between = subjects.enclosing(builder, element)
    in_header = TEI + "teiHeader" in (subject.element.tag, *between)
    return subject if subject.is_document and in_header else None


def has_strayed(builder: Builder, owner: Subject, element: Element) -> bool:
    return owner.is_document and subjects.spoken_of(builder, element) is None


def doubt(stray: Statement) -> str:
    parent = name_of(next(stray.element.iterancestors()))
    return f"the {name_of(stray.element)} in {parent} is out of place, and may set other terms"


def adds_nothing(builder: Builder, stray: Statement, applying: list[Statement]) -> bool:
    """Whether it repeats one of the statements that apply, or names only their licences and no limit."""
    wording = wording_id(builder, stray.owner, [stray.element])
    if any(wording_id(builder, stray.owner, [each.element]) == wording for each in applying):
        return True
    reading = stray.reading
    if reading.restricts or reading.doubts or reading.unread or reading.unknown or reading.year:
        return False
    if keyword(stray.element, "status") not in (
        "",
        "free",
        *(keyword(e.element, "status") for e in applying),
    ):
        return False
    dates: Node = {}
    validity.limit(dates, [stray.element, *stray.licence_elements()])
    given = {grant.licence for each in applying for grant in each.reading.grants if not grant.other_scope}
    return not dates and all(grant.licence in given for grant in reading.grants)
