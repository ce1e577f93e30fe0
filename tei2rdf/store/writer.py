"""Changing graphs and the ledger together.

The ledger calls a graph unfinished before the graph is touched, and gets its final line afterwards. So
wherever a load stops, readers know which graphs not to trust, and the next load knows which to write again.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from tei2rdf.export.turtle import turtle
from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import LICENCES_GRAPH, Term
from tei2rdf.store.document import Document
from tei2rdf.store.interface import Store
from tei2rdf.store.ledger import LedgerLine, parse_line
from tei2rdf.store.out_of_date import mark_in_store

_MARKED_AT_ONCE = 100


class Writer:
    def __init__(self, store: Store, ledger: Iterable[str]) -> None:
        self._store = store
        self._ledger: dict[str, list[str]] = {}
        """The lines that the store's ledger now has, by graph."""
        for text in ledger:
            self._ledger.setdefault(parse_line(text, store.name).graph, []).append(text)

    def begin(self, lines: Sequence[LedgerLine]) -> None:
        """Record the graphs as unfinished."""
        for batch in _batches(lines, self._store.batch_size):
            texts = {line.graph: line.unfinished().text() for line in batch}
            new = {graph: text for graph, text in texts.items() if text not in self._ledger.get(graph, ())}
            if new:
                self._store.amend_ledger(new.values(), [])
            for graph, text in new.items():
                self._ledger.setdefault(graph, []).append(text)

    def mark(self, lines: Sequence[LedgerLine], cause: str) -> None:
        """Mark the graphs as out of date. They stay unfinished."""
        self.begin(lines)
        for batch in _batches(lines, _MARKED_AT_ONCE):
            mark_in_store(self._store, [line.graph for line in batch], cause)

    def keep(self, causes: dict[LedgerLine, str]) -> None:
        """Leave the graphs marked as out of date until their files are loaded again."""
        self.begin(list(causes))
        by_cause: dict[str, list[LedgerLine]] = {}
        for line, cause in causes.items():
            by_cause.setdefault(cause, []).append(line)
        for cause, lines in by_cause.items():
            self.mark(lines, cause)
        self._finish([line.out_of_date(cause) for line, cause in causes.items()])

    def write(self, lines: Sequence[LedgerLine], documents: Iterator[Document]) -> dict[LedgerLine, str]:
        """Gives the graphs that the store refused, each with the cause. They stay unfinished."""
        refused: dict[LedgerLine, str] = {}
        for batch in _batches(lines, self._store.batch_size):
            self.begin(batch)
            sizes, causes = self._store.put(islice(documents, len(batch)))
            refused |= {line: causes[line.graph] for line in batch if line.graph in causes}
            self._finish(
                [line._replace(triples=sizes.get(line.graph, 0)) for line in batch if line not in refused]
            )
        return refused

    def remove(self, lines: Sequence[LedgerLine]) -> None:
        for batch in _batches(lines, self._store.batch_size):
            self.begin(batch)
            self._store.drop([line.graph for line in batch])
            self._store.amend_ledger([], [text for line in batch for text in self._ledger.pop(line.graph)])

    def _finish(self, lines: Sequence[LedgerLine]) -> None:
        for batch in _batches(lines, self._store.batch_size):
            final = {line.graph: line.text() for line in batch}
            earlier = [text for graph in final for text in self._ledger[graph] if text != final[graph]]
            self._store.amend_ledger(final.values(), earlier)
            self._ledger |= {graph: [text] for graph, text in final.items()}


def describe(store: Store, licences: Iterable[Term], nodes: Nodes) -> None:
    """Replace these licences' descriptions. The rest of their graph may be another corpus's."""
    for licence in licences:
        update = f"DELETE WHERE {{ GRAPH {LICENCES_GRAPH} {{ {licence} ?p ?o }} }}"
        if licence in nodes:
            update += f"; INSERT DATA {{ GRAPH {LICENCES_GRAPH} {{ {turtle({licence: nodes[licence]})} }} }}"
        store.update(update)


def _batches(lines: Sequence[LedgerLine], size: int) -> Iterator[Sequence[LedgerLine]]:
    return (lines[start : start + size] for start in range(0, len(lines), size))
