"""RDF/XML, written by Oxigraph, less the root element, which an export has only once."""

from __future__ import annotations

from functools import lru_cache

import pyoxigraph
from pyoxigraph import NamedNode, RdfFormat, Triple

from tei2rdf.model.graph import Nodes, triples
from tei2rdf.model.terms import PREFIXES, Term, to_oxigraph, value_of

_DECLARATIONS = "".join(f'\n\txmlns:{prefix}="{namespace}"' for prefix, namespace in PREFIXES.items())
PROLOGUE = f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{_DECLARATIONS}>'
EPILOGUE = "\n</rdf:RDF>\n"


def rdfxml(nodes: Nodes, graph: Term = "") -> str:
    # Going by way of N-Triples would fail on a long text, as Oxigraph's parsers stop at 16 MiB.
    made = (Triple(_named(s), _named(p), to_oxigraph(o)) for s, p, o in triples(nodes))
    document = (pyoxigraph.serialize(made, format=RdfFormat.RDF_XML, prefixes=PREFIXES) or b"").decode()
    start = document.index(">", document.index("<rdf:RDF")) + 1
    return document[start : document.rindex("</rdf:RDF>")].rstrip("\n")


@lru_cache(maxsize=1024)
def _named(term: Term) -> NamedNode:
    """Subjects and predicates recur, and Oxigraph checks an IRI each time that it is given one."""
    return NamedNode(value_of(term))
