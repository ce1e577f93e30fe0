"""Rulings that had no effect on a run: the words have been edited, or the answers are left blank."""

from __future__ import annotations

from collections.abc import Container

from tei2rdf.model.findings import Finding
from tei2rdf.model.graph import Graph, texts
from tei2rdf.rights.rulings.reading import Rulings

_UNMATCHED = (
    "matches no statement in the files that were read; "
    "if the words were edited, tei2rdf licences --by-wording gives their new id"
)
_ONLY_NOTED = (
    "has a note but no answer, so it decides nothing; "
    "give licences, commercial or derivatives, or make the note a # comment"
)


def wordings_in(graph: Graph) -> frozenset[str]:
    """The wording ids of one file's documents, sources and objects."""
    stating = (node for node in graph.nodes.values() if "t2r:wordingId" in node)
    return frozenset(wording for node in stating for wording in texts(node, "t2r:wordingId"))


def unused(rulings: Rulings, seen: Container[str]) -> list[Finding]:
    """A warning for each ruling whose wording is not among those seen, or that has only a note."""
    faults = [
        (wording, ruling.file, ruling.line, _UNMATCHED)
        for wording, ruling in rulings.items()
        if wording not in seen
    ]
    faults += (
        (wording, *place, _ONLY_NOTED)
        for wording, place in rulings.only_noted.items()
        if wording not in rulings
    )
    return [
        Finding("warning", "unused-ruling", file, line, None, f'the ruling on "{wording}" {fault}')
        for wording, file, line, fault in faults
    ]
