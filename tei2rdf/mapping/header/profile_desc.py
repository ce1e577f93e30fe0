"""`profileDesc`: the languages of a text."""

from __future__ import annotations

from collections.abc import Iterable

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.header import languages


def put_languages(builder: Builder, subject: Subject, codes: Iterable[str]) -> None:
    languages.put_languages(builder, subject.node, codes)
