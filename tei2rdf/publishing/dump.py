"""Every triple of the collection, once, as compressed N-Triples."""

from __future__ import annotations

from gzip import GzipFile
from typing import BinaryIO

from tei2rdf.export.controls import encoded, escaped
from tei2rdf.export.turtle import ntriples
from tei2rdf.model.graph import Graph, Nodes

DUMP = "dump.nt.gz"


def dump_parts(graph: Graph) -> tuple[bytes, list[str]]:
    """The lines about the file's own IRIs, and those that other files may give as well."""
    own: Nodes = {}
    shared = dict(graph.licences)
    prefixes = (f"<{graph.iri}#", f"<{graph.iri}>")
    for term, node in graph.nodes.items():
        (own if term.startswith(prefixes) else shared)[term] = node
    return encoded(ntriples(own)), escaped(ntriples(shared)).split("\n")[:-1]


class Dump:
    def __init__(self, file: BinaryIO) -> None:
        # With no name and no time in its header, the same triples give the same bytes.
        self._zipped = GzipFile("", "wb", compresslevel=6, fileobj=file, mtime=0)
        self._file = file
        self._shared: set[str] = set()
        self.triples = 0

    def add(self, own: bytes, shared: list[str]) -> None:
        new = [line for line in shared if line not in self._shared]
        self._shared.update(new)
        self._zipped.write(own + "".join(f"{line}\n" for line in new).encode())
        self.triples += own.count(b"\n") + len(new)

    def close(self) -> int:
        """End the file, and return its size."""
        self._zipped.close()
        return self._file.tell()
