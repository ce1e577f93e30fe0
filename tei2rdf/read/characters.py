"""The character entities of HTML and ISO 8879, which old files take from a DTD."""

from __future__ import annotations

import unicodedata
from functools import cache
from html.entities import html5

# HTML has all the ISO sets but the Greek ones, whose names are regular.
_STEMS = "a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh"
_LETTERS = "αβγδεζηθικλμνξοπρςστυφχψω"
_ACCENTS = {"gr": "", "acgr": "\u0301", "digr": "\u0308", "diagr": "\u0308\u0301"}
_RENAMED = {"thetas": "theta", "phis": "straightphi", "epsis": "straightepsilon"}


def standard_entity(name: str) -> str | None:
    """
    >>> [standard_entity(name) for name in ("eacute", "OHacgr", "b.alpha", "rightsHolder")]
    ['é', 'Ώ', 'α', None]
    """
    if name.startswith("b."):  # Bold Greek, which ISO's own files map to the plain letters.
        letter = standard_entity(name[2:]) if "." not in name[2:] else None
        return letter if letter and unicodedata.name(letter[0], "").startswith("GREEK") else None
    return html5.get(_RENAMED.get(name, name) + ";") or _greek().get(name)


@cache
def _greek() -> dict[str, str]:
    table = {}
    for stem, letter in zip(_STEMS.split(), _LETTERS, strict=True):
        for suffix, accent in _ACCENTS.items():
            for name, character in ((stem, letter), (stem.upper(), letter.upper())):
                composed = unicodedata.normalize("NFC", character + accent)
                if len(composed) == 1 and name != "SF":
                    table[name + suffix] = composed
    return table
