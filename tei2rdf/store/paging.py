"""The queries that count and page the rows of a SELECT, for a server that cuts long answers short."""

from __future__ import annotations

from itertools import pairwise

from tei2rdf.store.sparql import FORMS, tokens


class Pages:
    """The SELECT becomes a subquery, sorted by every column after its own order so that the pages agree.

    A subquery may not have FROM, so those clauses move to the outer query.

    >>> print(*Pages("SELECT ?s FROM <a:g> { ?s ?p ?o } LIMIT 900", ["s"]).page(100, 100).split())
    SELECT ?s FROM <a:g> WHERE { { SELECT ?s { ?s ?p ?o } ORDER BY ?s LIMIT 900 } } LIMIT 100 OFFSET 100
    """

    def __init__(self, text: str, variables: list[str]) -> None:
        outer = [token for token in tokens(text) if token.depth == 0]
        start = next(token.start for token in outer if token.text in FORMS)
        end = next((token.start for token in outer if token.text in ("LIMIT", "OFFSET", "VALUES")), len(text))
        dataset = [(word, after) for word, after in pairwise(outer) if word.text in ("FROM", "NAMED")]
        first, last = (dataset[0][0].start, dataset[-1][1].end) if dataset else (start, start)
        self._columns = " ".join(f"?{name}" for name in variables)
        has_order = any(token.text == "ORDER" for token in outer)
        order = "ORDER BY" if variables and not has_order else ""
        subquery = f"{text[start:first]} {text[last:end]}\n{order} {self._columns} {text[end:]}\n"
        self._prologue = text[:start]
        self._rest = f"{text[first:last]} WHERE {{ {{ {subquery} }} }}"
        self.limit = next((int(after.text) for word, after in pairwise(outer) if word.text == "LIMIT"), None)
        """The query's own LIMIT."""

    def count(self) -> str:
        return f"{self._prologue} SELECT (COUNT(*) AS ?t2rRows) {self._rest}"

    def page(self, offset: int, size: int) -> str:
        return f"{self._prologue} SELECT {self._columns or '*'} {self._rest} LIMIT {size} OFFSET {offset}"
