"""How wide a text is on a terminal, and cutting it to fit."""

from __future__ import annotations

import unicodedata


def width_of(text: str) -> int:
    """How many columns of a terminal the text fills.

    >>> width_of("abc"), width_of("青空")
    (3, 4)
    """
    return len(text) if text.isascii() else sum(map(_columns, text))


def _columns(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def shortened(text: str, width: int) -> str:
    """
    >>> shortened("Brown calf over boards", 10)
    'Brown cal…'
    """
    if width_of(text) <= width:
        return text
    used = 0
    for end, character in enumerate(text):
        used += _columns(character)
        if used >= width:
            return text[:end] + "…"
    return text
