"""`address`: a postal address, hung on whoever or whatever it belongs to."""

from __future__ import annotations

import re

from tei2rdf.mapping.core import prose, source_layer, subjects
from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.text import attribute, keyword, one_line
from tei2rdf.mapping.header import names, people
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, Element, name_of, tags
from tei2rdf.model.terms import TRUE, Term, literal

_FIELDS = tags("country district postBox postCode region settlement street")
_CODES = ("postBox", "postCode")
_TYPED_NAMES = tags("name placeName")
# What stands in these is part of the address. A settlement in a note, or in a firm's name, is not.
_GROUPS = tags("addrLine location name placeName street")
_OWNERS = (
    people.AGENCIES
    | tags("geogName location place placeName pubPlace settlement")
    | names.PERSONS
    | names.ORGANISATIONS
    | tags("author editor funder principal sponsor")
)
_WHEREABOUTS = tags("location residence")
_NAMES = tags("name orgName persName")
_WORD = re.compile(r"\S+")


def describe(builder: Builder, element: Element) -> None:
    terms = builder.terms["address"]
    term = builder.name(element)
    node = builder.node(term, element, ("t2r:Address", *terms["class"]))
    prose.put_whole_text(node, prose.blocks(builder, element))
    _fields(builder, element, node)
    for email in people.emails_in(element):
        put(node, terms["email"], email)
    kind = attribute(element, "type")
    if _WORD.fullmatch(kind) and kind.isprintable():
        put(node, terms["type"], literal(kind))
    for role in attribute(element, "role").split():
        put(node, terms["role"], literal(role))
    for other in pointer_iris(builder.tree, element, "ref"):
        put(node, terms["same-as"], other)
    if owner := builder.address_owners.get(element) or _owner(builder, element):
        put(builder.graph.nodes[owner], terms["link"], term)
    else:
        subjects.mention(builder, element, term)
    source_layer.record(builder, element, node)
    if element.get("generatedBy") is not None and next(element.iterancestors(TEI + "post"), None) is not None:
        node["t2r:insidePost"] = (TRUE,)


def _fields(builder: Builder, element: Element, node: Node) -> None:
    for child in element:
        if field := _field(builder, child):
            predicates = builder.terms["address"][field]
            text = one_line(child)
            if text and field not in _CODES:
                builder.put_words(node, predicates, text, child)
            elif code := text or attribute(child, "key"):
                put(node, predicates, literal(code))
        if child.tag in _GROUPS:
            _fields(builder, child, node)


def _field(builder: Builder, child: Element) -> str | None:
    """The field that a child fills. An `addrLine` or an untyped name is not guessed at."""
    if child.tag in _FIELDS:
        return name_of(child)
    if child.tag in _TYPED_NAMES:
        kind = keyword(child, "type")
        return next(
            (field for field, kinds in builder.scheme.values["address"].items() if kind in kinds), None
        )
    return None


def _owner(builder: Builder, address: Element) -> Term | None:
    owner = next(address.iterancestors())
    above = owner.getparent()
    # A residence is a person's, and a name inside an agency is the agency's own.
    if above is not None and (
        (owner.tag in _WHEREABOUTS and above.tag in _OWNERS)
        or (owner.tag in _NAMES and above.tag in people.AGENCIES)
    ):
        owner = above
    if owner.tag not in _OWNERS:
        return None
    if owner not in builder.credited or builder.name(owner) not in builder.graph.nodes:
        people.describe_all(builder, owner, even_if_empty=True, in_statements=True)
        subjects.mention(builder, owner, builder.name(owner))
    return builder.name(owner)
