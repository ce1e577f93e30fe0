"""The report for scripts. Its keys are a public contract."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any, TypedDict, cast

from tei2rdf.ask.licences.rows import Row, Terms
from tei2rdf.rights.decide.answer import Verdict


class _Fields(TypedDict):
    file: str
    document: str | None
    title: str | None
    licences: list[str]
    licence_iris: list[str]
    commercial: Verdict
    derivatives: Verdict
    conflict: bool
    reason: str | None
    conditions: list[str]
    evidence: str | None
    status: str | None
    wording: str | None
    credit: str | None
    caution: str | None


class RelatedRow(_Fields):
    """A source, object, part or reproduction of a document."""

    relation: str
    of: str


class LicenceRow(_Fields):
    """One document of the licence report, as its JSON has it."""

    withheld_for: list[str]
    related: list[RelatedRow]


def as_json(rows: Iterable[Row]) -> Iterator[str]:
    """A list with one document a line, which suits grep and diff."""
    separator = "[\n"
    for row in rows:
        yield separator + json.dumps(as_dict(row), ensure_ascii=False)
        separator = ",\n"
    yield "[]\n" if separator == "[\n" else "\n]\n"


def as_dict(row: Row) -> LicenceRow:
    related = [
        {"file": row.file, "relation": each.relation, "of": each.of, **_fields(each.terms)}
        for each in row.related
    ]
    whole = {
        "file": row.file,
        **_fields(row.terms),
        "withheld_for": list(row.withheld_for),
        "related": related,
    }
    return cast(LicenceRow, whole)


def _fields(terms: Terms) -> dict[str, Any]:
    return {key: list(value) if isinstance(value, tuple) else value for key, value in terms._asdict().items()}
