"""The words by which a subject is credited. The licence, which depends on the day, is added by the report."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject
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
# Records made from MARC end each field with the punctuation that led to the next.
_SEPARATORS = " ,;:"
_AGENCIES = {"publisher": "Published by", "authority": "Released by", "distributor": "Distributed by"}


def cite(builder: Builder, subject: Subject) -> None:
    text = _sentence(subject.title)
    if subject.names:
        work = ", ".join(filter(None, [subject.title.rstrip(_SEPARATORS), *_phrases(subject, _PEOPLE)]))
        text = " ".join(filter(None, map(_sentence, [work, *_phrases(subject, _AGENCIES)[:1]])))
    if subject.urls:
        text += " " + min(subject.urls, key=lambda ranked: ranked[0])[1]
    elif subject.is_document and builder.scheme.base != DEFAULT_BASE and subject.term.startswith("<http"):
        text += " " + value_of(subject.term)
    if text:
        add(subject.node, "t2r:citation", literal(text.strip()))


def _sentence(words: str) -> str:
    words = words.rstrip(_SEPARATORS)
    return words if words[-1:] in ".?!。" else words + "."


def _phrases(subject: Subject, roles: dict[str, str]) -> list[str]:
    phrases = []
    for role in filter(subject.names.__contains__, roles):
        if names := dict.fromkeys(filter(None, (name.rstrip(_SEPARATORS) for name in subject.names[role]))):
            phrases.append(f"{roles[role]} {listed(names, 'and')}")
    return phrases
