"""RDF/XML, written by Oxigraph, less the root element, which an export has only once."""

from __future__ import annotations

import pyoxigraph
from pyoxigraph import RdfFormat

from tei2rdf.export.turtle import ntriples
from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import PREFIXES, Term

_DECLARATIONS = "".join(f'\n\txmlns:{prefix}="{namespace}"' for prefix, namespace in PREFIXES.items())
PROLOGUE = f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{_DECLARATIONS}>'
EPILOGUE = "\n</rdf:RDF>\n"


def rdfxml(nodes: Nodes, graph: Term = "") -> str:
    parsed = pyoxigraph.parse(ntriples(nodes), RdfFormat.N_TRIPLES)
    document = (pyoxigraph.serialize(parsed, format=RdfFormat.RDF_XML, prefixes=PREFIXES) or b"").decode()
    start = document.index(">", document.index("<rdf:RDF")) + 1
    return document[start : document.rindex("</rdf:RDF>")].rstrip("\n")
