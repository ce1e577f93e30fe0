"""What a clause speaks of: the statement's subject, or images, borrowed material and the like."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

from tei2rdf.rights.recognise.clauses import PREDICATES, SUBJECTS, Chunk, Clause, holds
from tei2rdf.rights.recognise.lexicon import Cue
from tei2rdf.rights.recognise.records import About
from tei2rdf.rights.recognise.stance import spares_public_domain

Kinds: TypeAlias = frozenset[str]
"""Of `SUBJECTS`. None at all means that the words do not say, and so speak of the statement's subject."""

_OWN: dict[About, Kinds] = {
    "document": frozenset({"work", "text", "encoding", "metadata", "record"}),
    "source": frozenset({"work", "text", "encoding", "borrowed", "physical"}),
    "object": frozenset({"work", "text", "borrowed", "physical"}),
    "surrogate": frozenset({"work", "images"}),
}
_NONE: Kinds = frozenset()
_IMAGE_LABEL = (
    r"(?i)image|(?<![a-z])img|facs|faksim|watermark|scan|photo|bild(?:er|rechte|ung)|digitalisat|illustr"
)
_TOOLS_LABEL = r"(?i)software|stylesheet|schema"
_TEXT_LABEL = r"(?i)text|metadata|transcri|edition"


def is_own(kinds: Kinds, about: About) -> bool:
    return not kinds or not kinds.isdisjoint(_OWN[about])


def of_label(label: str) -> Kinds:
    """What attribute values such as xml:id="downloadImageRights" suggest."""
    if not label or re.search(_TEXT_LABEL, label):
        return _NONE
    if re.search(_IMAGE_LABEL, label):
        return frozenset({"images"})
    return frozenset({"tools"}) if re.search(_TOOLS_LABEL, label) else _NONE


def of_clauses(clauses: Sequence[Clause], default: Kinds) -> Iterator[Kinds]:
    """Each clause's kinds. One that names no subject may go on with that of the clause before."""
    before, kinds = None, default
    for clause in clauses:
        if stated := _stated(clause):
            # Under a label for images, "this work" is the image.
            kinds = default if default and stated == {"work"} else stated
        elif before is None or not _goes_on(before, kinds, clause):
            kinds = default
        yield kinds
        before = clause


def is_heading(clause: Clause) -> bool:
    """As in "Images", or "For the facsimiles:"."""
    cues = clause.cues
    return len(cues) <= 4 and clause.has(*SUBJECTS) and not clause.has(*PREDICATES, "copula", "courtesy")


def _goes_on(before: Clause, kinds: Kinds, clause: Clause) -> bool:
    if before.has("exception"):
        return False
    if not clause.opens:
        return not clause.has("exception") or kinds == {"images"}
    first = clause.chunks[0][0]
    if is_heading(before) or first.has("pronoun") or (first.has("this") and kinds == {"images"}):
        return True
    if "\n" in first.gap or before.has("negation"):
        return False
    if clause.has("name"):
        return kinds <= {"images", "tools", "part"} and not before.has("courtesy")
    return clause.has("reserved") and before.has("copyright")


def _stated(clause: Clause) -> Kinds:
    if clause.has("negation") and spares_public_domain(clause):
        return frozenset({"borrowed"})
    if not clause.has(*SUBJECTS, "derived", "contains", "this"):
        return _NONE
    if clause.has("name"):
        return _of_naming(clause)
    # "... and are not part of this file" has no subject of its own.
    kinds = _heads(
        [chunk for chunk in clause.chunks if not (chunk[0].has("and") and holds(chunk[1:2], "copula"))]
    )
    if clause.has("including") or not (kinds & {"work", "text", "encoding"} or _governs(clause.cues)):
        return frozenset({"work"}) if kinds else _NONE
    return kinds


