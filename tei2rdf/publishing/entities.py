"""People, places, organisations and works, gathered from their mentions in all files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from tei2rdf.model.graph import Graph, add
from tei2rdf.model.terms import iri, literal
from tei2rdf.publishing.index import ListedDocument, alphabetical
from tei2rdf.publishing.pages.view import Link, Mention

KINDS = {
    "person": ("Person", "People"),
    "organisation": ("Organisation", "Organisations"),
    "name": ("Name", "Other names"),
    "place": ("Place", "Places"),
    "work": ("Work", "Works"),
    "object": ("Object", "Objects"),
}


class Appearance(NamedTuple):
    document: ListedDocument
    fragment: str
    """That of the first mention, if it has one."""
    roles: tuple[str, ...]


class Entity(NamedTuple):
    iri: str
    kind: str
    name: str
    language: str
    dates: str
    other_names: list[str]
    authorities: list[Link]
    appearances: list[Appearance]


class ListedEntity(NamedTuple):
    key: str
    name: str
    language: str
    documents: int


def entity_of(address: str, found: list[tuple[int, Mention]], documents: Sequence[ListedDocument]) -> Entity:
    """Its name is that of its entry in a register, or else the one most used."""
    mentions = [mention for _, mention in found]
    names = Counter(each.name for each in mentions if each.name)
    kinds = Counter(each.kind for each in mentions)
    best = max(mentions, key=lambda each: (each.is_entry and bool(each.name), names[each.name]))
    by_document: dict[int, list[Mention]] = {}
    for number, mention in found:
        by_document.setdefault(number, []).append(mention)
    appearances = [
        Appearance(
            documents[number],
            here[0].node.partition("#")[2] if here[0].node != address or here[0].is_entry else "",
            tuple(dict.fromkeys(each.role for each in here if each.role)),
        )
        for number, here in by_document.items()
    ]
    return Entity(
        address,
        max(kinds, key=lambda kind: (kind != "name", kinds[kind])),
        best.name or address.replace("#", "/").rpartition("/")[2],
        best.language,
        best.dates or next((each.dates for each in mentions if each.dates), ""),
        [name for name, _ in names.most_common() if name != best.name],
        sorted({link for each in mentions for link in each.authorities if link.address != address}),
        sorted(appearances, key=lambda each: alphabetical(each.document.title)),
    )


def graph_of(entity: Entity, found: list[tuple[int, Mention]]) -> Graph:
    """What a program gets at the entity's IRI: its label, and the way to each mention."""
    term = iri(entity.iri)
    graph = Graph(entity.iri, "", {term: {"rdfs:label": (literal(entity.name, entity.language),)}})
    for _, mention in found:
        add(graph.nodes[term], "rdfs:seeAlso", iri(mention.file_iri))
        # The entry of a register may have another entity than the one by which it is pointed to.
        if mention.node != entity.iri and not (mention.is_entry and "#" in entity.iri):
            add(graph.nodes.setdefault(iri(mention.node), {}), "t2r:entity", term)
    return graph
