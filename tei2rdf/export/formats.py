"""The export formats: what opens an export, what each graph adds, and what closes it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

from tei2rdf.export import controls, jsonld, rdfxml, turtle
from tei2rdf.model.data import check_keys
from tei2rdf.model.graph import Graph, Nodes
from tei2rdf.model.terms import LICENCES_GRAPH, Term, iri


class Format(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    write: Callable[[Nodes, Term], str]
    """From nodes and the name of their graph, which only the quad formats use."""
    prologue: str = ""
    separator: str = ""
    epilogue: str = ""
    escape: str = controls.JSON

    def part(self, graph: Graph) -> bytes:
        """What one file adds to an export, less the licences that it names."""
        return controls.encoded(self.write(graph.nodes, iri(graph.iri)), self.escape)

    def join(self, parts: Iterable[tuple[bytes, Nodes]]) -> Iterator[bytes]:
        """An export of these parts, with each one's licences described once, at the end."""
        licences: Nodes = {}
        separator = b""
        yield self.prologue.encode()
        for part, named in parts:
            yield separator + part
            separator = self.separator.encode()
            licences.update(named)
        if licences:
            yield separator + controls.encoded(
                self.write(dict(sorted(licences.items())), LICENCES_GRAPH), self.escape
            )
        yield self.epilogue.encode()

    def whole(self, graph: Graph) -> bytes:
        """An export of one file."""
        return b"".join(self.join([(self.part(graph), graph.licences)]))


FORMATS = {
    each.name: each
    for each in [
        Format("turtle", (".ttl", ".turtle"), turtle.turtle, turtle.PROLOGUE),
        Format(
            "json-ld", (".jsonld", ".json"), jsonld.jsonld, jsonld.PROLOGUE, jsonld.SEPARATOR, jsonld.EPILOGUE
        ),
        Format("ntriples", (".nt",), turtle.ntriples),
        Format("nquads", (".nq",), turtle.nquads),
        Format("trig", (".trig",), turtle.trig, turtle.PROLOGUE),
        Format(
            "rdfxml",
            (".rdf", ".xml", ".owl"),
            rdfxml.rdfxml,
            rdfxml.PROLOGUE,
            "",
            rdfxml.EPILOGUE,
            controls.XML,
        ),
    ]
}

NAME_BY_SUFFIX = {suffix: each.name for each in FORMATS.values() for suffix in each.suffixes}


def format_named(name: str) -> Format:
    """A format by its name, or by a suffix such as `ttl`."""
    found = FORMATS.get(name) or format_for(PurePath(f"export.{name}"))
    if found is None:
        check_keys([name], FORMATS, "format", "name")
    return found or FORMATS[name]


def format_for(path: PurePath) -> Format | None:
    return FORMATS.get(NAME_BY_SUFFIX.get(path.suffix.lower(), ""))
