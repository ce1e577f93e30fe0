"""A project's own shapes (--shapes), which pyshacl runs over each file's whole graph."""

from __future__ import annotations

import re
from hashlib import sha256
from pathlib import Path

import pyoxigraph
import rdflib

from tei2rdf.model.data import read_text
from tei2rdf.model.errors import OptionError
from tei2rdf.model.graph import Graph, Nodes, nodes_of, triples
from tei2rdf.model.options import Options
from tei2rdf.model.rdflib_terms import rdflib_graph
from tei2rdf.model.terms import TYPE, Term, is_literal, value_of
from tei2rdf.validation.engine import Engine, ShaclResult
from tei2rdf.validation.locality import TARGETS
from tei2rdf.validation.shapes import parse_shapes, sh
from tei2rdf.validation.spelling import slips


def read_house_shapes(options: Options) -> Nodes:
    """All the files' shapes in one graph."""
    shapes: Nodes = {}
    for path in options.shapes:
        text = read_text(path)
        try:
            nodes = parse_shapes(text, pyoxigraph.RdfFormat.from_extension(path.suffix[1:].lower()))
        except SyntaxError as error:
            raise OptionError(f"{path}:{error.lineno or 1}: not valid RDF: {error.msg}") from None
        for slip in slips(nodes, has_mapping=bool(options.mapping)):
            raise OptionError(f"{path}: {slip}")
        if not any(TARGETS & node.keys() or "rdfs:Class" in node.get(TYPE, ()) for node in nodes.values()):
            raise OptionError(
                f"{path}: no shape here has a target, so nothing would be checked; add sh:targetClass"
            )
        # Each file numbers its blank nodes from the start.
        mark = "_:" + sha256(text.encode()).hexdigest()[:8]
        renamed = (
            (*(mark + term[2:] if term[:2] == "_:" else term for term in triple),)
            for triple in triples(nodes)
        )
        shapes = nodes_of([*triples(shapes), *renamed])  # type: ignore[list-item]
    return shapes


class HouseShapes:
    def __init__(self, shapes: Nodes, paths: tuple[Path, ...]) -> None:
        self.shapes = shapes
        self._source = ", ".join(map(str, paths))
        self._owners = {
            inner: shape for shape, node in shapes.items() for inner in node.get(sh("property"), ())
        }
        try:
            self._engine = Engine(rdflib_graph(shapes))
            self._engine.rehearse()
        except Exception as error:
            raise self._unusable(error) from None

    def validate(self, graph: Graph) -> list[ShaclResult]:
        data: rdflib.Graph = rdflib_graph(graph.nodes, graph.licences)
        try:
            return self._engine.validate(data)
        except Exception as error:
            raise self._unusable(error) from None

    def rule_name(self, shape: Term) -> str:
        return rule_name(shape if not shape.startswith("_:") else self._owners.get(shape, shape))

    def explain(self, result: ShaclResult, element: str) -> str:
        value = result.value
        holder = f" {result.path}" if result.path and not result.path.startswith("_:") else ""
        if holder and result.component == sh("MinCountConstraintComponent"):
            return f"{element} lacks{holder}: {result.message}"
        if not value or value == result.focus:
            return f"{element}: {result.message}"
        shown = f'"{value_of(value)}"' if is_literal(value) else value
        return f"{element} has{holder} {shown}: {result.message}"

    def _unusable(self, error: Exception) -> OptionError:
        # pyshacl and the SPARQL engine below it raise errors of many classes.
        cause = str(getattr(error, "message", error)).strip().split("\n")[0]
        return OptionError(f"{self._source}: pyshacl cannot run these shapes: {cause}")


def rule_name(shape: Term) -> str:
    """The last part of a shape's IRI."""
    return "house-shape" if shape.startswith("_:") else re.split("[#/:]", value_of(shape).rstrip("/#"))[-1]
