"""Dates in a statement's words, and whether its dating attributes account for them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tei2rdf.licensing.clauses import Clause
from tei2rdf.licensing.lexicon import Cue
from tei2rdf.licensing.records import Passage

_YEAR = re.compile(r"(?<!\d)2[01]\d\d$")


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


def _holds_date(cues: Sequence[Cue]) -> bool:
    return any(cue.has("period") for cue in cues) or any(years_in(cues))
