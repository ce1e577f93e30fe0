"""Queries over the SPARQL 1.1 Protocol. An answer comes back whole, or is an error."""

from __future__ import annotations

from typing import NamedTuple

import httpx
import pyoxigraph as ox

from tei2rdf.model.errors import StoreError
from tei2rdf.store.connection import Connection, shown
from tei2rdf.store.endpoints import Endpoints
from tei2rdf.store.paging import Pages
from tei2rdf.store.results import QueryAnswer, Rows, Value, answer_of, text_rows
from tei2rdf.store.sparql import Query

_ROWS = "application/sparql-results+json"
_TRIPLES = "application/n-triples, text/turtle;q=0.9"
_BOOLEAN = ox.NamedNode("http://www.w3.org/2001/XMLSchema#boolean")
_BITS: dict[Value, Value] = {ox.Literal(str(bit), datatype=_BOOLEAN): ox.Literal(bool(bit)) for bit in (0, 1)}


class Protocol(NamedTuple):
    connection: Connection
    endpoints: Endpoints

    def query(self, query: Query) -> QueryAnswer:
        text = query.with_prefixes()
        union = not query.has_dataset
        if query.form == "SELECT":
            rows, capped = self.select(text, union)
            return self._paged(text, union, rows) if capped else rows
        if query.form == "ASK":
            answer = self._results(self._post(text, union, _ROWS))
            # Virtuoso 7.2 says yes with one row and no with none.
            return bool(answer.rows) if isinstance(answer, Rows) else answer
        return self._triples(text, union)

    def select(self, text: str, union: bool = False) -> tuple[Rows, bool]:
        """The rows of one request, and whether the server may have left some out."""
        response = self._post(text, union, _ROWS)
        answer = self._results(response)
        if not isinstance(answer, Rows):
            raise self._not_sparql()
        if b"#boolean" in response.content:
            answer.rows[:] = [tuple(_BITS.get(value, value) for value in row) for row in answer.rows]
        # Virtuoso announces its limit. Other servers and proxies may not, so a round number is suspect.
        size = len(answer.rows)
        is_round = self.endpoints.product != "oxigraph" and size > 0 and size % 100 == 0
        return answer, "X-SPARQL-MaxRows" in response.headers or is_round

    def _paged(self, text: str, union: bool, first: Rows) -> Rows:
        pages = Pages(text, first.variables)
        size = len(first.rows)
        if pages.limit == size:
            return first
        try:
            counted, _ = self.select(pages.count(), union)
            total = int(text_rows(counted)[0][0])
            if total == size:
                return first
            rows = []
            for offset in range(0, total, size):
                rows += self.select(pages.page(offset, size), union)[0].rows
        except (StoreError, ValueError, IndexError) as error:
            raise self._truncated(f"{size:,} rows", f"paging failed: {error}") from None
        if len(rows) != total:
            raise self._truncated(f"{size:,} rows", f"paging gave {len(rows):,} of {total:,}")
        # Virtuoso lets a few repeats through a large DISTINCT.
        return Rows(first.variables, list(dict.fromkeys(rows)) if pages.is_distinct else rows)

    def _triples(self, text: str, union: bool) -> list[ox.Triple]:
        try:
            content = self._post(text, union, _TRIPLES).content
            triples = [quad.triple for quad in ox.parse(content, ox.RdfFormat.TURTLE, lenient=True)]
        except SyntaxError:
            raise self._not_sparql() from None
        if self.endpoints.product != "oxigraph" and len(triples) > 1:
            # Virtuoso cuts a graph short without a word, so ask whether it would give as many rows.
            probe = f"SELECT ?s WHERE {{ ?s ?p ?o . ?a ?b ?c }} LIMIT {len(triples)}"
            if "X-SPARQL-MaxRows" in self._post(probe, union, _ROWS).headers:
                raise self._truncated(f"{len(triples):,} triples", "only a SELECT can be paged")
        return triples

    def _post(self, text: str, union: bool, accept: str) -> httpx.Response:
        url = self.endpoints.query
        if union and self.endpoints.product in ("oxigraph", ""):
            url = url.copy_add_param("union-default-graph", "")
        response = self.connection.send("POST", url, data={"query": text}, headers={"Accept": accept})
        if response.headers.get("X-SQL-State") == "S1TAT":
            raise StoreError(
                f"{shown(url)} ran out of time and gave only part of the answer; narrow the query"
            )
        return response

    def _results(self, response: httpx.Response) -> QueryAnswer:
        try:
            return answer_of(ox.parse_query_results(response.content, ox.QueryResultsFormat.JSON))
        except SyntaxError:
            raise self._not_sparql() from None

    def _not_sparql(self) -> StoreError:
        return StoreError(
            f"{shown(self.endpoints.query)} did not give a whole SPARQL answer; "
            "if it is not the query endpoint, name that with --query-endpoint"
        )

    def _truncated(self, size: str, cause: str) -> StoreError:
        return StoreError(
            f"{shown(self.endpoints.query)} cut the answer short at {size}, and {cause}; "
            "narrow the query, or raise the server's limit (Virtuoso's is ResultSetMaxRows)"
        )
