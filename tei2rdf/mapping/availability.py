"""`availability`: a rights statement, its access status, and the licences that it grants."""

from __future__ import annotations

from tei2rdf.mapping.core import prose, source_layer, subjects
from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.text import LINKS, attribute
from tei2rdf.mapping.rights import grants, strays
from tei2rdf.model.graph import add
from tei2rdf.model.tei import TEI, Element

_STATUS = {"free": "t2r:Free", "restricted": "t2r:Restricted", "unknown": "t2r:Unknown"}


def describe(builder: Builder, element: Element) -> None:
    terms = builder.terms["availability"]
    term = builder.name(element)
    node = builder.node(term, element, ("t2r:Availability", *terms["class"]))
    parts = prose.blocks(builder, element)
    prose.put_whole_text(node, parts)
    paragraphs = [part for part in parts if part.element is None or part.element.tag != TEI + "licence"]
    for paragraph, _, _ in paragraphs:
        for link in () if paragraph is None else paragraph.iter(*LINKS):
            for target in pointer_iris(builder.tree, link, "target"):
                put(node, terms["pointer"], target)
    subject = subjects.spoken_of(builder, element)
    if subject is None:
        subjects.mention(builder, element, term)
        if document := strays.document_of(builder, element):
            grants.from_statement(builder, document, element, parts)
    else:
        add(node, "t2r:about", subject.term)
        if next(element.iterancestors()).tag == TEI + "adminInfo":
            prose.put_prose(subject.node, terms["conditions"], paragraphs)
        grants.from_statement(builder, subject, element, parts)
    source_layer.record(builder, element, node)


def links(builder: Builder, statement: Element) -> grants.Rights:
    """What joins a subject to a statement that applies to it, and to that statement's access status."""
    if statement.tag == TEI + "publicationStmt":
        return []
    terms = builder.terms["availability"]
    rights = [(terms["link"], builder.name(statement))]
    if statement.tag == TEI + "availability" and (status := _STATUS.get(attribute(statement, "status"))):
        rights.append((terms["status"], status))
    return rights
