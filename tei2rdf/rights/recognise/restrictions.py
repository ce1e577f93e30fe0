"""Words that take back, or cast doubt on, what a licence would allow.

These rules err on one side: in a rights statement every negation and every "only" counts, unless the word
lists know the whole phrase as harmless.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tei2rdf.rights.recognise.clauses import FAIR_TERMS, SUBJECTS, Chunk, Clause, holds
from tei2rdf.rights.recognise.lexicon import Cue
from tei2rdf.rights.recognise.timing import depends_on_date, term_at

USES = ("commercial", "derivatives")
UNCLEAR = "unclear"
_OF_RIGHTS = ("use", "copy", "grant", "licence", "applies", "allow", "vague", "rights")


def restricted(clause: Clause, is_named_in_vain: bool) -> set[str]:
    """Which of `USES` a clause restricts, and `UNCLEAR` if it sets some other limit.

    `is_named_in_vain` says that the clause denies a licence, which accounts for its negation.
    """
    found: set[str] = set()
    for chunks in _parts(clause):
        part = Clause()
        for chunk in chunks:
            part.add(chunk)
        part.tags.update(_stray_codes(part.cues))
        named = {
            use for use, is_hit in zip(USES, (_bars_commerce, _bars_changes), strict=True) if is_hit(part)
        }
        if _limits_further(part) if named else _limits(part, is_named_in_vain):
            found.add(UNCLEAR)
        found |= set(USES) if part.has("reserved") else named or _restricted_at_large(part)
    is_conditional = clause.has("condition") and clause.has("allow") and clause.has("use", "copy", "modify")
    return {UNCLEAR} if is_conditional and not found and not clause.has(*FAIR_TERMS) else found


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
    if clause.has("heirs") and clause.has("copyright", "rights"):
        return "the words name heirs who hold rights"
    if clause.has("revoked"):
        return "the words say that something no longer holds"
    is_deferred = clause.has("plan") or depends_on_date(clause.cues) or _is_bare_term(clause.cues)
    if not is_dated and (clause.has("embargo") or (is_deferred and _is_about_licence(clause, "grant"))):
        return "the words put the licence off, or tie it to a date"
    if (clause.has("hedge", "past", "unfinished") and _is_about_licence(clause, "copyright", "rights")) or (
        len(clause.cues) == 1 and clause.has("likeness", "unfinished")
    ):
        return "the words are not sure that the licence holds"
    return None


def _is_bare_term(cues: Sequence[Cue]) -> bool:
    """As "2015–2020" or "Licence: 2015–2020". With a name beside them, the years are that body's."""
    is_bare = all(cue.tags and not cue.has("copy", "deed") for cue in cues)
    return (is_bare or holds(cues, "licence")) and term_at(cues) is not None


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


def _asks_leave(part: Clause) -> bool:
    return part.has("permission") or (part.has("courtesy") and part.has("only", "negation", "allow", "duty"))


def _is_barred(part: Clause) -> bool:
    is_without = any(
        a.has("instead") and b.has("modify", "commercial", "use") for a, b in pairwise(part.cues)
    )
    return is_without or _asks_leave(part) or part.has("negation", "forbid")


def _bars_commerce(part: Clause) -> bool:
    """Nobody speaks of commerce idly: it is restricted unless it is allowed in words that we all know."""
    if not part.has("commercial"):
        return part.has("nc") or (part.has("trade") and part.has("contact", "duty", "request"))
    if _is_barred(part) or part.has("nc", "contact", "exception", "limit") or not part.has("allow"):
        return True
    return any(cue.is_unknown_word for chunk in part.chunks if holds(chunk, "commercial") for cue in chunk)


def _bars_changes(part: Clause) -> bool:
    is_limited = _is_barred(part) or part.has("exception") or _must_ask(part.cues)
    return part.has("nd") or (part.has("modify") and is_limited)


def _restricted_at_large(part: Clause) -> set[str]:
    """What "by permission" or "for research" restricts, though it names neither use."""
    if _asks_leave(part) or (part.has("purposes") and part.has("only")):
        return set(USES)
    if not _states_purpose(part.cues):
        return set()
    if _is_barred(part) or part.has("exception", "limit"):
        return set(USES)
    is_of_use = part.has(*_OF_RIGHTS, "name") or (len(part.cues) <= 4 and part.cues[0].has("purposes"))
    return {"commercial"} if is_of_use and not part.has("commercial", "including") else set()


def _limits(part: Clause, is_named_in_vain: bool) -> bool:
    return (
        part.has("forbid", "limit", "only")
        or (part.has("negation") and not is_named_in_vain)
        or (part.has("use", "copy") and _must_ask(part.cues))
        or (part.has("duty") and part.has("use", "copy", "modify", "licence") and not part.has(*FAIR_TERMS))
    )


def _limits_further(part: Clause) -> bool:
    """Whether a part that restricts one use by name reaches beyond it."""
    if part.has("limit") and not part.has("commercial", "nc"):
        return True
    return _is_barred(part) and any(map(_is_plain_use, part.chunks))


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
            # "This scholarly edition" is one kind of edition.
            is_epithet = (
                holds(cues[number + 1 : number + 2], *SUBJECTS)
                and number == 1
                and cues[0].has("article", "this")
            )
            if not is_in_name and not is_epithet:
                return True
    return False


def _names_other_terms(cues: Sequence[Cue]) -> bool:
    """As in "the Fen Academic Licence" or "licence Fen", where no known name stands beside the word."""
    for number, cue in enumerate(cues):
        if not cue.has("licence") or holds(cues[max(number - 1, 0) : number + 2], "name", "vague"):
            continue
        before = cues[number - 1] if number and re.fullmatch("[ -]", cue.gap) else None
        after = (
            cues[number + 1] if number + 1 < len(cues) and cues[number + 1].gap.strip(' :"“«') == "" else None
        )
        if (
            before
            and before.text[0].isupper()
            and (not before.tags or before.has("purposes", "use", "edition", "by"))
        ):
            return True
        if after and after.text[0].isupper() and not after.tags:
            return True
    return False
