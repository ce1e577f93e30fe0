"""The little word order that forms need. Without it, two clauses could pass for one."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tei2rdf.rights.recognise.kinds import SUBJECTS, Kind
from tei2rdf.rights.recognise.phrases import Hit
from tei2rdf.rights.recognise.tokens import Token

_LETTERS = dict.fromkeys(SUBJECTS, "S") | {
    Kind.LICENCE: "L",
    Kind.THIS_LICENCE: "T",
    Kind.LICENCE_WORD: "W",
    Kind.COPYRIGHT: "C",
    Kind.UNDER: "U",
    Kind.USE: "V",
    Kind.MODIFY: "V",
    Kind.ARTICLE: "",
}
_TWO_CLAUSES = re.compile(
    r"""^[^L]*S.*L[^L]*S[^L]*$   # "This work is CC BY, the text is available"
      | S[^L]*C[^L]*S            # "The poems are © Heron Press, this file is CC BY"
      | L[^L]*S[^L]*C            # "CC BY, the poems are © Heron Press"
      | L.*T                     # "CC BY, this licence covers the metadata"
      | L[^L]*[^LW]W[^L]*$       # "CC BY, a licence is available"
      | ^(?=.*V).*(?<!U)T        # "This licence may be changed"
    """,
    re.VERBOSE,
)


def is_in_order(meaning: str, phrases: Sequence[Hit], tokens: Sequence[Token]) -> bool:
    if meaning == "grant":
        return not _TWO_CLAUSES.search("".join(_LETTERS.get(phrase.kind, "-") for phrase in phrases))
    if meaning == "other terms":
        # In "No reuse, images © Fen Archive" the ban is not the images'.
        first = next(at for at, phrase in enumerate(phrases) if phrase.kind in (Kind.IMAGES, Kind.TOOLS))
        return not any(tokens[p.start].follows_pause or p.kind is Kind.AND for p in phrases[1 : first + 1])
    return True
