"""Running pyshacl, the only judge of validity."""

from __future__ import annotations

import logging
from typing import Any, NamedTuple

import rdflib
from pyshacl import ShapesGraph
from pyshacl.graph_abstraction import DataGraph
from pyshacl.pytypes import SHACLExecutor

from tei2rdf.model.findings import Severity
from tei2rdf.model.rdflib_terms import from_rdflib, to_rdflib
from tei2rdf.model.terms import Term
from tei2rdf.validation.shapes import SHACL, sh

_SEVERITIES: dict[Term, Severity] = {sh("Warning"): "warning", sh("Info"): "info"}
_LOGGER = logging.getLogger("tei2rdf.pyshacl")
_LOGGER.addHandler(logging.NullHandler())


class ShaclResult(NamedTuple):
    """One SHACL validation result."""

    focus: Term
    shape: Term
    severity: Severity
    component: Term
    path: Term
    """The empty string for a node shape, as `value` is for a result without one."""
    value: Term
    message: str


class Engine:
    """A shapes graph that pyshacl has read once. `pyshacl.validate` would read it again for every call."""

    def __init__(self, shapes: rdflib.Graph) -> None:
        read = ShapesGraph(shapes, logger=_LOGGER)  # type: ignore[no-untyped-call,unused-ignore]
        self._shapes = {shape.node: shape for shape in read.shapes}

    def validate(self, data: rdflib.Graph) -> list[ShaclResult]:
        """What stock pyshacl reports for the graph, in a fixed order."""
        target = DataGraph.from_rdflib(data)
        executor = SHACLExecutor()
        reports = [
            report for shape in self._shapes.values() for report in shape.validate(executor, target)[1]
        ]
        return sorted(_result(node, triples) for _, node, triples in reports)

    def validate_node(self, shape: Term, focus: Term, data: rdflib.Graph) -> list[ShaclResult]:
        """What one shape reports for a node that it is known to target."""
        _, reports = self._shapes[to_rdflib(shape)].validate(SHACLExecutor(), data, to_rdflib(focus))
        return sorted(_result(node, triples) for _, node, triples in reports)

    def rehearse(self) -> None:
        """Try every shape on a node, as pyshacl finds most faults of a shape only when it has one to check."""
        target = DataGraph.from_rdflib(rdflib.Graph())
        for shape in self._shapes.values():
            shape.validate(SHACLExecutor(), target, focus=rdflib.URIRef("urn:x-tei2rdf:node"))


def _result(node: rdflib.term.Node, triples: list[tuple[Any, Any, Any]]) -> ShaclResult:
    fields: dict[str, list[Any]] = {}
    for subject, predicate, value in triples:
        if subject == node:
            # pyshacl pairs a term with the graph that it comes from.
            fields.setdefault(predicate.removeprefix(SHACL), []).append(
                value[1] if isinstance(value, tuple) else value
            )

    def one(name: str) -> Term:
        return from_rdflib(fields[name][0]) if name in fields else ""

    messages = sorted(
        fields.get("resultMessage", [""]),
        key=lambda m: (getattr(m, "language", None) not in (None, "en"), str(m)),
    )
    return ShaclResult(
        one("focusNode"),
        one("sourceShape"),
        _SEVERITIES.get(one("resultSeverity"), "violation"),
        one("sourceConstraintComponent"),
        one("resultPath"),
        one("value"),
        str(messages[0]),
    )
