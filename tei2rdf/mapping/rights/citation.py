"""The words by which a subject is credited. The licence, which depends on the day, is added by the report."""

from __future__ import annotations

import re
from functools import lru_cache

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.header.idno import LANDING_PAGE
from tei2rdf.model.graph import add
from tei2rdf.model.options import DEFAULT_BASE
from tei2rdf.model.terms import literal, value_of
from tei2rdf.model.wording import listed

_PEOPLE = {
    "author": "by",
    "editor": "edited by",
    "translator": "translated by",
    "illustrator": "illustrated by",
    "contributor": "with",
}
_HOME_PAGE = re.compile(r"https?://[^/]*(?:/[a-z]{2})?(?:/(?:about|home|index)(?:\.\w+)?)?/?")
# Records made from MARC end each field with the punctuation that led to the next.
_SEPARATORS = " ,;:"
_AGENCIES = {"publisher": "Published by", "authority": "Released by", "distributor": "Distributed by"}


def cite(builder: Builder, subject: Subject) -> None:
    if subject.names or subject.within:
        people, agency = _credits(tuple([(role, *names) for role, names in subject.names.items()]))
        work = ", ".join(filter(None, [subject.title.rstrip(_SEPARATORS), people]))
        within = subject.within and _sentence(f"In {subject.within}")
        text = " ".join(filter(None, [_sentence(work), within, agency]))
    else:
        text = _sentence(subject.title)
    if address := _address(builder, subject):
        text += " " + address
    if text:
        add(subject.node, "t2r:citation", literal(text.strip()))


def _address(builder: Builder, subject: Subject) -> str:
    """The best address. A home page does not lead to the document, so it comes after the document's own IRI."""
    urls = subject.urls and sorted(subject.urls, key=lambda ranked: ranked[0])
    for rank, url in urls:
        if rank == LANDING_PAGE or not _HOME_PAGE.fullmatch(url):
            return url
    if subject.is_document and builder.scheme.base != DEFAULT_BASE and subject.term.startswith("<http"):
        return value_of(subject.term)
    return urls[0][1] if urls else ""


def _sentence(words: str) -> str:
    words = words.rstrip(_SEPARATORS)
    return words if words[-1:] in ".?!。" else words + "."


@lru_cache(maxsize=64)
def _credits(rows: tuple[tuple[str, ...], ...]) -> tuple[str, str]:
    """From each role followed by its names: the words for the people, and a sentence for the first agency."""
    named = {row[0]: row[1:] for row in rows}
    return ", ".join(_phrases(named, _PEOPLE)), _sentence(next(iter(_phrases(named, _AGENCIES)), ""))


def _phrases(named: dict[str, tuple[str, ...]], roles: dict[str, str]) -> list[str]:
    phrases = []
    for role in filter(named.__contains__, roles):
        if names := dict.fromkeys(filter(None, (name.rstrip(_SEPARATORS) for name in named[role]))):
            phrases.append(f"{roles[role]} {listed(names, 'and')}")
    return phrases
