"""plain.py FOLDER OUT: our mapping and shapes, put together in the obvious way.

Each file becomes an rdflib graph, which `pyshacl.validate` checks and rdflib writes as Turtle.
"""

import sys

import pyshacl
import rdflib

from tei2rdf.find import find
from tei2rdf.mapping import load_scheme, map_tree
from tei2rdf.model.errors import ReadError
from tei2rdf.model.options import Options
from tei2rdf.model.rdflib_terms import rdflib_graph
from tei2rdf.read import read
from tei2rdf.validation.shapes import shipped_turtle


def main(folder: str, output: str) -> None:
    options = Options()
    scheme = load_scheme(options)
    shapes = rdflib.Graph().parse(data=shipped_turtle(), format="turtle")
    with find([folder], options) as found, open(output, "wb") as export:
        for source in found.inputs:
            try:
                mapped = map_tree(read(source, options), source.name, scheme).graph
            except ReadError:
                continue
            graph = rdflib_graph(mapped.nodes, mapped.licences)
            _, report, _ = pyshacl.validate(graph, shacl_graph=shapes)
            if (None, rdflib.SH.resultSeverity, rdflib.SH.Violation) not in report:
                export.write(graph.serialize(format="turtle", encoding="utf-8"))


if __name__ == "__main__":
    main(*sys.argv[1:])
