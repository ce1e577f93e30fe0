"""Bringing a store into step with files.

A graph's ledger entry is marked unfinished before the graph is touched, and settled afterwards. So wherever
a load stops, the next one knows which graphs are ours and which to write again.
"""

from __future__ import annotations

import pickle
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import IO, TypeAlias

from tei2rdf.export.turtle import turtle
from tei2rdf.model.errors import StoreError
from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import LICENCES_GRAPH, Term
from tei2rdf.store.document import Document
from tei2rdf.store.interface import Store
from tei2rdf.store.ledger import UNFINISHED, Entry, entries_of, entry_of
from tei2rdf.store.plan import Holdings, Plan, Scope, make_plan
from tei2rdf.store.reading import licence_descriptions
from tei2rdf.store.sparql import Query

Lines: TypeAlias = dict[str, list[str]]
"""The ledger's lines by graph."""

Progress: TypeAlias = Callable[[Iterator[Document], int], Iterator[Document]]
"""Passes on the documents to be written, given their number."""


class Load:
    """Offer it every file, then ask for its plan, then apply that."""

    def __init__(self, store: Store, scope: Scope, spool: IO[bytes]) -> None:
        self._store = store
        self._scope = scope
        self._spool = spool
        self._lines = store.ledger()
        self._held = Holdings(store.name, entries_of(self._lines, store.name), store.sizes())
        self._offered: dict[str, Entry] = {}
        self._left_out: dict[str, bool] = {}
        self._licences: Nodes = {}

    def offer(self, document: Document, licences: Nodes) -> None:
        entry = Entry(document.iri, self._scope.corpus, document.file, document.digest)
        self._offered[document.iri] = entry
        self._licences |= licences
        if not self._held.has(entry):
            try:
                pickle.dump(document, self._spool)
            except OSError as error:
                raise StoreError(f"cannot write to {tempfile.gettempdir()}: {error.strerror}") from None

    def leave_out(self, file: str, is_tei: bool = True) -> None:
        self._left_out[file] = is_tei

    def plan(self) -> Plan:
        return make_plan(self._held, self._scope, self._offered, self._left_out)

    def apply(self, plan: Plan, progress: Progress) -> None:
        """Write what differs, and nothing if nothing does. The plan is amended to what was done."""
        store = self._store
        described = licence_descriptions(store)
        revised = {
            licence: node for licence, node in self._licences.items() if described.get(licence) != node
        }
        others = [licence for licence in described if licence not in self._licences]
        if not (plan.added or plan.changed or plan.removed or revised or _unused(store, others)):
            return
        with store.writing():
            if set(store.ledger()) != set(self._lines):
                raise StoreError(f"{store.name} was changed by another load meanwhile; run this one again")
            # No document is ever there without the descriptions of its licences.
            describe(store, list(revised), revised)
            lines = self._lines_by_graph()
            due = [entry for entry in self._offered.values() if not self._held.has(entry)]
            self._spool.seek(0)
            documents = progress((pickle.load(self._spool) for _ in due), len(due))
            for batch in _batches(due, store):
                plan.refused |= _write(store, batch, islice(documents, len(batch)), lines)
            # A file that was refused under its new IRI keeps the old one.
            failed = {entry.file for entry in plan.refused}
            plan.added, plan.changed, plan.removed = (
                [entry for entry in entries if entry.file not in failed]
                for entries in (plan.added, plan.changed, plan.removed)
            )
            for batch in _batches(plan.removed, store):
                _remove(store, batch, _begin(store, batch, lines))
            describe(store, _unused(store, others), {})

    def _lines_by_graph(self) -> Lines:
        lines: Lines = {}
        for line in self._lines:
            lines.setdefault(entry_of(line, self._store.name).graph, []).append(line)
        return lines


@contextmanager
def loading(store: Store, scope: Scope) -> Iterator[Load]:
    """A load whose graphs wait on disk until they are written, so that memory holds only their names."""
    with tempfile.TemporaryFile() as spool:
        yield Load(store, scope, spool)


def _batches(entries: Sequence[Entry], store: Store) -> Iterator[Sequence[Entry]]:
    return (entries[start : start + store.batch_size] for start in range(0, len(entries), store.batch_size))


def _begin(store: Store, batch: Sequence[Entry], lines: Lines) -> Lines:
    """Mark the graphs as unfinished. Gives all the lines that the ledger now has for them."""
    marks = {entry.graph: entry._replace(digest=UNFINISHED, triples=0).line() for entry in batch}
    store.amend_ledger(marks.values(), [])
    return {graph: [mark, *lines.get(graph, ())] for graph, mark in marks.items()}


def _write(
    store: Store, batch: Sequence[Entry], documents: Iterator[Document], lines: Lines
) -> dict[Entry, str]:
    """Gives the entries that the store refused, each with the cause."""
    lines = _begin(store, batch, lines)
    sizes, causes = store.put(documents)
    written = [
        entry._replace(triples=sizes.get(entry.graph, 0)) for entry in batch if entry.graph not in causes
    ]
    settled = {entry.line() for entry in written}
    store.amend_ledger(settled, {line for entry in written for line in lines[entry.graph]} - settled)
    refused = {entry: causes[entry.graph] for entry in batch if entry.graph in causes}
    if refused and not store.is_atomic:
        # What is left of these graphs is not to be trusted.
        _remove(store, list(refused), lines)
    return refused


def _remove(store: Store, batch: Sequence[Entry], lines: Lines) -> None:
    store.drop([entry.graph for entry in batch])
    store.amend_ledger([], {line for entry in batch for line in lines[entry.graph]})


def describe(store: Store, licences: list[Term], nodes: Nodes) -> None:
    """Replace these licences' descriptions. The rest of their graph may be another corpus's."""
    for licence in licences:
        update = f"DELETE WHERE {{ GRAPH {LICENCES_GRAPH} {{ {licence} ?p ?o }} }}"
        if licence in nodes:
            update += f"; INSERT DATA {{ GRAPH {LICENCES_GRAPH} {{ {turtle({licence: nodes[licence]})} }} }}"
        store.update(update)


def _unused(store: Store, licences: list[Term]) -> list[Term]:
    return [
        each
        for each in licences
        if not store.query(Query(f"ASK {{ GRAPH ?g {{ ?s t2r:licence {each} }} }}", "ASK"))
    ]
