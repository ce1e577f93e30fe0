"""What the rest of tei2rdf may ask of a store."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Literal, NamedTuple, Protocol, TypeAlias

from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import Term
from tei2rdf.store.document import Document
from tei2rdf.store.results import QueryAnswer
from tei2rdf.store.sparql import Query

Mode: TypeAlias = Literal["read", "plan", "write"]
"""The mode "plan" is for a dry run: it reads a store that need not exist yet."""


class Written(NamedTuple):
    sizes: dict[str, int]
    """The number of triples in each graph, if `Store.sizes` gives numbers."""
    refused: dict[str, str]
    """Why the store would not take a graph."""


class Store(Protocol):
    name: str
    """The store as messages call it. It holds no credentials."""
    is_atomic: bool
    """Whether it replaces a graph whole or not at all."""
    batch_size: int
    """How many graphs to write between two amendments of the ledger."""

    def query(self, query: Query) -> QueryAnswer:
        """The whole answer, over the union of the graphs."""

    def contents(self, graphs: Sequence[str], predicates: Collection[Term] | None) -> Iterator[Nodes]:
        """Each graph in turn, whole or only these predicates."""

    def sizes(self) -> dict[str, int | None]:
        """Every graph, with its number of triples where a store may hold part of a graph."""

    def sees_union(self) -> bool:
        """Whether a pattern outside GRAPH matches the triples of our graphs."""

    def ledger(self, containing: str = "") -> list[str]:
        """The lines of the ledger, or those with this text in them."""

    def receipts(self, names: Collection[str]) -> dict[str, str]:
        """The bundles of receipts that were saved under any of these names."""

    def save_receipts(self, bundles: Mapping[str, str]) -> None:
        """Replace these bundles, and remove the empty ones. To lose one only makes the next load slower."""

    def writing(self) -> AbstractContextManager[None]:
        """Keep other writers out. The methods below are called only in this context."""

    def amend_ledger(self, add: Collection[str], drop: Collection[str]) -> None:
        """Add lines, and only then drop lines."""

    def put(self, documents: Iterable[Document]) -> Written:
        """Replace each document's graph, durably."""

    def drop(self, graphs: Collection[str]) -> None:
        """Remove the graphs, durably."""

    def update(self, text: str) -> None:
        """Run a SPARQL update that may use our prefixes."""
