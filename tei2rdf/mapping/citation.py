"""The words by which a subject is credited. The licence, which depends on the day, is added by the report."""

from __future__ import annotations

from tei2rdf.mapping.builder import Builder, Subject
from tei2rdf.model.graph import add
from tei2rdf.model.options import DEFAULT_BASE
from tei2rdf.model.terms import literal, value_of
from tei2rdf.model.wording import listed

_PEOPLE = {"author": "by", "editor": "edited by", "translator": "translated by"}
_AGENCIES = {"publisher": "Published by", "authority": "Released by", "distributor": "Distributed by"}


def cite(builder: Builder, subject: Subject) -> None:
    sentences = [subject.title]
    if subject.names:
        sentences = [", ".join(filter(None, [subject.title, *_phrases(subject, _PEOPLE)]))]
        sentences += _phrases(subject, _AGENCIES)[:1]
    text = " ".join(each if each[-1] in ".?!。" else each + "." for each in sentences if each)
    if subject.urls:
        text += " " + min(subject.urls, key=lambda ranked: ranked[0])[1]
    elif subject.is_document and builder.scheme.base != DEFAULT_BASE and subject.term.startswith("<http"):
        text += " " + value_of(subject.term)
    if text:
        add(subject.node, "t2r:citation", literal(text.strip()))


def _phrases(subject: Subject, roles: dict[str, str]) -> list[str]:
    named = (
        (words, dict.fromkeys(filter(None, subject.names.get(role, ())))) for role, words in roles.items()
    )
    return [f"{words} {listed(names, 'and')}" for words, names in named if names]
