"""A record of every file that a conversion looked for or read, from which a reload tells what has changed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from hashlib import sha256
from typing import NamedTuple, TypeAlias

from tei2rdf.find.inputs import Input


class Lookup(NamedTuple):
    """A reference in one file, and the file that it led to, which may be missing."""

    origin: Input
    reference: str
    found: Input


class Content(NamedTuple):
    file: Input
    header_only: bool
    digest: str
    """Of the bytes that were read, or of the reason why none were."""


Trail: TypeAlias = list[Lookup | Content]

_TRAIL: ContextVar[Trail | None] = ContextVar("trail", default=None)


@contextmanager
def recording() -> Iterator[Trail]:
    trail: Trail = []
    token = _TRAIL.set(trail)
    try:
        yield trail
    finally:
        _TRAIL.reset(token)


def note_lookup(origin: Input, reference: str, found: Input) -> Input:
    if (trail := _TRAIL.get()) is not None:
        trail.append(Lookup(origin, reference, found))
    return found


def note_content(file: Input, header_only: bool, content: bytes | Exception) -> None:
    if (trail := _TRAIL.get()) is not None:
        data = content if isinstance(content, bytes) else ascii(content).encode()
        trail.append(Content(file, header_only, sha256(data).hexdigest()[:32]))
