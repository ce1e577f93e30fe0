"""Turtle and its kin. Our terms are spelled as in Turtle already, so writing is little more than joining."""

from __future__ import annotations

from functools import lru_cache

from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import PREFIXES, TYPE, Term, in_full

PROLOGUE = "".join(f"@prefix {prefix + ':':<8} <{namespace}> .\n" for prefix, namespace in PREFIXES.items())

_predicate_in_full = lru_cache(maxsize=1024)(in_full)


def turtle(nodes: Nodes, graph: Term = "") -> str:
    """One block for each subject, with a line for each predicate."""
    pieces = []
    for subject, node in nodes.items():
        before = f"\n{subject} "
        for predicate, values in node.items():
            before = f"{before}{'a' if predicate == TYPE else predicate} "
            for value in values:
                pieces.append(before)
                pieces.append(value)
                before = ", "
            before = " ;\n    "
        if node:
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
