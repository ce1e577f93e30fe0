"""A store behind the SPARQL 1.1 Protocol and Graph Store Protocol."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress

import httpx
import pyoxigraph as ox

from tei2rdf.model.errors import OptionError, StoreError
from tei2rdf.model.graph import Nodes, add
from tei2rdf.model.terms import Term, in_full
from tei2rdf.store.connection import Connection, ContentError, NoEndpointError, shown
from tei2rdf.store.document import Document, with_prologue
from tei2rdf.store.endpoints import discover
from tei2rdf.store.interface import Mode, Written
from tei2rdf.store.lease import Lease, lease_for
from tei2rdf.store.ledger import FORMAT, check_format
from tei2rdf.store.location import Location
from tei2rdf.store.protocol import Protocol
from tei2rdf.store.results import QueryAnswer, Rows, term_of, text_of, text_rows
from tei2rdf.store.sparql import Query

NAMESPACE = "https://w3id.org/tei2rdf/store#"
LEDGER = f"<{NAMESPACE}ledger>"

_RECEIPTS = f"<{NAMESPACE}receipts>"
_HIDDEN_DOCUMENT = Query(
    "ASK { { SELECT ?d ?f { GRAPH ?g { ?d t2r:file ?f } } LIMIT 1 } FILTER NOT EXISTS { ?d t2r:file ?f } }",
    "ASK",
)
_STRING = ox.Literal("").datatype
_GRAPHS_A_REQUEST = 100
# With this many refusals in one batch, the server is at fault and not the files.
_MOST_REFUSALS = 5


class Server:
    batch_size = _GRAPHS_A_REQUEST

    def __init__(self, name: str, protocol: Protocol) -> None:
        self._protocol = protocol
        self._endpoints = protocol.endpoints
        self.name = name
        self.is_atomic = protocol.endpoints.product == "oxigraph"
        self.lease: Lease | None = None

    def query(self, query: Query) -> QueryAnswer:
        return self._protocol.query(query)

    def contents(self, graphs: Sequence[str], predicates: Collection[Term] | None) -> Iterator[Nodes]:
        only = "" if predicates is None else f"FILTER (?p IN ({', '.join(map(in_full, predicates))}))"
        for start in range(0, len(graphs), _GRAPHS_A_REQUEST):
            found: dict[str, Nodes] = {graph: {} for graph in graphs[start : start + _GRAPHS_A_REQUEST]}
            for graph, subject, predicate, value in self._quads(list(found), only).rows:
                add(
                    found[text_of(graph)].setdefault(term_of(subject), {}), term_of(predicate), term_of(value)
                )
            yield from found.values()

    def _quads(self, graphs: list[str], only: str) -> Rows:
        """If the answer is cut short, ask for each half of the graphs. Paging would make the server sort."""
        text = f"SELECT ?g ?s ?p ?o WHERE {{ {_among(graphs)} GRAPH ?g {{ ?s ?p ?o }} {only} }}"
        if len(graphs) == 1:
            paged = self.query(Query(text))
            assert isinstance(paged, Rows)
            return paged
        answer, capped = self._protocol.select(text)
        if capped:
            half = len(graphs) // 2
            answer.rows[:] = self._quads(graphs[:half], only).rows + self._quads(graphs[half:], only).rows
        return answer

    def sizes(self, graphs: Collection[str] | None = None) -> dict[str, int | None]:
        among = "" if graphs is None else _among(graphs)
        text = f"SELECT ?g (COUNT(*) AS ?n) WHERE {{ {among} GRAPH ?g {{ ?s ?p ?o }} }} GROUP BY ?g"
        return {graph: int(size) for graph, size in text_rows(self.query(Query(text))) if int(size)}

    def sees_union(self) -> bool:
        return self._endpoints.product in ("oxigraph", "virtuoso") or not self.query(_HIDDEN_DOCUMENT)

    def recorded(self, key: str, condition: str = "") -> list[str]:
        """The values that the ledger's graph holds under a key."""
        text = (
            f"SELECT ?value WHERE {{ GRAPH {LEDGER} {{ {LEDGER} <{NAMESPACE}{key}> ?value }} {condition} }}"
        )
        return [value for (value,) in text_rows(self.query(Query(text)))]

    def record(self, key: str, add: Collection[str], drop: Collection[str]) -> None:
        # Two requests, as Virtuoso may carry out the end of an update although its beginning failed.
        for verb, values in (("INSERT", add), ("DELETE", drop)):
            if values:
                triples = "".join(f"{LEDGER} <{NAMESPACE}{key}> {ox.Literal(value)} .\n" for value in values)
                self.update(f"{verb} DATA {{ GRAPH {LEDGER} {{ {triples} }} }}")

    def ledger(self, containing: str = "") -> list[str]:
        return self.recorded("entry", containing and f"FILTER (CONTAINS(?value, {ox.Literal(containing)}))")

    def receipts(self, names: Collection[str]) -> dict[str, str]:
        subjects = " ".join(map(_bundle, names))
        text = f"SELECT ?s ?text WHERE {{ VALUES ?s {{ {subjects} }} GRAPH {LEDGER} {{ ?s {_RECEIPTS} ?text }} }}"
        # Not paged: Virtuoso cannot sort long texts, and a bundle that is missed costs only time.
        rows = {f"<{subject}>": text for subject, text in text_rows(self._protocol.select(text)[0])}
        return {name: rows[_bundle(name)] for name in names if _bundle(name) in rows}

    def save_receipts(self, bundles: Mapping[str, str]) -> None:
        for name, text in bundles.items():
            start = f"GRAPH {LEDGER} {{ {_bundle(name)} {_RECEIPTS}"
            insert = f"; INSERT DATA {{ {start} {ox.Literal(text)} }} }}" if text else ""
            with suppress(ContentError):
                self.update(f"DELETE WHERE {{ {start} ?old }} }}{insert}")

    @contextmanager
    def writing(self) -> Iterator[None]:
        assert self.lease
        with self.lease.held():
            self.record("format", [str(FORMAT)], [])
            yield

    def amend_ledger(self, add: Collection[str], drop: Collection[str]) -> None:
        self.record("entry", add, drop)

    def put(self, documents: Iterable[Document]) -> Written:
        expected: dict[str, range] = {}
        refused: dict[str, str] = {}

        def refuse(graph: str, cause: str) -> None:
            refused[graph] = cause
            if len(refused) >= _MOST_REFUSALS:
                raise StoreError(cause)

        for document in documents:
            assert self.lease
            self.lease.renew()
            try:
                expected[document.iri] = self._put(document)
            except ContentError as error:
                refuse(document.iri, str(error))
        found = self.sizes(expected) if expected else {}
        sizes = {graph: found.get(graph) or 0 for graph in expected}
        for graph, size in sizes.items():
            if size not in expected[graph]:
                refuse(
                    graph, f"{self.name} kept {size} triples of the {expected[graph][-1]} sent for <{graph}>"
                )
        return Written(sizes, refused)

    def _put(self, document: Document) -> range:
        """Send one graph. Gives how many triples a store may make of it: some merge equal dates."""
        try:
            quads = list(ox.parse(with_prologue(document.text), ox.RdfFormat.TURTLE))
        except MemoryError:
            raise ContentError("one of its texts is over 16 MiB, which is too long to send") from None
        content = ox.serialize(quads, format=ox.RdfFormat.N_TRIPLES)
        headers = {"Content-Type": "application/n-triples"}
        self._protocol.connection.send("PUT", self._graph_url(document.iri), content=content, headers=headers)
        typed = [quad for quad in quads if _is_typed(quad.object)]
        may_merge = len(typed) - len({(quad.subject, quad.predicate) for quad in typed})
        return range(len(quads) - may_merge, len(quads) + 1)

    def _graph_url(self, graph: str) -> httpx.URL:
        # A PUT that names no graph erases all of them on Oxigraph.
        assert graph and self._endpoints.graph
        return self._endpoints.graph.copy_set_param("graph", graph)

    def drop(self, graphs: Collection[str]) -> None:
        assert self.lease
        self.lease.renew()
        self.update(";\n".join(f"DROP SILENT GRAPH <{graph}>" for graph in graphs))
        if left := self.sizes(graphs):
            raise StoreError(f"{self.name} did not remove <{min(left)}>")

    def update(self, text: str) -> None:
        assert self._endpoints.update
        self._protocol.connection.send(
            "POST", self._endpoints.update, data={"update": Query(text).with_prefixes()}
        )


