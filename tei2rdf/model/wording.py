"""Phrases that messages share."""

from __future__ import annotations

from collections.abc import Iterable


def did_you_mean(wrong: str, choices: Iterable[str], form: str = '"{}"', cutoff: float = 0.7) -> str:
    """A hint to append to a message, or nothing if no choice is near.

    >>> did_you_mean("Free", ["free", "unknown"])
    ' (did you mean "free"?)'
    """
    from difflib import get_close_matches

    folded = {choice.casefold(): choice for choice in choices}
    near = get_close_matches(wrong.casefold(), folded, n=1, cutoff=cutoff)
    return f" (did you mean {form.format(folded[near[0]])}?)" if near else ""


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "file"), counted(1200, "file")
    ('1 file', '1,200 files')
    """
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def listed(words: Iterable[str], last: str = "or") -> str:
    """
    >>> listed(["a", "b", "c"])
    'a, b or c'
    """
    *head, tail = words
    return f"{', '.join(head)} {last} {tail}" if head else tail
