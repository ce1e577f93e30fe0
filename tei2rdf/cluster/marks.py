"""Finding the file that kills workers.

A task notes each file in a mark of its own before reading it, and removes the mark when it ends. So a mark
that stays names the file on which a worker died. Dask can only blame whole tasks, innocent ones too.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path

from tei2rdf.find import Input

STRIKES = 3
"""A worker may be killed from outside at any moment, so one death, or two, proves nothing."""


def present(folder: Path) -> set[str]:
    return set(os.listdir(folder))


@contextmanager
def marking(folder: Path) -> Iterator[Callable[[Input], bool]]:
    """A function to call before each file, which says whether the file may be tried."""
    strikes: Counter[bytes] = Counter()
    for path in folder.iterdir():
        with suppress(OSError):  # Its task has just ended.
            strikes[path.read_bytes()] += 1
    own = folder / os.urandom(8).hex()
    try:
        with own.open("xb", buffering=0) as mark:

            def begin(source: Input) -> bool:
                name = sha256(f"{source.size} {source.name}".encode()).digest()
                if strikes[name] >= STRIKES:
                    return False
                mark.seek(0)
                mark.write(name)
                return True

            yield begin
    finally:
        own.unlink(missing_ok=True)
