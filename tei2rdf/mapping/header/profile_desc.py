"""`profileDesc`: the languages of a text."""

from __future__ import annotations

from collections.abc import Iterable

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.model.terms import language_tag, literal


def put_languages(builder: Builder, subject: Subject, codes: Iterable[str]) -> None:
    for code in codes:
        if code and language_tag(code):
            put(subject.node, builder.terms["subject"]["language"], literal(code))
