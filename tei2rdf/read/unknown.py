"""Entities that could not be replaced. Each crosses the parser as a marker, and is judged where it lands."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from tei2rdf.model.errors import ReadError
from tei2rdf.model.tei import Element, name_of
from tei2rdf.read.places import is_converted, lacks_rights_holder
from tei2rdf.read.rules import warning
from tei2rdf.read.tree import Tree

# Two of the code points that Unicode sets aside for a program's own use.
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_MARKER = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE} ]+) ([0-9]{{1,12}}){_CLOSE}")


def marker(name: str) -> bytes:
    return f"{_OPEN}{name}{_CLOSE}".encode()


def with_lines(data: bytes) -> bytes:
    """Write its line into each marker."""
    *pieces, last = data.split(_CLOSE.encode())
    line = 1
    for index, piece in enumerate(pieces):
        line += piece.count(b"\n")
        pieces[index] = b"%b %d" % (piece, line)
    return _CLOSE.encode().join([*pieces, last])


def unmarked(text: str) -> str:
    return _MARKER.sub(r"&\1;", text)


def settle(tree: Tree, reasons: Mapping[str, str]) -> None:
    """Refuse an unknown entity in what we convert. Elsewhere leave it as written, and warn once of each."""
    warned: set[tuple[Element | str, str]] = set()
    for element, in_content, text in _unmark(tree.root):
        file, converted = tree.file_of(element), is_converted(element)
        for name, line in _MARKER.findall(text):
            fault = f'the entity "&{name};" in {name_of(element)} {reasons.get(name, "is not declared")}'
            if converted:
                advice = "declare it in the file's DOCTYPE, or write out its text"
                place = "" if file == tree.name else f"in {file}:{line}, "
                raise ReadError(
                    tree.name, f"{place}{fault}; {advice}", None if place else int(line), "unknown-entity"
                )
            if in_content and (element, name) not in warned and lacks_rights_holder(element):
                warned.add((element, name))
                tree.gaps.append((element, fault))
            if (file, name) not in warned:
                warned.add((file, name))
                tree.findings.append(warning("unknown-entity", file, int(line), fault, name_of(element)))


def _unmark(root: Element) -> Iterator[tuple[Element, bool, str]]:
    """Take the markers out, giving each text that had some, its element, and whether it was content."""
    marked_attributes = defaultdict(list)
    for value in root.xpath("/descendant::*/@*[contains(., $mark)]", mark=_OPEN):
        marked_attributes[value.getparent()].append(value)
    for element in root.iter():
        for value in marked_attributes.get(element, ()):
            element.set(value.attrname, unmarked(value))
            yield element, False, value
        text, tail = element.text, element.tail
        if text and _OPEN in text:
            element.text = unmarked(text)
            yield element, True, text
        if tail and _OPEN in tail and (parent := element.getparent()) is not None:
            element.tail = unmarked(tail)
            yield parent, True, tail
