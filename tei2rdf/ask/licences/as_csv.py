"""The report for a spreadsheet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tei2rdf.ask.licences.rows import Row
from tei2rdf.ask.tables import csv_lines

_COLUMNS = (
    *"file document title licences commercial derivatives caution reason".split(),
    *"conditions evidence status wording credit related".split(),
)
# Excel spills a cell of more than 32,767 UTF-16 units into the next rows, where it may start a formula.
_LONGEST_CELL = 16_000


def as_csv(rows: Iterable[Row]) -> Iterator[str]:
    return csv_lines(_COLUMNS, map(_cells, rows))


def _cells(row: Row) -> list[str]:
    related = "\n".join(str(each) for each in row.related if each.terms.says_something)
    values = {"file": row.file, **row.terms._asdict(), "related": related}
    cells = ("; ".join(v) if isinstance(v, tuple) else v or "" for v in map(values.get, _COLUMNS))
    return [cell if len(cell) <= _LONGEST_CELL else cell[:_LONGEST_CELL] + "…" for cell in cells]
