"""Counts over many rows, which the terminal view and the page share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from tei2rdf.ask.licences.rows import STANDINGS, Row


class Group(NamedTuple):
    """The documents that have the same licences and the same answers."""

    label: str
    commercial: str
    derivatives: str
    conditions: tuple[str, ...]
    rows: list[Row]


def by_licence(rows: Iterable[Row]) -> list[Group]:
    """The largest group first."""
    groups: dict[tuple[str, str, str, tuple[str, ...]], list[Row]] = {}
    for row in rows:
        terms = row.terms
        groups.setdefault((terms.label, terms.commercial, terms.derivatives, terms.conditions), []).append(
            row
        )
    return sorted((Group(*key, found) for key, found in groups.items()), key=lambda g: (-len(g.rows), g[:4]))


def by_attention(rows: Iterable[Row]) -> list[Row]:
    """Conflicts and gaps first, and otherwise in the order given."""
    return sorted(rows, key=lambda row: STANDINGS.index(row.standing))
