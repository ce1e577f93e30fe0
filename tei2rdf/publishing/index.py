"""The lists of documents, and the data that the index's search reads."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar
from unicodedata import combining, normalize

from tei2rdf.publishing.addresses import OWN_FOLDER, href
from tei2rdf.publishing.pages.view import Listing

T = TypeVar("T")

SEARCH_DATA = f"{OWN_FOLDER}/documents.js"
_DIGITS = re.compile("[0-9]+")
_LEADING_MARKS = re.compile(r"\A[\W_]+")


class ListedDocument(NamedTuple):
    key: str
    href: str
    """From the top of the site."""
    title: str
    language: str
    summary: str
    licence: str


class ListPage(NamedTuple, Generic[T]):
    """One page of a long list."""

    path: str
    number: int
    items: Sequence[T]
    paths: list[str]
    """Those of all the list's pages."""
    total: int


def paged(items: Sequence[T], size: int, name: str, first_path: str = "") -> Iterator[ListPage[T]]:
    starts = range(0, len(items), size)
    paths = [list_path(name, number) for number in range(1, len(starts) + 1)]
    paths[0] = first_path or paths[0]
    for number, start in enumerate(starts):
        yield ListPage(paths[number], number + 1, items[start : start + size], paths, len(items))


def list_path(name: str, number: int = 1) -> str:
    return f"{OWN_FOLDER}/{name}-{number}.html"


def alphabetical(text: str) -> tuple[str, str]:
    """A key for sorting that passes over case, accents and opening marks, and reads numbers as numbers.

    >>> sorted(["MS 10", "“Zeal”", "ms 9", "Élan"], key=alphabetical)
    ['Élan', 'ms 9', 'MS 10', '“Zeal”']
    """
    plain = text if text.isascii() else "".join(c for c in normalize("NFKD", text) if not combining(c))
    return _DIGITS.sub(lambda number: number[0].zfill(12), _LEADING_MARKS.sub("", plain.casefold())), text


class Index:
    """Every document of the site, numbered in the order of arrival."""

    def __init__(self) -> None:
        self.documents: list[ListedDocument] = []
        self._listings: list[Listing] = []
        self._other_names: dict[int, list[str]] = {}
        self._texts: dict[str, str] = {}

    def add(self, key: str, listing: Listing) -> ListedDocument:
        address = href(key + ".html") + (listing.fragment and "#" + href(listing.fragment))
        listed = ListedDocument(
            key, address, listing.title, listing.language, listing.summary, listing.licence
        )
        self.documents.append(listed)
        # A catalogue names the same people and works again and again, and one copy of each will do.
        people, words = (
            tuple(self._texts.setdefault(text, text) for text in texts)
            for texts in (listing.people, listing.words)
        )
        self._listings.append(listing._replace(people=people, words=words))
        return listed

    def add_name(self, document: int, name: str) -> None:
        """Let a document be found by a name that its people have elsewhere."""
        if name not in self._listings[document].people:
            self._other_names.setdefault(document, []).append(name)

    def in_order(self) -> list[int]:
        return sorted(range(len(self.documents)), key=lambda n: alphabetical(self.documents[n].title))

    def search_data(self, order: list[int]) -> bytes:
        """A script and not JSON, which a page opened from disk may not fetch. Each text stands once."""
        numbers: dict[str, int] = {}

        def numbered(texts: Sequence[str]) -> list[int]:
            return [numbers.setdefault(text, len(numbers)) for text in texts]

        documents = []
        for number in order:
            each = self._listings[number]
            documents.append(
                [
                    self.documents[number].href,
                    *numbered((each.title, each.language, each.summary, each.licence)),
                    numbered(each.allows),
                    numbered(each.languages),
                    numbered((*each.people, *self._other_names.get(number, ()))),
                    numbered(each.words),
                    each.years,
                ]
            )
        # As ASCII it reads the same whatever character set the server announces.
        data = json.dumps({"texts": list(numbers), "documents": documents}, separators=(",", ":"))
        return f"window.collection = {data};\n".encode()
