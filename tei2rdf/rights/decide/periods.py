"""Spans of days. A day is an ISO date, so days compare as text."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from operator import itemgetter
from typing import TypeAlias, TypeVar

from tei2rdf.model.graph import Node, texts

T = TypeVar("T")

Timeline: TypeAlias = list[tuple[str, T]]
"""Each value with the day from which it holds, in order. The first holds from FIRST_DAY."""

FIRST_DAY = "0001-01-01"
LAST_DAY = "9999-12-31"


def covers(node: Node, day: str) -> bool:
    """Whether the day lies in the period of a grant, verdict or caution. A time zone does not move the day."""
    if "t2r:validFrom" in node and any(day < start[:10] for start in texts(node, "t2r:validFrom")):
        return False
    return "t2r:validUntil" not in node or all(day <= end[:10] for end in texts(node, "t2r:validUntil"))


def turning_days(nodes: Iterable[Node]) -> list[str]:
    """FIRST_DAY, and each day on which one of the nodes comes into force or is first out of it."""
    days = {FIRST_DAY}
    for node in nodes:
        if "t2r:validFrom" in node:
            days.update(start[:10] for start in texts(node, "t2r:validFrom"))
        if "t2r:validUntil" in node:
            days.update(shifted(end[:10], 1) for end in texts(node, "t2r:validUntil") if end[:10] < LAST_DAY)
    return sorted(days)


def shifted(day: str, days: int) -> str:
    return (date.fromisoformat(day) + timedelta(days)).isoformat()


def spans(timeline: Timeline[T]) -> Iterator[tuple[str, str, T]]:
    """Each value with its first and last day. Equal neighbours become one.

    >>> list(spans([(FIRST_DAY, "no"), ("2020-01-01", "no"), ("2030-03-01", "yes")]))
    [('0001-01-01', '2030-02-28', 'no'), ('2030-03-01', '9999-12-31', 'yes')]
    """
    first, value = timeline[0]
    for day, following in timeline[1:]:
        if following != value:
            yield first, shifted(day, -1), value
            first, value = day, following
    yield first, LAST_DAY, value


def within(timeline: Timeline[T], first: str, last: str) -> Timeline[T]:
    """The part of a timeline that bears on a span. Its first value may have begun earlier."""
    start = bisect_right(timeline, first, key=itemgetter(0)) - 1
    return timeline[start : bisect_right(timeline, last, key=itemgetter(0))]


def put_period(node: Node, first: str, last: str) -> None:
    if first != FIRST_DAY:
        node["t2r:validFrom"] = (f'"{first}"^^xsd:date',)
    if last != LAST_DAY:
        node["t2r:validUntil"] = (f'"{last}"^^xsd:date',)
