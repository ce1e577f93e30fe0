"""Our terms as rdflib's, and back. Importing rdflib is slow, so this stands apart from `terms`."""

from __future__ import annotations

from functools import lru_cache

import rdflib
from rdflib.plugins.stores.memory import SimpleMemory

from tei2rdf.model.graph import Nodes, triples
from tei2rdf.model.terms import PREFIXES, Term, annotations_of, iri, is_literal, literal, typed, value_of

_NAMELESS = rdflib.URIRef("urn:x-tei2rdf:graph")


@lru_cache(maxsize=4096)
def to_rdflib(term: Term) -> rdflib.term.Identifier:
    if term.startswith("_:"):
        return rdflib.BNode(term[2:])
    if not is_literal(term):
        return rdflib.URIRef(value_of(term))
    language, datatype = annotations_of(term)
    # Normalising would drop a date's time zone.
    return rdflib.Literal(
        value_of(term), language or None, value_of(datatype) if datatype else None, normalize=False
    )


def from_rdflib(term: rdflib.term.Node) -> Term:
    if isinstance(term, rdflib.Literal):
        return (
            typed(str(term), iri(str(term.datatype)))
            if term.datatype
            else literal(str(term), term.language or "")
        )
    return f"_:{term}" if isinstance(term, rdflib.BNode) else iri(str(term))


def rdflib_graph(*parts: Nodes, into: rdflib.Graph | None = None) -> rdflib.Graph:
    graph = rdflib.Graph(bind_namespaces="none") if into is None else into
    for prefix, namespace in PREFIXES.items():
        graph.bind(prefix, namespace, override=False)
    for nodes in parts:
        add_nodes(graph, nodes)
    return graph


def plain_graph(nodes: Nodes) -> rdflib.Graph:
    """A graph with no prefixes and no contexts, which is several times as quick to make."""
    graph = rdflib.Graph(SimpleMemory(), _NAMELESS, bind_namespaces="none")
    add_nodes(graph, nodes)
    return graph


def add_nodes(graph: rdflib.Graph, nodes: Nodes) -> None:
    for subject, predicate, value in triples(nodes):
        graph.add((to_rdflib(subject), to_rdflib(predicate), to_rdflib(value)))
