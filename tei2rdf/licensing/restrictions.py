"""Words that take back, or cast doubt on, what a licence would allow.

These rules err on one side: a negation or an "only" anywhere near a word of use counts, unless the word
lists know the whole phrase as harmless.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from tei2rdf.licensing.clauses import Chunk, Clause, holds
from tei2rdf.licensing.lexicon import Cue
from tei2rdf.licensing.stance import depends_on_date

USES = ("commercial", "derivatives")
UNCLEAR = "unclear"
_OF_RIGHTS = ("use", "copy", "grant", "licence", "applies", "allow", "vague")


def restricted(clause: Clause, is_named_in_vain: bool) -> set[str]:
    """Which of `USES` a clause restricts, and `UNCLEAR` if it sets some other limit.

    `is_named_in_vain` says that the clause denies a licence, which accounts for its negation.
    """
    found: set[str] = set()
    for chunks in _parts(clause):
        found |= _restricted(chunks, is_named_in_vain)
    return found


def doubt_about(clause: Clause, is_dated: bool) -> str | None:
    """Why a clause that restricts no use still stands in the way of a yes."""
    if clause.has("foreign"):
        return "the words are in a language that is not understood"
    if _names_other_terms(clause.cues):
        return "a licence is named that is not recognised"
    if clause.has("exception") and not clause.has("commercial", "nc", "modify"):
        return "the words make an exception"
    if clause.has("name"):
        return None
    if clause.has("revoked"):
        return "the words say that something no longer holds"
    is_deferred = clause.has("plan") or depends_on_date(clause.cues)
    if not is_dated and (clause.has("embargo") or (is_deferred and _is_about_licence(clause, "grant"))):
        return "the words put the licence off, or tie it to a date"
    if clause.has("hedge", "past") and _is_about_licence(clause, "copyright"):
        return "the words are not sure that the licence holds"
    return None


def _is_about_licence(clause: Clause, *more: str) -> bool:
    is_bare = len(clause.cues) <= 5 and all(cue.tags or cue.text.istitle() for cue in clause.cues)
    return is_bare or clause.has("licence", "applies", "vague", *more)


def _parts(clause: Clause) -> Iterator[list[Chunk]]:
    """In "you may adapt it, provided that it is not sold", the "not" does not reach back."""
    part: list[Chunk] = []
    for chunk in clause.chunks:
        if part and chunk[0].has("condition"):
            yield part
            part = []
        part.append(chunk)
    yield part


def _restricted(chunks: list[Chunk], is_named_in_vain: bool) -> set[str]:
    cues = [cue for chunk in chunks for cue in chunk]
    tags = {tag for cue in cues for tag in cue.tags} | set(_stray_codes(cues))

    def has(*wanted: str) -> bool:
        return not tags.isdisjoint(wanted)

    asks_leave = has("permission") or (has("courtesy") and has("only", "negation", "allow"))
    is_barred = asks_leave or has("negation", "forbid")
    found = set()
    if has("nc") or (
        has("commercial") and (is_barred or has("contact", "exception", "limit") or not has("allow"))
    ):
        found.add("commercial")
    if has("nd") or (has("modify") and (is_barred or has("exception") or _must_ask(cues))):
        found.add("derivatives")
    is_specific = bool(found)
    if has("purposes") and not is_specific:
        if is_barred or has("only", "exception", "limit"):
            found.update(USES)
        elif has(*_OF_RIGHTS, "name") and not has("commercial", "including") and _states_purpose(cues):
            found.add("commercial")
    if has("reserved") or (asks_leave and not is_specific):
        found.update(USES)
    if is_specific:
        is_wider = has("limit") and not has("commercial", "nc")
        is_wider |= is_barred and any(_is_plain_use(chunk) for chunk in chunks)
    else:
        is_negated = has("negation") and not is_named_in_vain and (has(*_OF_RIGHTS, "name") or len(cues) <= 3)
        is_wider = (
            is_negated
            or has("forbid", "limit")
            or (has("only") and (has(*_OF_RIGHTS, "name") or len(cues) <= 5))
        )
        is_wider |= has("use", "copy") and _must_ask(cues)
    return found | {UNCLEAR} if is_wider else found


def _is_plain_use(chunk: Chunk) -> bool:
    """As the second half of "may not be sold or copied"."""
    return holds(chunk, "copy") and not holds(chunk, "commercial", "nc", "modify", "nd", "relative", "name")


def _must_ask(cues: Sequence[Cue]) -> bool:
    return holds(cues, "contact") and not holds(cues, "enquiry")


def _stray_codes(cues: Sequence[Cue]) -> Iterator[str]:
    """NC or ND that a line break or other words have cut off from the rest of a code."""
    for cue in cues:
        is_in_code = "-" in cue.gap or "+" in cue.gap or (cue.text.isupper() and "," not in cue.gap)
        if cue.text.lower() in ("nc", "nd") and is_in_code:
            yield cue.text.lower()


def _states_purpose(cues: Sequence[Cue]) -> bool:
    """As "for research" does, and "Centre for Research" does not."""
    for number, cue in enumerate(cues):
        if cue.has("purposes"):
            neighbours = [*cues[max(number - 2, 0) : number], *cues[number + 1 : number + 2]]
            is_in_name = not cue.text.islower() and any(n.text.istitle() and not n.tags for n in neighbours)
            if not is_in_name:
                return True
    return False


def _names_other_terms(cues: Sequence[Cue]) -> bool:
    """As in "the Fen Academic Licence" or "licence Fen", where no known name stands beside the word."""
    for number, cue in enumerate(cues):
        if not cue.has("licence") or holds(cues[max(number - 2, 0) : number + 2], "name", "vague"):
            continue
        before = cues[number - 1] if number and re.fullmatch("[ -]", cue.gap) else None
        after = (
            cues[number + 1] if number + 1 < len(cues) and cues[number + 1].gap.strip(' :"“«') == "" else None
        )
        if (
            before
            and before.text[0].isupper()
            and (not before.tags or before.has("purposes", "edition", "by"))
        ):
            return True
        if after and after.text[0].isupper() and not after.tags:
            return True
    return False
