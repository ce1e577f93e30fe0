"""Sentences, cut into clauses that each say one thing about one subject.

There is no grammar here, only order. A sentence is cut into chunks at commas, brackets and conjunctions,
and the chunks are put together again unless one brings a subject of its own:

    The text is CC BY | and the images are CC BY-NC        two clauses
    The text | and the images are CC BY                    one
    CC BY | (text) | , CC BY-NC | (images)                 two
    The text | , except the images | , is CC BY            two: the exception, and the rest
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from tei2rdf.rights.recognise.lexicon import Cue

Chunk: TypeAlias = list[Cue]

SUBJECTS = (
    "work",
    "text",
    "encoding",
    "metadata",
    "record",
    "images",
    "borrowed",
    "physical",
    "part",
    "tools",
)
PREDICATES = ("name", "reserved", "copyright", "negation", "forbid", "permission", "nc", "limit", "held")
# What the open licences themselves ask for.
FAIR_TERMS = ("credit", "by", "sa", "by_text")
_CHUNK_BREAK = re.compile(r"[,()\[\]、，（）]|\s[-–—/&]\s")


@dataclass
class Clause:
    chunks: list[Chunk] = field(default_factory=list)
    tags: set[str] = field(default_factory=set)
    opens: bool = False
    """It is the first of its sentence."""
    names_subject_last: bool = False

    @property
    def cues(self) -> list[Cue]:
        return [cue for chunk in self.chunks for cue in chunk]

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags)

    def add(self, chunk: Chunk) -> None:
        self.chunks.append(chunk)
        for cue in chunk:
            if cue.has(*SUBJECTS) and not self.has(*SUBJECTS):
                self.names_subject_last = self.has("name")
            self.tags |= cue.tags

    def quote(self, text: str) -> str:
        """Its words in the passage's text, short enough for a message."""
        words = " ".join(text[self.chunks[0][0].start : self.chunks[-1][-1].end][:200].split())
        return words if len(words) <= 90 else words[:89].rstrip() + "…"


def holds(cues: Sequence[Cue], *tags: str) -> bool:
    return any(cue.has(*tags) for cue in cues)


def clauses_of(cues: Sequence[Cue]) -> Iterator[Clause]:
    for sentence in _sentences(cues):
        clauses = [clause for clause in _clauses(sentence) if clause.chunks]
        clauses[0].opens = True
        yield from clauses


def _sentences(cues: Sequence[Cue]) -> list[list[Chunk]]:
    sentences: list[list[Chunk]] = []
    for cue in cues:
        if cue.opens or not sentences:
            sentences.append([[cue]])
        elif cue.has("and", "but", "exception", "relative", "condition") or _CHUNK_BREAK.search(cue.gap):
            sentences[-1].append([cue])
        else:
            sentences[-1][-1].append(cue)
    return sentences


def _clauses(chunks: list[Chunk]) -> list[Clause]:
    last_predicate = max((n for n, chunk in enumerate(chunks) if holds(chunk, *PREDICATES)), default=-1)
    clauses = [current := Clause()]
    interrupted = None
    for number, chunk in enumerate(chunks):
        if chunk[0].has("exception"):
            if interrupted is None and not current.has("name", "exception"):
                interrupted = current
            clauses.append(current := Clause())
        elif interrupted is not None:
            if _resumes(chunk):
                current, interrupted = interrupted, None
        elif _begins_anew(current, chunk, number <= last_predicate):
            clauses.append(current := Clause())
        current.add(chunk)
    return clauses


def _resumes(chunk: Chunk) -> bool:
    """Whether this chunk is past the end of an exception, and goes on with the main clause."""
    is_aside = chunk[0].has("relative", "and") or "(" in chunk[0].gap
    return not is_aside and holds(chunk, "name", "grant", "copula", "work", "text", "allow")


def _begins_anew(current: Clause, chunk: Chunk, predicate_follows: bool) -> bool:
    if chunk[0].has("but"):
        return current.has(*PREDICATES, "allow", "grant", "exception")
    if not current.has(*PREDICATES, "exception"):
        return False
    has_predicate, has_subject = holds(chunk, *PREDICATES), holds(chunk, *SUBJECTS, "derived")
    if current.has("exception") and not current.has("name"):
        return has_predicate and has_subject
    if current.names_subject_last:
        is_address = all(cue.has("link") for cue in chunk if cue.has(*PREDICATES))
        return has_predicate and not is_address and not chunk[0].has("relative")
    if not current.has("name", "reserved") and not (current.has(*SUBJECTS) and current.has("copyright")):
        # "No copies of the text, images or notes may be made" is one clause.
        return holds(chunk, "name") and has_subject and current.has(*SUBJECTS)
    return has_subject and predicate_follows and (has_predicate or "(" not in chunk[0].gap)