def _bundle(name: str) -> str:
    return f"<{NAMESPACE}receipts-{name}>"


def _among(graphs: Iterable[str]) -> str:
    return f"VALUES ?g {{ {' '.join(f'<{graph}>' for graph in graphs)} }}"


def _is_typed(value: object) -> bool:
    return isinstance(value, ox.Literal) and not value.language and value.datatype != _STRING


@contextmanager
def open_server(location: Location, mode: Mode) -> Iterator[Server]:
    with closing(Connection(location.timeout)) as connection, ExitStack() as held:
        layouts = discover(location, connection)
        if mode != "read" and not (layouts[0].update and layouts[0].graph):
            raise OptionError(
                f"{shown(layouts[0].query)} is not a server that tei2rdf recognises; "
                "name its endpoints with --query-endpoint, --update-endpoint and --graph-endpoint"
            )
        name = shown(httpx.URL(location.store)).rstrip("/")
        server = _first_that_answers([Server(name, Protocol(connection, layout)) for layout in layouts])
        if mode == "write":
            server.lease = held.enter_context(lease_for(server))
        yield server


def _first_that_answers(candidates: list[Server]) -> Server:
    """Asking for the store's format also shows whether the query endpoint exists."""
    missing = []
    for server in candidates:
        try:
            formats = server.recorded("format")
        except NoEndpointError as error:
            missing.append(error)
            continue
        for found in formats:
            check_format(found, server.name)
        return server
    raise missing[0]
