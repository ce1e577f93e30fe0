"""A place on the page for the fragment of every IRI in the file's graph."""

from __future__ import annotations

from collections import deque

from tei2rdf.model.terms import Term
from tei2rdf.publishing.pages.nodes import Reader


class Anchors:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._places: dict[Term, list[str]] = {}

    def __contains__(self, term: Term) -> bool:
        return term in self._places

    def place(self, *shown: Term, among: list[str] | None = None) -> list[str]:
        """The anchors of a spot that shows these nodes. A node that is shown twice lands on the first."""
        anchors = [] if among is None else among
        for term in shown:
            if term not in self._places:
                self._places[term] = anchors
                if fragment := self._reader.fragment(term):
                    anchors.append(fragment)
        return anchors

    def withdraw(self, anchors: list[str]) -> None:
        """Their spot will not be on the page after all."""
        for fragment in anchors:
            del self._places[f"<{self._reader.graph.iri}#{fragment}>"]

    def place_the_rest(self, top: list[str]) -> None:
        """A node that is not shown lands where the nearest one that leads to it does, else at the top."""
        nodes = self._reader.nodes
        waiting = deque(self._places)
        while waiting and len(self._places) < len(nodes):
            term = waiting.popleft()
            for values in nodes.get(term, {}).values():
                for value in values:
                    if value in nodes and value not in self._places:
                        self.place(value, among=self._places[term])
                        waiting.append(value)
        self.place(*nodes, among=top)
