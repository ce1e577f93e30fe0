"""Work that pauses between its steps, so that many files can take each step together.

Converting a file runs more code than the processor's caches hold. When a few dozen files take one step each, and only
then the next, the same work takes a tenth to a fifth less time.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable
from typing import TypeAlias, TypeVar

T = TypeVar("T")

Steps: TypeAlias = Generator[bool, None, T]
"""Yields between its steps, and returns its result. It yields True if it holds too much memory to wait its turn."""
TAKE_TURNS = False


def finished(work: Steps[T]) -> T:
    return together([work])[0]


def together(works: Iterable[Steps[T]]) -> list[T]:
    """The results, in order.

    >>> def spell(word):
    ...     for letter in word:
    ...         print(letter, end="")
    ...         yield TAKE_TURNS
    ...     return word
    >>> together([spell("abc"), spell("X")])
    aXbc['abc', 'X']
    """
    waiting = dict(enumerate(works))
    results: dict[int, T] = {}
    while waiting:
        for number, work in list(waiting.items()):
            try:
                if next(work):
                    while True:
                        next(work)
            except StopIteration as end:
                results[number] = end.value
                del waiting[number]
    return [results[number] for number in range(len(results))]
