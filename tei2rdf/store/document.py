"""One file's graph on its way into a store."""

from __future__ import annotations

from hashlib import sha256
from typing import NamedTuple

from tei2rdf.model.graph import Graph, Nodes
from tei2rdf.model.terms import PREFIXES

PROLOGUE = "".join(f"PREFIX {prefix}: <{namespace}>\n" for prefix, namespace in PREFIXES.items()).encode()


class Document(NamedTuple):
    iri: str
    file: str
    digest: str
    triples: int
    text: bytes
    """The triples with prefixed names, as Turtle, TriG and SPARQL all read them."""


def render(graph: Graph) -> Document:
    """The work that a load does for each file, in the worker that converted it."""
    text = statements(graph.nodes).encode()
    triples = sum([len(values) for node in graph.nodes.values() for values in node.values()])
    return Document(graph.iri, graph.file, sha256(text).hexdigest()[:32], triples, text)


def statements(nodes: Nodes) -> str:
    blocks = [
        (
            subject,
            " ;".join([f"{predicate} {' ,'.join(values)}" for predicate, values in node.items() if values]),
        )
        for subject, node in nodes.items()
    ]
    return "".join([f"{subject} {block} .\n" for subject, block in blocks if block])


def as_trig(document: Document) -> bytes:
    return b"GRAPH <%b> {\n%b}\n" % (document.iri.encode(), document.text)
