"""The words by which a subject is credited. The licence, which depends on the day, is added by the report."""

from __future__ import annotations

import re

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
    text = _sentence(subject.title)
    if subject.names or subject.within:
        work = ", ".join(filter(None, [subject.title.rstrip(_SEPARATORS), *_phrases(subject, _PEOPLE)]))
        within = subject.within and f"In {subject.within}"
        text = " ".join(filter(None, map(_sentence, [work, within, *_phrases(subject, _AGENCIES)[:1]])))
    if address := _address(builder, subject):
        text += " " + address
    if text:
        add(subject.node, "t2r:citation", literal(text.strip()))


def _address(builder: Builder, subject: Subject) -> str:
    """The best address. A home page does not lead to the document, so it comes after the document's own IRI."""
    urls = sorted(subject.urls, key=lambda ranked: ranked[0])
    for rank, url in urls:
        if rank == LANDING_PAGE or not _HOME_PAGE.fullmatch(url):
            return url
    if subject.is_document and builder.scheme.base != DEFAULT_BASE and subject.term.startswith("<http"):
        return value_of(subject.term)
    return urls[0][1] if urls else ""


def _sentence(words: str) -> str:
    words = words.rstrip(_SEPARATORS)
    return words if words[-1:] in ".?!。" else words + "."


def _phrases(subject: Subject, roles: dict[str, str]) -> list[str]:
    phrases = []
    for role in filter(subject.names.__contains__, roles):
        if names := dict.fromkeys(filter(None, (name.rstrip(_SEPARATORS) for name in subject.names[role]))):
            phrases.append(f"{roles[role]} {listed(names, 'and')}")
    return phrases