def _of_naming(clause: Clause) -> Kinds:
    """The kinds that a clause gives its licence to."""
    at = next(number for number, chunk in enumerate(clause.chunks) if holds(chunk, "name"))
    chunk = clause.chunks[at]
    position = next(number for number, cue in enumerate(chunk) if cue.has("name"))
    leading = [*clause.chunks[:at], chunk[:position]]
    words = [cue for part in leading for cue in part]
    if chunk[position].has("by_text"):
        return frozenset({"work"})
    if _is_derived(words, "derived"):
        return frozenset({"borrowed"})
    if _is_derived(words, "contains"):
        # "This file contains metadata in the public domain", but "contains data from Wikidata (CC0)".
        contents = words[_last_of(words, "contains") + 1 :]
        is_plain = all(cue.has(*SUBJECTS, "article", "common", "grant", "under") for cue in contents)
        return (_head(contents) if is_plain else _NONE) or frozenset({"borrowed"})
    trailing = [chunk[position + 1 :], *filter(_qualifies, clause.chunks[at + 1 :])]
    after = _NONE if holds(trailing[0], "credit") else _heads(trailing)
    if after and any(holds(part, "only", "applies") for part in trailing):
        return after
    if holds(chunk[:1], "relative") and at and (nearest := _last_subject(clause.chunks[at - 1])):
        return nearest
    # "This text was encoded with software released under the MIT License."
    pairs = pairwise(chunk[:position])
    if holds(words, "copula") and (
        noun := next((a for a, b in pairs if a.has(*SUBJECTS) and b.has("grant")), None)
    ):
        return noun.tags.intersection(SUBJECTS)
    before = _heads(leading)
    # A bare "this" says less than a noun after the name.
    return before if holds(words, *SUBJECTS) or not after else after


def _qualifies(chunk: Chunk) -> bool:
    """Whether words after a licence's name say what it is for: "(images)", "for the scans only"."""
    is_short = len(chunk) <= 3 and all(cue.tags for cue in chunk)
    return (is_short or holds(chunk, "only", "applies")) and not holds(
        chunk, "including", "credit", "negation"
    )


def _is_derived(leading: Sequence[Cue], tag: str) -> bool:
    """As in "based on a text under CC BY", but not "based on a print, and is under CC BY"."""
    at = _last_of(leading, tag)
    if at < 0:
        return False
    rest = leading[at + 1 :]
    if holds(rest, "relative", "pronoun"):
        return True
    return not holds(rest, "copula") and not any(
        (cue.has("and") and holds(rest[n + 1 : n + 3], "grant")) or (cue.has("this") and "," in cue.gap)
        for n, cue in enumerate(rest)
    )


def _last_of(cues: Sequence[Cue], tag: str) -> int:
    return max((number for number, cue in enumerate(cues) if cue.has(tag)), default=-1)


def _last_subject(chunk: Chunk) -> Kinds:
    return next((cue.tags.intersection(SUBJECTS) for cue in reversed(chunk) if cue.has(*SUBJECTS)), _NONE)


def _heads(chunks: Sequence[Chunk]) -> Kinds:
    return frozenset(kind for chunk in chunks for kind in _head(chunk))


def _head(chunk: Chunk) -> Kinds:
    """The first noun leads: "images of this text" are images, "this text of the manuscript" is text."""
    for number, cue in enumerate(chunk):
        following = chunk[number + 1] if number + 1 < len(chunk) else None
        if cue.has("this") and following and following.has("copula", "allow", "grant"):
            return frozenset({"work"})
        if not cue.has(*SUBJECTS):
            continue
        is_owner = following is not None and following.has("possessive")
        if is_owner and (chunk[number + 1].text == "s" or holds(chunk[number + 2 : number + 6], *SUBJECTS)):
            continue
        if (
            following
            and ":" not in following.gap
            and following.has("images", "tools", "part", "metadata", "record")
        ):
            continue
        if number and chunk[number - 1].has("this") and cue.has("part", "tools"):
            return frozenset({"work"})
        return cue.tags.intersection(SUBJECTS)
    return _NONE


def _governs(cues: Sequence[Cue]) -> bool:
    """Whether the first noun is what a restriction is on, unlike in "forbidden by the owner of the images"."""
    at = next((number for number, cue in enumerate(cues) if cue.has(*SUBJECTS)), 0)
    is_first = not holds(cues[:at], *PREDICATES, "commercial", "purposes", "modify", "copula")
    if holds(cues[at : at + 1], "tools") and holds(cues[:at], "copula"):
        return False  # "the prices are on the website"
    governors = ("use", "copy", "applies", "exception", "permission", "modify", "licence", "copyright")
    return is_first or holds(cues[max(at - 4, 0) : at], *governors, "reserved") or (at == 1 and len(cues) > 2)
