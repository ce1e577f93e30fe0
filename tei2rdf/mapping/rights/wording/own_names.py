"""The titles, identifiers and addresses that a file gives to a subject and to its document."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple
from unicodedata import normalize

from tei2rdf.mapping.core.builder import Subject
from tei2rdf.model.tei import TEI, XML_ID, Element, tags

_SPACE = re.compile("[ \t\r\n\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+")
# The elements on the way from a subject to its own titles and identifiers. A series or a publisher is not.
_ON_THE_WAY = tags(
    "teiHeader fileDesc titleStmt publicationStmt analytic monogr msIdentifier objectIdentifier altIdentifier"
)
_LINKS = tags("ptr ref")
_TITLE, _IDNO, _SOURCES = TEI + "title", TEI + "idno", TEI + "sourceDesc"
_SHORTEST_STEM = 3


class OwnNames(NamedTuple):
    titles: list[str]
    identifiers: list[str]
    """Addresses are among them."""
    file_stem: str


def single_spaced(text: str) -> str:
    return " ".join(text.split()) if text.isascii() else normalize("NFC", _SPACE.sub(" ", text).strip(" "))


def own_names(subject: Subject, file: str) -> OwnNames:
    stem = file.rpartition("/")[2].removesuffix(".gz").rpartition(".")[0]
    names = OwnNames([], [], stem if len(stem) >= _SHORTEST_STEM else "")
    for element in _up_to_the_document(subject):
        _gather(element, names)
    return names


def _up_to_the_document(subject: Subject) -> Iterator[Element]:
    yield subject.element
    while not subject.is_document and subject.parent:
        subject = subject.parent
        yield subject.element


def _gather(element: Element, names: OwnNames) -> None:
    if identifier := element.get(XML_ID):
        names.identifiers.append(identifier.strip())
    for child in element:
        tag = child.tag
        if tag == _TITLE:
            names.titles.append(_words(child))
        elif tag == _IDNO:
            names.identifiers.extend(map(_words, child.iter(_IDNO) if len(child) else [child]))
        elif tag in _LINKS:
            names.identifiers.extend(child.get("target", "").split())
        elif tag in _ON_THE_WAY:
            _gather(child, names)
        elif tag == _SOURCES and (manuscript := next(child.iterchildren(TEI + "msDesc"), None)) is not None:
            # A catalogue record is known by its manuscript's shelfmark.
            _gather(manuscript, names)


def _words(element: Element) -> str:
    return single_spaced("".join(map(str, element.itertext())) if len(element) else element.text or "")
