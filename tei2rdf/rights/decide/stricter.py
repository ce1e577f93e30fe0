"""The cautions of many sources and parts over time, in work that grows only as their number does."""

from __future__ import annotations

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from tei2rdf.rights.decide.answer import USES
from tei2rdf.rights.decide.caution import MOST_NAMED, Caution, in_words, uses_in_words
from tei2rdf.rights.decide.family import MOST_SHARED, Subject
from tei2rdf.rights.decide.periods import FIRST_DAY, LAST_DAY, Timeline, shifted, spans


class DatedCaution(NamedTuple):
    subject: Subject
    caution: Caution
    first: str
    last: str


class Summary(NamedTuple):
    """As much of many cautions as a verdict tells."""

    named: tuple[Caution, ...] = ()
    unnamed: int = 0
    withholds: tuple[str, ...] = ()


class Stricter(NamedTuple):
    """What some sources or parts hold against one kind of answer."""

    cautions: list[DatedCaution]
    summaries: Timeline[Summary]


def summarised(cautions: list[DatedCaution]) -> Stricter:
    """Go through the days on which a caution begins or ends, keeping those that hold in order of rank."""
    changes: dict[str, list[tuple[int, int]]] = {FIRST_DAY: []}
    for index, each in enumerate(cautions):
        changes.setdefault(each.first, []).append((index, 1))
        if each.last != LAST_DAY:
            changes.setdefault(shifted(each.last, 1), []).append((index, -1))
    ranked: list[tuple[bool, int]] = []
    texts: Counter[str] = Counter()
    uses: Counter[str] = Counter()
    summaries = []
    for day in sorted(changes):
        for index, step in changes[day]:
            caution = cautions[index].caution
            rank = (not caution.withholds, index)
            if step > 0:
                insort(ranked, rank)
            else:
                del ranked[bisect_left(ranked, rank)]
            uses.update(dict.fromkeys(caution.withholds, step))
            texts[caution.text] += step
            if not texts[caution.text]:
                del texts[caution.text]
        named = _first_few((cautions[index].caution for _, index in ranked), min(len(texts), MOST_NAMED))
        summaries.append((day, Summary(named, len(texts) - len(named), tuple(u for u in USES if uses[u]))))
    return Stricter(cautions, summaries)


def for_members(found: Stricter) -> Stricter:
    """As much of what a corpus's sources hold against its members as each of them repeats."""
    cautions = sorted(found.cautions, key=lambda each: not each.caution.withholds)
    subjects = set(list(dict.fromkeys(each.subject for each in cautions))[:MOST_SHARED])
    summaries = found.summaries
    if len(summaries) > MOST_SHARED:
        # The names and the count change so often that they would cut every member's verdict as often.
        plain = [(day, _without_names(summary)) for day, summary in summaries]
        summaries = [(first, summary) for first, _, summary in spans(plain)]
    return Stricter([each for each in found.cautions if each.subject in subjects], summaries)


def combined(summaries: list[Summary]) -> tuple[tuple[str, ...], str | None]:
    """The uses that are withheld, and the caution in words."""
    withheld = tuple(use for use in USES if any(use in summary.withholds for summary in summaries))
    named = (caution for summary in summaries for caution in summary.named)
    return withheld, in_words(named, sum(summary.unnamed for summary in summaries))


def _first_few(cautions: Iterable[Caution], number: int) -> tuple[Caution, ...]:
    named: dict[str, Caution] = {}
    for caution in cautions:
        if len(named) == number:
            break
        named.setdefault(caution.text, caution)
    return tuple(named.values())


def _without_names(summary: Summary) -> Summary:
    if not summary.named:
        return summary
    fault = (
        f"may not allow {uses_in_words(summary.withholds)}" if summary.withholds else "have stricter terms"
    )
    return Summary((Caution(f"sources of its corpus {fault}", summary.withholds),), 0, summary.withholds)
