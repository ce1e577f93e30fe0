"""Why a file is not XML, in words that say what to do."""

from __future__ import annotations

import re

from lxml import etree

from tei2rdf.find import printable
from tei2rdf.model.errors import ReadError
from tei2rdf.read.markup import line_at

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
_HTML = re.compile(rb"\s*(?:<!--.*?-->\s*)*+<(?:!doctype\s+)?html[\s>]", re.I | re.S)
_XML_DECLARATION = re.compile(rb"[\s\xef\xbb\xbf]*<\?xml\s")
_OLD_ROOT = re.compile(rb"<(?:TEI|teiCorpus)\.2[\s>]", re.I)
_SIGNS_OF_SGML = {
    "it has an SGML declaration": rb"<!SGML\s",
    "its DOCTYPE has a public identifier alone": rb"""(?i:<!DOCTYPE\s+\S+\s+PUBLIC)\s+(?:"[^"]*"|'[^']*')\s*[\[>]""",
    "its DOCTYPE is written as only SGML allows": rb"<!doctype\s|<!DOCTYPE\s+\S+\s+(?:system|public|SYSTEM\s*[\[>])",
    "it has declarations that only SGML allows": (
        rb"<!ELEMENT\s+\S+\s+[-oO]\s+[-oO]\s|<!ENTITY\s+\S+\s+(?:SDATA|CDATA|PI)\s"
        rb"""|<!ENTITY\s+%\s+\S+\s+PUBLIC\s+(?:"[^"]*"|'[^']*')\s*>"""
    ),
}
# A slip in XML looks the same, so these count only under the root element of TEI's SGML years.
_SHORTHAND = re.compile(rb"""<[A-Za-z][\w.-]*+\s+[\w.-]++\s*=\s*[^\s"']|</>""")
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


def refuse_sgml(data: bytes, file: str) -> None:
    """For a file that has failed as XML: if it is SGML or HTML, no advice on that one fault would help."""
    if _XML_DECLARATION.match(data):
        return
    if _HTML.match(data):
        raise ReadError(file, "this is not XML but an HTML page; if it shows the TEI, download the raw file")
    start = data[: 1 << 16]
    signs = [(sign, re.search(pattern, start)) for sign, pattern in _SIGNS_OF_SGML.items()]
    if _OLD_ROOT.search(start):
        signs.append(("it has attribute values without quotes, or empty end tags", _SHORTHAND.search(start)))
    for sign, found in signs:
        if found:
            advice = "convert it to XML first, for example with osx from OpenSP"
            raise ReadError(file, f"this is SGML, not XML ({sign}); {advice}", line_at(data, found.start()))


def explain(error: etree._LogEntry, data: bytes) -> str:
    fault = printable(" ".join(error.message.split()))
    if _CONFLICT.search(data):
        return f"not well-formed XML: {fault}; the file holds the <<<<<<< marks of an unfinished merge"
    if error.type_name == "ERR_DOCUMENT_EMPTY":
        return "not well-formed XML: the file does not start with an element"
    advice = _ADVICE.get(error.type_name)
    return f"not well-formed XML: {fault}; {advice}" if advice else f"not well-formed XML: {fault}"
