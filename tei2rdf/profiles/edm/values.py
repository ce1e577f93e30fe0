"""The values of a record's properties, taken from the graph."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from tei2rdf.model.graph import Graph, Node, texts
from tei2rdf.model.terms import Term, literal, value_of
from tei2rdf.profiles.edm.table import properties
from tei2rdf.profiles.edm.writing import words_of

Values: TypeAlias = dict[str, list[Term]]

_FROM_PARTS = ("dc:language", "dc:type", "dcterms:created", "dcterms:spatial", "dcterms:medium")
_FROM_THE_OBJECT = ("dc:language", "dcterms:created", "dcterms:spatial")


def of_object(graph: Graph, node: Node, title: str) -> Values:
    """An object is known by where it is kept. What it does not say of itself, its parts and works say."""
    values = _of(graph, node)
    values["dc:title"] = values["dc:title"] or [literal(title)] * bool(title)
    below = list(_below(graph, node, "dcterms:hasPart", "schema:hasPart"))
    _fill_in(graph, values, _with_relation(below, "part"), _FROM_PARTS)
    works = [_of(graph, each) for each in _with_relation(below, "item")]
    values["dc:creator"] += (term for work in works for term in work["dc:creator"])
    values["dcterms:tableOfContents"] = [term for work in works for term in work["dc:title"]]
    return values


def of_edition(graph: Graph, node: Node) -> Values:
    """An edition has the date of its earliest source or of its letter, and the language of its members or object."""
    values = _of(graph, node)
    values["dc:type"] = values["dc:type"] or [literal("text", "en")]
    sources = list(_below(graph, node, "dcterms:source", "schema:isBasedOn"))
    values["dc:source"] = [term for source in sources for term in source.get("t2r:citation", ())]
    if len(objects := _with_relation(sources, "object")) == 1:
        _fill_in(graph, values, objects, _FROM_THE_OBJECT)
    members = _with_relation(_below(graph, node, "dcterms:hasPart", "schema:hasPart"), "member")
    _fill_in(graph, values, members, ["dc:language"])
    letters = list(_below(graph, node, "schema:mainEntity"))
    sent = [term for letter in letters for term in letter.get("schema:dateSent", ())]
    printed = [term for source in sources for term in _of(graph, source)["dcterms:issued"]]
    values["dc:date"] = sent or sorted(printed, key=value_of)[:1]
    values["dcterms:spatial"] += (
        place for letter in letters for place in _of(graph, letter)["dcterms:spatial"]
    )
    return values


def _of(graph: Graph, node: Node) -> Values:
    """Each property's values, less those with no words to show."""
    found = {
        name: next((node[term] for term in terms if term in node), {}) for name, terms in properties().items()
    }
    return {name: [term for term in terms if words_of(graph, term)] for name, terms in found.items()}


def _fill_in(graph: Graph, values: Values, nodes: list[Node], names: Iterable[str]) -> None:
    others = [_of(graph, node) for node in nodes]
    for name in names:
        values[name] = values[name] or [term for other in others for term in other[name]]


def _below(graph: Graph, node: Node, *predicates: Term) -> Iterator[Node]:
    """Each node that these predicates lead to, however far down."""
    seen: set[Term] = set()
    waiting = [node]
    while waiting:
        above = waiting.pop(0)
        for term in (term for predicate in predicates for term in above.get(predicate, ())):
            if term in graph.nodes and term not in seen:
                seen.add(term)
                waiting.append(graph.nodes[term])
                yield graph.nodes[term]


def _with_relation(nodes: Iterable[Node], relation: str) -> list[Node]:
    return [node for node in nodes if texts(node, "t2r:relation") == [relation]]
