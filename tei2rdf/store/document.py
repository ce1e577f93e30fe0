"""One file's graph on its way into a store."""

from __future__ import annotations

from hashlib import sha256
from typing import NamedTuple

from tei2rdf.export.turtle import PROLOGUE, turtle
from tei2rdf.model.graph import Graph
from tei2rdf.model.terms import Term


class Document(NamedTuple):
    iri: str
    file: str
    digest: str
    text: bytes
    """The triples with prefixed names, as Turtle, TriG and SPARQL all read them."""


def render(graph: Graph) -> Document:
    """The work that a load does for each file, in the worker that converted it."""
    text = turtle(graph.nodes).encode()
    return Document(graph.iri, graph.file, sha256(text).hexdigest()[:32], text)


def render_only(predicates: frozenset[Term], graph: Graph) -> Document:
    """The graph with no other predicates than these."""
    nodes = {
        subject: {predicate: values for predicate, values in node.items() if predicate in predicates}
        for subject, node in graph.nodes.items()
    }
    return render(Graph(graph.iri, graph.file, nodes))


def as_trig(document: Document) -> bytes:
    return b"GRAPH <%b> {%b}\n" % (document.iri.encode(), document.text)


def with_prologue(*texts: bytes) -> bytes:
    return b"".join([PROLOGUE.encode(), *texts])
