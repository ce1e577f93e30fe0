"""One passage, read: the licences that it names, and what else it says of rights."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tei2rdf.model.terms import is_valid_iri
from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.catalogue.urls import name_at
from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.clauses import Clause, clauses_of
from tei2rdf.rights.recognise.names import named_cues
from tei2rdf.rights.recognise.records import Evidence, Passage
from tei2rdf.rights.recognise.scope import Kinds
from tei2rdf.rights.recognise.stance import GRANTING, Stance, stances
from tei2rdf.rights.recognise.timing import Dating


class Mention(NamedTuple):
    """One naming of a licence. Without a name it is an address or a phrase that we cannot identify."""

    name: Name | None
    words: str
    passage: int
    evidence: Evidence
    kinds: Kinds = frozenset()
    stance: Stance = "given"
    is_partial: bool = False
    is_extra: bool = False
    """The words offer it as well as another licence, and so do not contradict that."""
    by_text: bool = False

    @property
    def is_given(self) -> bool:
        return self.stance in GRANTING


class Saying(NamedTuple):
    """A clause with its subject and the licences that it names."""

    clause: Clause
    kinds: Kinds
    mentions: tuple[Mention, ...]
    passage: int
    is_dated: bool
    """Attributes account for what it says of a start or an end."""


def sayings_of(passages: Sequence[Passage], catalogue: Catalogue) -> Iterator[Saying]:
    dating = Dating.of(passages)
    heading: Kinds = frozenset()
    for index, passage in enumerate(passages):
        clauses = list(clauses_of(named_cues(passage.text, passage.links, catalogue)))
        subjects = list(scope.of_clauses(clauses, scope.of_label(passage.label) or heading))
        for clause, kinds in zip(clauses, subjects, strict=True):
            is_dated = dating.accounts_for(clause)
            mentions = tuple(
                Mention(
                    cue.name,
                    cue.text,
                    index,
                    "link" if cue.has("link") else "prose",
                    kinds,
                    stance,
                    cue.has("partial"),
                    clause.has("also"),
                    cue.has("by_text"),
                )
                for cue, stance in stances(clause, passage, is_dated)
            )
            mentions = mentions or _bare_identifier(passage, index, kinds, catalogue)
            yield Saying(clause, kinds, mentions, index, is_dated)
        is_heading = len(clauses) == 1 and not passage.is_licence and scope.is_heading(clauses[0])
        heading = subjects[0] if is_heading else frozenset()


def targets_of(passage: Passage, index: int, catalogue: Catalogue) -> Iterator[Mention]:
    """A licence's pointers. What is no address may be an identifier or a name, spaces and all."""
    kinds = scope.of_label(passage.label)
    junk = []
    for target in passage.targets:
        if name := name_at(target, catalogue):
            yield Mention(name, target, index, "target", kinds)
        elif is_valid_iri(target):
            yield Mention(None, target, index, "target", kinds)
        else:
            junk.append(target)
    if junk:
        words = " ".join(junk)
        cues = [cue for cue in named_cues(words, (), catalogue) if not cue.has("licence")]
        name = cues[0].name if len(cues) == 1 and not cues[0].has("partial") else catalogue.find(words)
        yield Mention(name, words, index, "target", kinds, is_partial=name is None)


def _bare_identifier(passage: Passage, index: int, kinds: Kinds, catalogue: Catalogue) -> tuple[Mention, ...]:
    """Any SPDX identifier, where it is all that a licence element holds."""
    if not passage.is_licence or passage.targets or len(passage.text) > 80:
        return ()
    words = passage.text.removeprefix("SPDX-License-Identifier:").strip()
    name = catalogue.find(words) if " " not in words else None
    is_exact = name is not None and catalogue.licence(name).id == words
    return (Mention(name, words, index, "prose", kinds),) if is_exact else ()
