"""Dates in a statement's words, and whether its dating attributes account for them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from tei2rdf.rights.recognise.clauses import Clause, holds
from tei2rdf.rights.recognise.lexicon import Cue
from tei2rdf.rights.recognise.records import Passage

_YEAR = re.compile(r"(?<!\d)2[01]\d\d$")
_SPAN = re.compile(r"[-‐-―−/~〜～]")


class Dating(NamedTuple):
    """What the attributes of a statement's licences say of time."""

    years: frozenset[int]
    is_succession: bool
    """There are several licences, so one may well be called former or future."""

    @classmethod
    def of(cls, passages: Sequence[Passage]) -> Dating:
        years = frozenset(year for passage in passages for year in passage.years)
        return cls(years, sum(passage.is_licence for passage in passages) > 1)

    def accounts_for(self, clause: Clause) -> bool:
        """Whether the clause's words about a start or an end only repeat the attributes."""
        if not self.years:
            return False
        if said := list(years_in(clause.cues)):
            # "Until the end of 2019" is notBefore="2020".
            return not self.years.isdisjoint(range(max(said) - 1, max(said) + 2))
        return self.is_succession or clause.has("embargo") or not clause.has("plan", "past")


def years_in(cues: Sequence[Cue]) -> Iterator[int]:
    """The years recent enough to be a licence's."""
    return (int(match[0]) for cue in cues if cue.has("number") and (match := _YEAR.search(cue.text)))


def depends_on_date(cues: Sequence[Cue]) -> bool:
    """As in "from 1 January 2030", or "after five years"."""
    for number, cue in enumerate(cues):
        if cue.has("time") and _holds_date(cues[number : number + 6]):
            return True
        if cue.has("time_after") and _holds_date(cues[max(number - 6, 0) : number]):
            return True
    return False


def term_at(cues: Sequence[Cue]) -> int | None:
    """Where "2015–2020" or "five years" stands, unless it dates a copyright or the making of the work."""
    for number, cue in enumerate(cues):
        if cue.has("copyright", "note", "credit") or (cue.text in ("c", "C") and cue.gap.endswith("(")):
            break
        # A span has its number first. "Lat. 69" is a shelfmark, though "lat" is Polish for years.
        is_label = cue.text.istitle() and holds(cues[number + 1 : number + 2], "number")
        if (cue.has("period") and not is_label) or _begins_span(cue, cues[number + 1 : number + 6]):
            return number
    return None


def _begins_span(first: Cue, rest: Sequence[Cue]) -> bool:
    start = next(years_in([first]), None)
    if start is None:
        return False
    if re.search(r"\([-–—]$", first.gap):
        return True
    # "2015–20" is a span, and "2015-03" a month.
    if rest and _SPAN.search(rest[0].gap) and re.fullmatch(r"1[3-9]|[2-9]\d", rest[0].text):
        return True
    # "2015, revised 2019" is two dates.
    joined = list(takewhile(lambda cue: "," not in cue.gap and not cue.has("note", "copyright"), rest))
    return any(year > start for year in years_in(joined))


def _holds_date(cues: Sequence[Cue]) -> bool:
    return any(cue.has("period") for cue in cues) or any(years_in(cues))
