"""For --header-only: leave a document's texts out before the parser has to read them."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator

from tei2rdf.read.markup import BEFORE_DOCTYPE, DOCTYPE, INCLUDE_TAG, OPAQUE, REST_OF_TAG, line_breaks

TEXTS = "text facsimile sourceDoc standOff fsdDecl"
_TEXT = TEXTS.replace(" ", "|").encode()
_PREFIX = rb"(?:[\w.-]++:)?"
_DOCUMENT = rb"TEI(?:\.2)?|teiCorpus(?:\.2)?"
_LANDMARK = re.compile(
    rb"%b|<(?P<end>/?)(?P<tag>%b(?:(?P<document>%b)|(?P<header>teiHeader)|%b))(?=[\s/>])%b"
    % (OPAQUE, _PREFIX, _DOCUMENT, _TEXT, REST_OF_TAG),
    re.S,
)
_FIRST_TAG = re.compile(rb"%b|<(?P<tag>[\w.:-]+)" % OPAQUE, re.S)
_ENDS_WITH_TEXT = re.compile(rb"</%b(?:%b)>\s*</%bTEI(?:\.2)?>\s*\Z" % (_PREFIX, _TEXT, _PREFIX))
_FIRST_READ = 1 << 14


def read_head(descriptor: int, size: int, most: int) -> bytes | None:
    """A long file up to its first text, if its end shows that no other header follows.

    Nested documents stand after their parent's texts, so a file that ends with a text has none.
    """
    if size <= 2 * _FIRST_READ:
        return None
    os.lseek(descriptor, -256, os.SEEK_END)
    alone = _ENDS_WITH_TEXT.search(os.read(descriptor, 256))
    os.lseek(descriptor, 0, os.SEEK_SET)
    head = b""
    while alone and len(head) <= most and (more := os.read(descriptor, max(_FIRST_READ, len(head)))):
        head += more
        if closed := _closed_at_first_text(head):
            return closed[0]
    os.lseek(descriptor, 0, os.SEEK_SET)
    return None


def without_texts(data: bytes) -> bytes:
    """The file less the texts of all its documents, with every header still on its line."""
    if closed := _closed_at_first_text(data):
        head, cut = closed
        if data.find(b"teiHeader", cut) < 0 and not INCLUDE_TAG.search(data, cut):
            return head
    kept, position = [], 0
    for start, end in _texts(data):
        kept += [data[position:start], line_breaks(data, start, end)]
        position = end
    return b"".join([*kept, data[position:]])


def _closed_at_first_text(data: bytes) -> tuple[bytes, int] | None:
    """A lone TEI document up to its first text and then closed, and the place of the cut."""
    start = _after_doctype(data)
    if start is None:
        return None
    root = next((tag for tag in _FIRST_TAG.finditer(data, start) if tag["tag"]), None)
    if not root or root["tag"].rpartition(b":")[2] not in (b"TEI", b"TEI.2"):
        return None
    for mark in _outside_headers(data, root.end()):
        if mark["document"]:
            break
        return b"%b</%b>" % (data[: mark.start()], root["tag"]), mark.start()
    return None


def _texts(data: bytes) -> Iterator[tuple[int, int]]:
    documents = depth = start = 0
    for mark in _outside_headers(data, _after_doctype(data) or 0):
        if mark["document"]:
            documents += _step(mark)
        elif documents > 0:
            start = start if depth else mark.start()
            depth += _step(mark)
            if not depth:
                yield start, mark.end()


def _outside_headers(data: bytes, start: int) -> Iterator[re.Match[bytes]]:
    while mark := _LANDMARK.search(data, start):
        start = mark.end()
        if not mark["header"]:
            if mark["tag"]:
                yield mark
        elif _step(mark) > 0:
            start = _end_of(mark["tag"], data, start)


def _end_of(tag: bytes, data: bytes, start: int) -> int:
    """Where the open element ends. Looking for one name is several times as quick as for all landmarks."""
    depth = 1
    marks = re.compile(rb"%b|<(?P<end>/?)%b(?=[\s/>])%b" % (OPAQUE, re.escape(tag), REST_OF_TAG), re.S)
    for mark in marks.finditer(data, start):
        if mark["end"] is not None and not (depth := depth + _step(mark)):
            return mark.end()
    return len(data)


def _step(mark: re.Match[bytes]) -> int:
    return -1 if mark["end"] else 0 if mark[0].endswith(b"/>") else 1


def _after_doctype(data: bytes) -> int | None:
    before = BEFORE_DOCTYPE.match(data, 3 if data.startswith(b"\xef\xbb\xbf") else 0)
    if not before:
        return 0
    doctype = DOCTYPE.match(data, before.end())
    return doctype.end() if doctype else None
