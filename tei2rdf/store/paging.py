"""The queries that count and page the rows of a SELECT, for a server that cuts long answers short."""

from __future__ import annotations

import re
from itertools import pairwise

from tei2rdf.store.sparql import FORMS, tokens

_PLAIN_KEY = re.compile(r"(?:(?:ASC|DESC)\s*\(\s*)[?$](\w+)\s*\)\s*|[?$](\w+)\s*", re.IGNORECASE)


def _sorted_by(order: str) -> set[str]:
    """The variables that an ORDER BY clause begins with, up to its first expression."""
    rest, found = "".join(order.split(None, 2)[2:]), set()
    while key := _PLAIN_KEY.match(rest):
        found.add(key[1] or key[2])
        rest = rest[key.end() :]
    return found


class Pages:
    """The SELECT becomes a subquery, sorted by every column after its own order so that the pages agree.

    A subquery may not have FROM, so those clauses move to the outer query.

    >>> print(*Pages("SELECT ?s FROM <a:g> { ?s ?p ?o } LIMIT 900", ["s"]).page(100, 100).split())
    SELECT ?s FROM <a:g> WHERE { { SELECT ?s { ?s ?p ?o } ORDER BY ?s LIMIT 900 } } LIMIT 100 OFFSET 100
    >>> print(*Pages("SELECT * { ?s ?p ?o } ORDER BY DESC(?o) ?s", ["s", "p", "o"]).count().split()[-7:])
    ORDER BY DESC(?o) ?s ?p } }
    """

    def __init__(self, text: str, variables: list[str]) -> None:
        outer = [token for token in tokens(text) if token.depth == 0]
        start = next(token.start for token in outer if token.text in FORMS)
        end = next((token.start for token in outer if token.text in ("LIMIT", "OFFSET", "VALUES")), len(text))
        dataset = [(word, after) for word, after in pairwise(outer) if word.text in ("FROM", "NAMED")]
        first, last = (dataset[0][0].start, dataset[-1][1].end) if dataset else (start, start)
        self._columns = " ".join(f"?{name}" for name in variables)
        own = next((text[token.start : end] for token in outer if token.text == "ORDER"), "")
        order = "ORDER BY" if variables and not own else ""
        # Virtuoso stops ("row fill overflow") when a subquery is sorted by the same text column twice.
        further = " ".join(f"?{name}" for name in variables if name not in _sorted_by(own))
        subquery = f"{text[start:first]} {text[last:end]}\n{order} {further} {text[end:]}\n"
        self._prologue = text[:start]
        self._rest = f"{text[first:last]} WHERE {{ {{ {subquery} }} }}"
        self.limit = next((int(after.text) for word, after in pairwise(outer) if word.text == "LIMIT"), None)
        """The query's own LIMIT."""
        self.is_distinct = any((one.text, two.text) == ("SELECT", "DISTINCT") for one, two in pairwise(outer))

    def count(self) -> str:
        return f"{self._prologue} SELECT (COUNT(*) AS ?t2rRows) {self._rest}"

    def page(self, offset: int, size: int) -> str:
        return f"{self._prologue} SELECT {self._columns or '*'} {self._rest} LIMIT {size} OFFSET {offset}"
