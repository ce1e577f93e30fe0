"""`listPerson`, `listOrg` and `listPlace`: each entry is described in the file that holds it."""

from __future__ import annotations

import re

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.text import attribute, one_line
from tei2rdf.mapping.header import identity, people
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, XML_ID, Element, tags
from tei2rdf.model.terms import literal, typed

_ENTRIES = tags("org person personGrp place")
_NUMBER = r"([+-]?[0-9]{1,3}(?:[.,][0-9]+)?)"
_COORDINATES = re.compile(rf"{_NUMBER}(?:[,;]? |(?<=[0-9]),(?=.*\.)){_NUMBER}")


def describe(builder: Builder) -> None:
    terms = builder.terms["register"]
    for entry in builder.every(_ENTRIES):
        if entry in builder.examples:
            continue
        identifier = attribute(entry, XML_ID)
        for found in people.describe_all(builder, entry, even_if_empty=bool(identifier)):
            node = builder.graph.nodes[found.term]
            owners = (builder.subjects.get(each) for each in entry.iterancestors())
            if document := next((each for each in owners if each and each.is_document), None):
                put(document.node, terms["link"], found.term)
            if identifier:
                put(node, builder.terms["agent"]["key"], literal(identifier))
                address = identity.iri_by_path(builder, builder.tree.file_of(entry), identifier)
                if address:
                    put(node, terms["address"], address)
            if found.kind == "place":
                _coordinates(builder, node, entry)


def _coordinates(builder: Builder, node: Node, place: Element) -> None:
    """A `location` that also names a place gives the position of that one, which only contains this."""
    for location in place.iterchildren(TEI + "location"):
        if len(location) == 1 and location[0].tag == TEI + "geo" and not location[0].get("decls"):
            if found := _COORDINATES.fullmatch(one_line(location[0])):
                latitude, longitude = (float(number.replace(",", ".")) for number in found.groups())
                if abs(latitude) <= 90 and abs(longitude) <= 180:
                    for field, degrees in (("latitude", latitude), ("longitude", longitude)):
                        # Stores drop a decimal's trailing zeros.
                        digits = f"{degrees:.8f}".rstrip("0").removesuffix(".")
                        put(node, builder.terms["register"][field], typed(digits, "xsd:decimal"))
            return
