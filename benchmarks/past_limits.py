"""Inputs that are each past one of the default limits on reading."""

from __future__ import annotations

import gzip
import os
import zipfile
from collections.abc import Callable
from pathlib import Path

_NAMESPACES = 'xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude"'
_MEBIBYTE = b" " * (1 << 20)


def _document(folder: Path, body: str, doctype: str = "") -> Path:
    path = folder / "input.xml"
    path.write_text(f"{doctype}<TEI {_NAMESPACES}><teiHeader/><text>{body}</text></TEI>", encoding="utf-8")
    return path


def _huge(folder: Path) -> Path:
    os.truncate(path := _document(folder, ""), 2 << 30)
    return path


def _entities(folder: Path) -> Path:
    subset = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    return _document(folder, "&e10;", f'<!DOCTYPE TEI [<!ENTITY e0 "ha">{subset}]>')


def _includes(folder: Path, levels: int, times: int) -> Path:
    for level in range(levels + 1):
        inner = f'<xi:include href="{level + 1}.inc"/>' * times if level < levels else ""
        (folder / f"{level}.inc").write_text(f"<p {_NAMESPACES}>{inner}</p>", encoding="utf-8")
    return _document(folder, '<xi:include href="0.inc"/>')


def _gzip(folder: Path) -> Path:
    (path := folder / "input.xml.gz").write_bytes(gzip.compress(_MEBIBYTE) * 4096)
    return path


def _zip(folder: Path) -> Path:
    path = folder / "input.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("a.xml", "w") as member:
        for _ in range(512):
            member.write(_MEBIBYTE)
    return path


INPUTS: dict[str, Callable[[Path], Path]] = {
    "refused: a file of 2 GiB": _huge,
    "refused: elements 1,000,000 deep": lambda folder: _document(folder, "<p>" * 10**6 + "</p>" * 10**6),
    "refused: entities that expand to 20 GB": _entities,
    "refused: a chain of 100 includes": lambda folder: _includes(folder, 100, 1),
    "refused: includes that repeat 10¹² times": lambda folder: _includes(folder, 12, 10),
    "refused: a gzip file of 4 GiB of blanks": _gzip,
    "refused: a zip of 512 MiB of blanks": _zip,
}
"""Each writes its input into an empty folder, and returns the path."""
