"""Copyrights and countries that make a licence less than one for the whole subject."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.mentions import Mention, Saying
from tei2rdf.rights.recognise.records import About


class Holdings(NamedTuple):
    """Where the subject's own licences stand, and what they are given to."""

    passages: frozenset[int]
    kinds: scope.Kinds
    is_encoding_only: bool

    @classmethod
    def of(cls, own: Sequence[Mention]) -> Holdings:
        return cls(
            frozenset(mention.passage for mention in own),
            frozenset(kind for mention in own for kind in mention.kinds),
            all(mention.kinds and mention.kinds <= {"encoding", "metadata", "record"} for mention in own),
        )


def claim_against(saying: Saying, granted: Sequence[Name], holdings: Holdings, about: About) -> str | None:
    """What makes a statement less than a licence for the whole: a copyright, or a country."""
    clause = saying.clause
    is_status = bool(granted) and all(name.family in ("public-domain", "CC-PDM") for name in granted)
    if is_status and (scope.is_own(saying.kinds, about) or "part" in saying.kinds):
        if clause.has("copyright") and not (clause.has("name") and clause.chunks[0][0].has("copyright")):
            return "the words claim both the public domain and a copyright"
        if clause.has("name") and clause.has("port", "territory"):
            return "the public domain is claimed for some countries only"
    if not granted or saying.mentions or not clause.has("copyright", "held"):
        return None
    if saying.kinds & {"text", "borrowed"} and holdings.is_encoding_only:
        return "the licence is for the encoding, and the text has a copyright of its own"
    # Beside its licence, or of "this text", a copyright line only says who gives that licence.
    is_apart = saying.passage not in holdings.passages and not clause.has("this", "deed", "disclaimer")
    claimed = saying.kinds & {"text", "part"} - holdings.kinds
    if is_apart and claimed and clause.has("copyright") and not clause.has("allow", "grant"):
        return "a copyright of its own is claimed for the text or a part of it"
    return None
