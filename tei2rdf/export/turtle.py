"""Turtle and its kin. Our terms are spelled as in Turtle already, so writing is little more than joining."""

from __future__ import annotations

from functools import lru_cache

from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import PREFIXES, TYPE, Term, in_full

PROLOGUE = "".join(f"@prefix {prefix + ':':<8} <{namespace}> .\n" for prefix, namespace in PREFIXES.items())

_predicate_in_full = lru_cache(maxsize=1024)(in_full)


class _Lines(dict[Term, str]):
    """What ends one line and opens the next, for each predicate that has been met."""

    def __missing__(self, predicate: Term) -> str:
        line = f" ;\n    {'a' if predicate == TYPE else predicate} "
        # Attributes give predicates, so a run can meet any number of them.
        if len(self) < 4096:
            self[predicate] = line
        return line


_NEXT_LINE = _Lines()
_INDENT = len(" ;\n    ")


def turtle(nodes: Nodes, graph: Term = "") -> str:
    """One block for each subject, with a line for each predicate."""
    pieces: list[str] = []
    for subject, node in nodes.items():
        start = len(pieces)
        for predicate, values in node.items():
            if values:
                pieces.append(_NEXT_LINE[predicate])
                pieces.append(", ".join(values))
        if len(pieces) > start:
            pieces[start] = f"\n{subject} {pieces[start][_INDENT:]}"
            pieces.append(" .\n")
    return "".join(pieces)


def trig(nodes: Nodes, graph: Term) -> str:
    return f"\n{graph} {{\n{turtle(nodes)}\n}}\n"


def nquads(nodes: Nodes, graph: Term) -> str:
    return _lines(nodes, f" {in_full(graph)} .\n")


def ntriples(nodes: Nodes, graph: Term = "") -> str:
    return _lines(nodes, " .\n")


def _lines(nodes: Nodes, end: str) -> str:
    lines = []
    for subject, node in nodes.items():
        subject = in_full(subject)
        for predicate, values in node.items():
            start = f"{subject} {_predicate_in_full(predicate)} "
            for value in values:
                spelled = value if value[0] == "<" or value[-1] == '"' else in_full(value)
                lines.append(f"{start}{spelled}{end}")
    return "".join(lines)
