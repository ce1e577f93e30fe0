"""Entity references, replaced in the bytes before parsing.

libxml2 would stop at the first undeclared entity, drop it silently from an attribute, and apply a limit
on expansion that lxml cannot adjust. Here the size is known before any text is built, and the parser
never sees a file's own DOCTYPE.
"""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from tei2rdf.find import Input
from tei2rdf.model.errors import ReadError
from tei2rdf.model.findings import Finding
from tei2rdf.model.limits import Limits
from tei2rdf.read.characters import standard_entity
from tei2rdf.read.doctype import Declarations, declarations
from tei2rdf.read.encoding import DECLARATION, to_utf8
from tei2rdf.read.files import load
from tei2rdf.read.markers import marker, with_lines
from tei2rdf.read.markup import BEFORE_DOCTYPE, DOCTYPE, OPAQUE, line_at, line_breaks
from tei2rdf.read.rules import LimitError, past

_ANYWHERE = re.compile(rb"&(?!(?:amp|lt|gt|quot|apos);)([A-Za-z_:\x80-\xff][\w.:\x80-\xff-]{0,200}+);")
_REFERENCE = re.compile(OPAQUE + b"|" + _ANYWHERE.pattern, re.S)
_DEEPEST_ENTITY = 40
_XI_DEFAULT = '<!ATTLIST xi:include xmlns:xi CDATA "http://www.w3.org/2001/XInclude">'


class Expanded(NamedTuple):
    data: bytes
    unknown: dict[str, str]
    """Why each entity that stands as a marker in the data could not be replaced."""
    files: list[str]
    """The names of the external entities that were taken in."""


def expand(
    data: bytes, input: Input, limits: Limits, findings: list[Finding], consulted: list[Input]
) -> Expanded:
    """Replace the references in a file that `to_utf8` has prepared."""
    before = BEFORE_DOCTYPE.match(data)
    start = end = before.end() if before else 0
    if before:
        doctype = DOCTYPE.match(data, start)
        if not doctype or BEFORE_DOCTYPE.match(data, doctype.end()):
            raise ReadError(
                input.name, "the DOCTYPE is not well-formed, or is repeated", line_at(data, start)
            )
        end = doctype.end()
    uses = _references(data, end)
    declared = (
        declarations(data[:end], input, limits, consulted, follow=bool(uses)) if before else Declarations()
    )
    entities = _Entities(declared, input, limits, findings, consulted)
    added = sum(count * (entities.size(name) - len(name) - 2) for name, count in uses.items())
    if added - entities.loaded > limits.max_entity_expansion:
        raise past(limits, "max_entity_expansion", "its entities expand to more than", input.name)
    if added + len(data) > limits.max_file_size + len(DECLARATION):
        raise past(limits, "max_file_size", "with its entities the file is larger than", input.name)
    if before and b"<xi:include" in data and b"xmlns:xi" not in data:
        declared.defaults.append(_XI_DEFAULT)  # TEI's DTDs declare the prefix for the file.
    kept = f"<!DOCTYPE TEI [{''.join(declared.defaults)}]>".encode() if declared.defaults else b""
    body = entities.replace(data[end:]) if uses else data[end:]
    data = b"".join([data[:start], kept, line_breaks(data, start, end), body])
    return Expanded(with_lines(data) if entities.unknown else data, entities.unknown, entities.files)


def _references(data: bytes, start: int = 0) -> Counter[str]:
    if not _ANYWHERE.search(data, start):  # Many times as quick as the search that skips comments.
        return Counter()
    return Counter(
        found[1].decode(errors="replace") for found in _REFERENCE.finditer(data, start) if found[1]
    )


class _Entities:
    def __init__(
        self,
        declared: Declarations,
        input: Input,
        limits: Limits,
        findings: list[Finding],
        consulted: list[Input],
    ) -> None:
        self.unknown: dict[str, str] = {}
        self.files: list[str] = []
        self.loaded = 0
        self._declared = declared
        self._file = input.name
        self._limits = limits
        self._findings = findings
        self._consulted = consulted
        self._values: dict[str, bytes] = {}
        self._sizes: dict[str, int] = {}
        self._heights: dict[str, int] = {}
        self._texts: dict[str, bytes] = {}

    def size(self, name: str, within: tuple[str, ...] = ()) -> int:
        """How many bytes the entity comes to. This must be asked before `replace`."""
        if name in within:
            raise ReadError(self._file, f'the entity "{name}" refers to itself')
        if len(within) + self._heights.get(name, 0) > _DEEPEST_ENTITY:
            raise LimitError(self._file, f"its entities are nested more than {_DEEPEST_ENTITY} deep")
        if name not in self._sizes:
            value = self._values[name] = self._value(name)
            uses = _references(value)
            inner = sum(n * (self.size(used, (*within, name)) - len(used) - 2) for used, n in uses.items())
            self._sizes[name] = len(value) + inner
            self._heights[name] = max((self._heights[used] + 1 for used in uses), default=0)
        return self._sizes[name]

    def replace(self, data: bytes) -> bytes:
        return _REFERENCE.sub(self._text, data)

    def _text(self, found: re.Match[bytes]) -> bytes:
        if not found[1]:
            return found[0]
        name = found[1].decode(errors="replace")
        if name not in self._texts:
            self._texts[name] = self.replace(self._values[name])
        return self._texts[name]

    def _value(self, name: str) -> bytes:
        if name in self._declared.internal:
            return _on_one_line(self._declared.internal[name])
        if name in self._declared.external:
            return self._external(name, self._declared.external[name])
        if characters := standard_entity(name):
            return b"".join(b"&#%d;" % ord(character) for character in characters)
        unread = self._declared.unread
        self.unknown[name] = f"is not declared ({unread[0]})" if unread else "is not declared"
        return marker(name)

    def _external(self, name: str, file: Input) -> bytes:
        self._consulted.append(file)
        try:
            data = to_utf8(load(file, self._limits), file.name, self._findings)
        except LimitError as error:
            raise LimitError(self._file, f"the entity {name} is the file {error}") from None
        except ReadError as error:
            self.unknown[name] = f'is the file "{file.name}", which was not read: {error.cause}'
            return marker(name)
        self.loaded += len(data)
        if self.loaded > self._limits.max_file_size:
            raise past(self._limits, "max_file_size", "with its entities the file is larger than", self._file)
        self.files.append(file.name)
        return _on_one_line(data.removeprefix(DECLARATION).strip(b"\n"))


def _on_one_line(value: bytes) -> bytes:
    """A replacement that moves no line, and that can stand in an attribute if it has no markup."""
    value = value.replace(b"\n", b" ")
    return value if b"<" in value else value.replace(b'"', b"&#34;").replace(b"'", b"&#39;")
