"""The record of which graphs are ours, and what they held when we wrote them.

This is a stored format, described in docs/stores.md. A release that changes it raises FORMAT, and must
still open the older ones.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import quote, unquote

from tei2rdf.model.errors import StoreError

FORMAT = 1
UNFINISHED = "unfinished"


class Entry(NamedTuple):
    graph: str
    corpus: str
    file: str
    digest: str = UNFINISHED
    triples: int = 0

    def line(self) -> str:
        """Plain ASCII with no quotes or backslashes, which every store keeps exactly."""
        names = (quote(name, safe="/:", errors="surrogatepass") for name in self[:3])
        return f"{' '.join(names)} {self.digest} {self.triples}"


def check_format(found: object, store: str) -> None:
    if str(found) != str(FORMAT):
        raise StoreError(
            f"{store} is in store format {found}, and this tei2rdf knows format {FORMAT}; "
            "upgrade tei2rdf, or load into a new store"
        )


def entry_of(line: str, store: str) -> Entry:
    try:
        *names, digest, triples = line.split(" ")
        graph, corpus, file = (unquote(name, errors="surrogatepass") for name in names)
        return Entry(graph, corpus, file, digest, int(triples))
    except ValueError:
        raise StoreError(f"{store}: its ledger is damaged at {line[:80]!r}; load into a new store") from None


def entries_of(lines: Iterable[str], store: str) -> dict[str, Entry]:
    """Each graph's entry. While a graph is written it has an unfinished line too, and that one counts."""
    entries: dict[str, Entry] = {}
    for line in sorted(lines):
        entry = entry_of(line, store)
        other = entries.setdefault(entry.graph, entry)
        if other is not entry and other.digest != UNFINISHED:
            entries[entry.graph] = entry._replace(digest=UNFINISHED)
    return entries
