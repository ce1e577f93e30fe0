"""Why a file is not XML, in words that say what to do."""

from __future__ import annotations

import re

from lxml import etree

from tei2rdf.find import printable
from tei2rdf.model.errors import ReadError

_FORMATS = {
    b"version https://git-lfs": 'a Git LFS pointer; run "git lfs pull" to get the file',
    b"PK\x03\x04": "a zip archive or an office document; an archive's name must end in .zip",
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"{\\rtf": "an RTF document",
    b"BZh": "compressed with bzip2; unpack it first",
    b"\xfd7zXZ": "compressed with xz; unpack it first",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}
_CONFLICT = re.compile(rb"^<<<<<<< ", re.M)
_ADVICE = {
    "ERR_NAME_REQUIRED": 'in text, write "&" as "&amp;" and "<" as "&lt;"',
    "ERR_ENTITYREF_SEMICOL_MISSING": 'write an ampersand as "&amp;"',
    "ERR_LT_IN_ATTRIBUTE": 'close the quotes, or write "<" as "&lt;"',
    "ERR_DOCUMENT_END": "nothing but comments may follow the root element's end tag",
    "ERR_TAG_NOT_FINISHED": "the file ends too soon, and may have been cut short",
    "ERR_INVALID_CHAR": "remove the control character",
    "ERR_RESERVED_XML_NAME": "the XML declaration must come first in the file, and once",
    "NS_ERR_UNDEFINED_NAMESPACE": "declare the prefix with an xmlns attribute",
}


def refuse_other_formats(data: bytes, file: str) -> None:
    if not data.strip(b" \t\r\n\0\xef\xbb\xbf"):
        raise ReadError(file, "the file is empty")
    for signature, kind in _FORMATS.items():
        if data.startswith(signature):
            raise ReadError(file, f"this is not XML but {kind}")


def explain(error: etree._LogEntry, data: bytes) -> str:
    fault = printable(" ".join(error.message.split()))
    if _CONFLICT.search(data):
        return f"not well-formed XML: {fault}; the file holds the <<<<<<< marks of an unfinished merge"
    if error.type_name == "ERR_DOCUMENT_EMPTY":
        return "not well-formed XML: the file does not start with an element"
    advice = _ADVICE.get(error.type_name)
    return f"not well-formed XML: {fault}; {advice}" if advice else f"not well-formed XML: {fault}"
