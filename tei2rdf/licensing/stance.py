"""Whether a clause gives the licence that it names, or only denies, plans, recalls or mentions it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Literal, TypeAlias

from tei2rdf.licensing.clauses import Chunk, Clause, holds
from tei2rdf.licensing.lexicon import Cue

Stance: TypeAlias = Literal[
    "given", "qualified", "denied", "planned", "past", "uncertain", "compared", "mentioned"
]

REASONS: dict[Stance, str] = {
    "qualified": "the licence is given with a reservation",
    "denied": "the words say that the licence named does not apply",
    "planned": "the licence named is only planned, or depends on a date given in words",
    "past": "the licence named applied only in the past",
    "uncertain": "the words are not sure of the licence named",
    "compared": "the licence named is only an example or a comparison",
    "mentioned": "a licence is mentioned, but not given",
}
_USES = ("commercial", "modify", "use", "copy", "purposes")


def stances(clause: Clause, is_expected: bool, is_dated: bool) -> Iterator[tuple[Cue, Stance]]:
    """Each name in a clause with its stance. `is_expected` is true inside a licence element."""
    whole = _of_clause(clause, is_expected, is_dated)
    is_negated = False
    for chunk in clause.chunks:
        names = [cue for cue in chunk if cue.has("name")]
        denial = _denial(chunk, is_negated) if names else None
        for cue in names:
            if cue.has("by_text") and not clause.has("revoked", "likeness"):
                yield cue, "given"
            else:
                yield cue, denial if denial and whole in ("given", "qualified") else whole
        is_negated = is_negated or holds(chunk, "negation")


def depends_on_date(cues: Sequence[Cue]) -> bool:
    """As in "from 1 January 2030", or "after five years"."""
    for number, cue in enumerate(cues):
        if cue.has("time") and any(map(_is_date, cues[number : number + 6])):
            return True
        if cue.has("time_after") and any(map(_is_date, cues[max(number - 6, 0) : number])):
            return True
    return False


def _is_date(cue: Cue) -> bool:
    return cue.has("period") or (cue.has("number") and bool(re.search(r"(?<!\d)2[01]\d\d$", cue.text)))


def _of_clause(clause: Clause, is_expected: bool, is_dated: bool) -> Stance:
    cues = _around_names(clause)
    if holds(cues, "revoked") or (holds(cues, "past") and not is_dated):
        return "past"
    if not is_dated and (holds(cues, "plan") or depends_on_date(cues)):
        return "planned"
    if holds(cues, "hedge"):
        return "uncertain"
    if holds(cues, "likeness"):
        return "compared"
    if not is_expected and not _is_granting(clause):
        return "mentioned"
    if clause.has("condition") and not clause.has("credit", "by", "sa", "by_text", "commercial", "nc"):
        return "qualified"
    return "given"


def _around_names(clause: Clause) -> list[Cue]:
    """The cues that bear on the grant. What a licence "will allow" or "which requires" does not."""
    cues: list[Cue] = []
    is_named = False
    for chunk in clause.chunks:
        is_gloss = holds(chunk, "allow", "credit", "use", "copy", "modify") and not holds(
            chunk, "name", "time"
        )
        if not (is_named and is_gloss):
            cues += chunk
        is_named = is_named or holds(chunk, "name")
    return cues


def _is_granting(clause: Clause) -> bool:
    if clause.has("grant", "applies", "licence", "under", "link", "by_text", "copyright", "use", "allow"):
        return True
    cues = clause.cues
    for number, cue in enumerate(cues):
        if cue.has("name"):
            is_predicate = holds(cues[max(number - 4, 0) : number], "copula")
            if is_predicate or ":" in cue.gap or "(" in cue.gap or "licen" in cue.text.lower():
                return True
    return sum(cue.text[0].islower() and not cue.tags for cue in cues) <= 1


def _denial(chunk: Chunk, follows_negation: bool) -> Stance | None:
    at = next(number for number, cue in enumerate(chunk) if cue.has("name"))
    if holds(chunk[:at], "negation", "forbid", "instead"):
        return "denied"
    # "CC BY does not apply" denies it; "CC BY not for sale" gives it with a restriction.
    if holds(chunk[at:], "negation") and not holds(chunk[at:], *_USES):
        return "denied"
    if follows_negation:
        return "qualified" if holds(chunk[:at], "grant", "under") else "denied"
    return None
