"""Each licence that a statement names, as a grant on the statement's subject."""

from __future__ import annotations

from functools import lru_cache

from tei2rdf.mapping.core import dates
from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.prose import Block
from tei2rdf.mapping.core.text import attribute
from tei2rdf.mapping.rights import passages
from tei2rdf.model.graph import Node, add
from tei2rdf.model.tei import TEI, Element
from tei2rdf.model.terms import TYPE, Term, iri, literal
from tei2rdf.rights.catalogue import Licence
from tei2rdf.rights.decide.answer import USES, in_force
from tei2rdf.rights.recognise import Reading, recognise

_ABOUT = {
    "document": "document",
    "member": "document",
    "object": "object",
    "part": "object",
    "surrogate": "surrogate",
}


def give(subject: Subject, predicates: tuple[Term, ...], value: Term) -> None:
    """Say something of the subject's rights, which its members inherit if they say nothing themselves."""
    put(subject.node, predicates, value)
    subject.rights.append((predicates, value))


def from_statement(builder: Builder, subject: Subject, statement: Element, parts: list[Block]) -> None:
    """Read an `availability`, a `licence` that stands alone, or the prose of a `publicationStmt`."""
    prose_form = statement.tag == TEI + "publicationStmt"
    read = tuple(passages.passage(builder.tree, statement, part) for part in parts)
    reading = recognise(read, builder.scheme.catalogue, _ABOUT.get(subject.relation, "source"), prose_form)
    speaks = bool(reading.grants or reading.restricts or reading.doubts or reading.unknown)
    if prose_form and not speaks:
        return
    subject.says_something |= speaks or any(each.text or each.targets or each.links for each in read)
    give(subject, ("t2r:statement",), builder.name(statement))
    names = [builder.next_name("grant") for _ in reading.grants]
    for term, grant in zip(names, reading.grants, strict=True):
        carrier = parts[grant.passage].element
        stated_in = carrier if carrier is not None and carrier.tag == TEI + "licence" else statement
        node = _grant(builder, subject, term, stated_in, grant.licence, grant.evidence)
        add(node, "t2r:statedIn", builder.name(stated_in))
        if carrier is not None and passages.is_licence(carrier):
            _validity(node, carrier)
        for other in grant.conflicts_with:
            add(node, "t2r:conflictsWith", names[other])
        if grant.other_scope:
            add(node, "t2r:scope", literal("other"))
        elif not grant.overruled and in_force(node, builder.scheme.on):
            give(subject, builder.terms["licence"]["in-force"], iri(grant.licence.iri))
    _reservations(builder, subject, statement, parts, reading)


def doubt(subject: Subject, reason: str) -> None:
    """Note why nobody should be told "yes" about this subject."""
    give(subject, ("t2r:doubt",), literal(reason))
    subject.says_something = True


def complete(builder: Builder, document: Subject) -> None:
    """Give a document that is silent its corpus's rights, or else the configured licence."""
    corpus = document.parent
    if corpus and corpus.rights and not document.rights:
        for predicates, value in corpus.rights:
            give(document, predicates, value)
    elif (licence := builder.scheme.default_licence) and not document.says_something:
        _grant(builder, document, builder.next_name("grant"), document.element, licence, "configured")
        give(document, builder.terms["licence"]["in-force"], iri(licence.iri))


def _grant(
    builder: Builder, subject: Subject, term: Term, origin: Element, licence: Licence, evidence: str
) -> Node:
    node = builder.node(term, origin, ["t2r:Grant"])
    add(node, "t2r:licence", iri(licence.iri))
    add(node, "t2r:evidence", literal(evidence))
    give(subject, ("t2r:grant",), term)
    if licence.id:
        terms = builder.terms["licence"]
        description = _description(licence, terms["described-class"], terms["identifier"], terms["title"])
        builder.graph.licences[iri(licence.iri)] = description
    return node


def _validity(grant: Node, licence: Element) -> None:
    """The days on which all the licence's dates agree that it holds."""
    starts, ends = [], []
    for name, span in dates.attribute_periods(licence).items():
        if span is None:
            add(grant, "t2r:doubt", literal(f'its date {name}="{attribute(licence, name)}" cannot be read'))
        elif name.removesuffix("-iso") in dates.ENDS:
            ends.append((span[1].last, span[1].zone))
        else:
            starts.append((span[0].first, span[0].zone))
            if name == "when-iso" and span[0] != span[1]:
                ends.append((span[1].last, span[1].zone))
    if starts and dates.is_portable(max(starts)[0]):
        add(grant, "t2r:validFrom", dates.as_date(*max(starts)))
    if ends and dates.is_portable(min(ends)[0]):
        add(grant, "t2r:validUntil", dates.as_date(*min(ends)))
    if any(day[0] > 9999 for day, _ in starts) or any(day[0] < 1 for day, _ in ends):
        add(grant, "t2r:doubt", literal("its dates lie outside the years 0001 to 9999"))
    if licence.get("period") is not None:
        add(grant, "t2r:doubt", literal("it is limited to a named period"))
    if attribute(licence, "cert") in ("low", "unknown"):
        add(grant, "t2r:doubt", literal("the encoder marks it as uncertain"))


def _reservations(
    builder: Builder, subject: Subject, statement: Element, parts: list[Block], reading: Reading
) -> None:
    for use in reading.restricts:
        give(subject, ("t2r:restricts",), USES[use])
    for reason in reading.doubts:
        doubt(subject, reason)
    if reading.year > int(builder.scheme.on[:4]):
        doubt(subject, f"the words put the year {reading.year} beside the licence")
    if reading.unknown:
        give(subject, ("t2r:remark",), literal(reading.unknown))
    node = builder.graph.nodes[builder.name(statement)]
    for words in reading.grants:
        for link in (reading.grants[index] for index in words.conflicts_with if words.overruled):
            carrier = parts[link.passage].element
            said = f"links to {link.licence.id or link.licence.iri}, but its words name {words.licence.id}"
            if carrier is not None and carrier.tag == TEI + "licence":
                add(builder.node(builder.name(carrier), carrier), "t2r:contradiction", literal(said))
            else:
                add(node, "t2r:contradiction", literal(said))


@lru_cache(maxsize=256)
def _description(
    licence: Licence, classes: tuple[Term, ...], identifier: tuple[Term, ...], title: tuple[Term, ...]
) -> Node:
    node: Node = {TYPE: dict.fromkeys(classes)} if classes else {}
    put(node, identifier, literal(licence.id or ""))
    if licence.title:
        put(node, title, literal(licence.title))
    for predicate, values in [
        ("cc:permits", licence.permits),
        ("cc:requires", licence.requires),
        ("cc:prohibits", licence.prohibits),
        ("t2r:id", [literal(licence.id or "")]),
        ("t2r:commercial", [literal(licence.commercial)]),
        ("t2r:derivatives", [literal(licence.derivatives)]),
    ]:
        for value in values:
            add(node, predicate, value)
    return node
