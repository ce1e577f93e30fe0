"""One thing to read, and the names that it goes by."""

from __future__ import annotations

import os
import re
from typing import NamedTuple
from urllib.parse import quote

_PLAIN = re.compile(r"[A-Za-z0-9_.~/-]*")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class Input(NamedTuple):
    name: str
    """The path from the root, with forward slashes, fit to print."""
    key: str
    """What is appended to the base to give the file's IRI."""
    path: str | None = None
    data: bytes | None = None
    root: str | None = None
    """The folder beyond which nothing is read on this file's behalf. None allows nothing."""
    size: int = 0
    """Bytes on disk, or 0 where they were not asked for."""
    named: bool = False
    """Whether the user named this very file, rather than a folder or a pattern."""
    problem: str | None = None
    """Why it cannot be read, where that is known already."""
    skipped: bool = False
    """Whether the file counts as skipped, and not as unreadable, although it has a problem."""
    linked: str | None = None
    """If the user named a link to a folder outside the root: that folder, which may be read too."""


def names(relative: str) -> tuple[str, str]:
    """The name and the key of a path from the root. They are the same on every system and locale.

    >>> names("Greek/MS 12.XML.gz")
    ('Greek/MS 12.XML.gz', 'Greek/MS%2012')
    """
    if _PLAIN.fullmatch(relative):
        return relative, _stem(relative)
    from unicodedata import normalize

    try:
        relative = os.fsencode(relative).decode("utf-8", "surrogateescape")
    except UnicodeError:
        relative = relative.encode("utf-8", "backslashreplace").decode()
    # macOS hands out decomposed accents where other systems keep them composed.
    relative = normalize("NFC", relative)
    return printable(relative), _quote(_stem(relative))


def with_key(input: Input, key: str | None) -> Input:
    """The input under the key that `[keys]` gives it, if any."""
    from unicodedata import normalize

    return input._replace(key=_quote(normalize("NFC", key))) if key else input


def from_bytes(data: bytes, name: str = "document.xml") -> Input:
    """An input that lies in no folder, and so can include no file."""
    return Input(*names(_as_relative(name)), data=data, size=len(data), named=True)


def refused(path: str, problem: str, *, named: bool = False) -> Input:
    """An input that cannot be read. Its name is made safe, as the path may be absolute or hold ".."."""
    return Input(*names(_as_relative(path)), named=named, problem=problem)


def printable(text: str) -> str:
    """The text with control characters and undecodable bytes percent-encoded."""
    return _UNPRINTABLE.sub(lambda odd: _quote(odd[0]), text)


def _as_relative(path: str) -> str:
    parts = re.split(r"[/\\]", re.sub(r"^[A-Za-z]:(?=[/\\])", "", path))
    return "/".join(part for part in parts if part not in ("", ".", "..")) or "document.xml"


def _quote(text: str) -> str:
    return quote(text, errors="surrogateescape")


def _stem(name: str) -> str:
    stem = name[:-3] if name[-3:].lower() == ".gz" else name
    stem = stem[:-4] if stem[-4:].lower() == ".xml" else stem
    return name if stem.rpartition("/")[2] in ("", ".", "..") else stem
