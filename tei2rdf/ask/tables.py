"""Rows of text for a terminal or a spreadsheet. Whatever a cell holds, it stays text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from tei2rdf.model.width import shortened, width_of

# Controls drive a terminal, and the bidirectional overrides make text read as something else.
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_BREAK = re.compile("[\t\n\r\u2028\u2029]+")
_NUMBER = re.compile(r"[+-]?[0-9][0-9,]*(\.[0-9]+)?")
_FORMULA = re.compile(r"\t|\s*[=+\-@＝＋－＠]")
_GAP = "  "
_NARROWEST = 12


def one_line(text: str) -> str:
    """The text on one line, with nothing that a terminal would obey."""
    return text if text.isprintable() else _CONTROL.sub("\ufffd", _BREAK.sub(" ", text))


def table_lines(
    header: Sequence[str], rows: Iterable[Sequence[str]], width: int | None = None
) -> Iterator[str]:
    """An aligned table, line by line, each with its newline. Numbers stand to the right.

    Given a width, the widest columns are shortened until the table fits.
    """
    cells = [[one_line(cell) for cell in row] for row in chain([header], rows)]
    columns = list(zip(*cells, strict=True))
    widths = _fitted([max(map(width_of, column)) for column in columns], width)
    numeric = [
        any(column[1:]) and all(map(_NUMBER.fullmatch, filter(None, column[1:]))) for column in columns
    ]
    cells.insert(1, ["-" * size for size in widths])
    for row in cells:
        yield _GAP.join(map(_padded, row, widths, numeric)).rstrip() + "\n"


def _fitted(widths: list[int], width: int | None) -> list[int]:
    if width is None:
        return widths
    room = width - len(_GAP) * (len(widths) - 1)
    caps = range(room, _NARROWEST, -1)
    cap = next((cap for cap in caps if sum(min(size, cap) for size in widths) <= room), _NARROWEST)
    return [min(size, cap) for size in widths]


def _padded(cell: str, width: int, right: bool) -> str:
    cell = shortened(cell, width)
    padding = " " * (width - width_of(cell))
    return padding + cell if right else cell + padding


def spreadsheet_cell(text: str) -> str:
    """The text, with an apostrophe before it if a spreadsheet would take it for a formula.

    >>> spreadsheet_cell("=1+1"), spreadsheet_cell("-12")
    ("'=1+1", '-12')
    """
    text = _CONTROL.sub("\ufffd", text.replace("\r\n", "\n").replace("\r", "\n"))
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def csv_lines(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    """RFC 4180 records, one at a time, each with its CRLF."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    for row in chain([header], rows):
        writer.writerow(map(spreadsheet_cell, row))
        yield buffer.getvalue()
        buffer.seek(0)
        buffer.truncate()
