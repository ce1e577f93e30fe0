"""The lists of documents, and the data that the index's search reads."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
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


def listed_document(key: str, listing: Listing) -> ListedDocument:
    address = href(key + ".html") + (listing.fragment and "#" + href(listing.fragment))
    return ListedDocument(key, address, listing.title, listing.language, listing.summary, listing.licence)


def search_data(documents: Iterable[tuple[str, Listing]]) -> Iterator[str]:
    """A script and not JSON, which a page opened from disk may not fetch. It takes each document's link and listing.

    A catalogue names the same people and works again and again, so each text stands once and has a number.
    The script is ASCII, and reads the same whatever character set the server announces.
    """
    numbers: dict[str, int] = {}

    def numbered(texts: Sequence[str]) -> list[int]:
        return [numbers.setdefault(text, len(numbers)) for text in texts]

    yield "window.collection = {documents: [\n"
    for address, each in documents:
        row = [
            address,
            *numbered((each.title, each.language, each.summary, each.licence)),
            *map(numbered, (each.allows, each.languages, each.people, each.words)),
            each.years,
        ]
        yield json.dumps(row, separators=(",", ":")) + ",\n"
    yield "], texts: [\n"
    yield from (json.dumps(text) + ",\n" for text in numbers)
    yield "]};\n"
