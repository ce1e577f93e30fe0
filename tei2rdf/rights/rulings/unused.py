"""Rulings that met no statement in a run, as happens when the words have been edited."""

from __future__ import annotations

from collections.abc import Container, Mapping

from tei2rdf.model.findings import Finding
from tei2rdf.model.graph import Graph, texts
from tei2rdf.rights.rulings.reading import Ruling


def wordings_in(graph: Graph) -> frozenset[str]:
    """The wording ids of one file's documents, sources and objects."""
    stating = (node for node in graph.nodes.values() if "t2r:wordingId" in node)
    return frozenset(wording for node in stating for wording in texts(node, "t2r:wordingId"))


def unused(rulings: Mapping[str, Ruling], seen: Container[str]) -> list[Finding]:
    """A warning for each ruling whose wording is not among those seen."""
    return [
        Finding(
            "warning",
            "unused-ruling",
            ruling.file,
            ruling.line,
            None,
            f'the ruling on "{wording}" matches no statement in the files that were read; '
            "if the words were edited, tei2rdf licences --by-wording gives their new id",
        )
        for wording, ruling in rulings.items()
        if wording not in seen
    ]
