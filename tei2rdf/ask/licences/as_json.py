"""The report for scripts. Its keys are a public contract."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any

from tei2rdf.ask.licences.rows import Row


def as_json(rows: Iterable[Row]) -> Iterator[str]:
    """A list with one document a line, which suits grep and diff."""
    separator = "[\n"
    for row in rows:
        yield separator + json.dumps(_object(row), ensure_ascii=False)
        separator = ",\n"
    yield "[]\n" if separator == "[\n" else "\n]\n"


def _object(row: Row) -> dict[str, Any]:
    related = [
        {"file": row.file, "relation": each.relation, "of": each.of, **each.terms._asdict()}
        for each in row.related
    ]
    return {"file": row.file, **row.terms._asdict(), "withheld_for": row.withheld_for, "related": related}
