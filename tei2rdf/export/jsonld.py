"""Compact JSON-LD with an inline context. A Turtle string is a JSON string, so none is escaped again."""

from __future__ import annotations

import json

from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import PREFIXES, TYPE, Term

_CONTEXT = json.dumps(PREFIXES, indent=2).replace("\n", "\n  ")
PROLOGUE = f'{{\n  "@context": {_CONTEXT},\n  "@graph": [\n'
SEPARATOR = ",\n"
EPILOGUE = "\n  ]\n}\n"


def jsonld(nodes: Nodes, graph: Term = "") -> str:
    """The members of the `@graph` array: an object for each subject, with a line for each predicate."""
    objects = []
    for subject, node in nodes.items():
        members = [f'    {{\n      "@id": "{subject.strip("<>")}"']
        for predicate, values in node.items():
            if predicate == TYPE:
                key, spelled = "@type", [f'"{value.strip("<>")}"' for value in values]
            else:
                key, spelled = predicate.strip("<>"), [v if v[-1] == '"' else _object(v) for v in values]
            members.append(
                f'"{key}": {spelled[0]}' if len(spelled) == 1 else f'"{key}": [{", ".join(spelled)}]'
            )
        objects.append(",\n      ".join(members) + "\n    }")
    return SEPARATOR.join(objects)


def _object(term: Term) -> str:
    if term[0] != '"':
        return f'{{"@id": "{term.strip("<>")}"}}'
    text, _, suffix = term.rpartition('"')
    if suffix[0] == "@":
        return f'{{"@value": {text}", "@language": "{suffix[1:]}"}}'
    return f'{{"@value": {text}", "@type": "{suffix[2:].strip("<>")}"}}'
