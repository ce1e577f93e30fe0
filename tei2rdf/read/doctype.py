"""What a DOCTYPE declares. Expat reads it, so that we alone decide which files are opened."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from tei2rdf.find import Input, neighbour, printable
from tei2rdf.model.errors import ReadError
from tei2rdf.model.limits import Limits
from tei2rdf.read.encoding import to_utf8
from tei2rdf.read.files import load
from tei2rdf.read.rules import LimitError

# Older expats recurse once for each entity in a chain, and can overflow the stack.
_MOST_NESTING_ENTITIES = 5000
_MOST_FILES = 500
_DEEPEST_FILE = 16
_ESCAPES = {ord(character): f"&#{ord(character)};" for character in '&<"\n\r\t'}


@dataclass
class Declarations:
    internal: dict[str, bytes] = field(default_factory=dict)
    external: dict[str, Input] = field(default_factory=dict)
    defaults: list[str] = field(default_factory=list)
    """The file's own default attribute values, as ATTLIST declarations of one line."""
    unread: list[str] = field(default_factory=list)
    """Each part of the DTD that was not read, with the reason."""


def declarations(
    prolog: bytes, input: Input, limits: Limits, consulted: list[Input], *, follow: bool
) -> Declarations:
    """Read a file's start, to the end of its DOCTYPE. `follow` reads DTD files under the root too."""
    reader = _Reader(input, limits, consulted, follow)
    try:
        reader.parsers[0].Parse(prolog + b"<end/>", True)
    except expat.ExpatError as error:
        cause = f"the DOCTYPE cannot be read: {expat.ErrorString(error.code)}"
        raise ReadError(input.name, cause, error.lineno) from None
    return reader.found


class _Reader:
    def __init__(self, input: Input, limits: Limits, consulted: list[Input], follow: bool) -> None:
        self.found = Declarations()
        self._limits = limits
        self._consulted = consulted
        self._follow = follow
        self._files = [input]
        self._opened = self._nesting = 0
        parser = expat.ParserCreate()
        parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
        parser.SetBase("0")
        parser.EntityDeclHandler = self._entity
        parser.AttlistDeclHandler = self._attribute
        parser.ExternalEntityRefHandler = self._external
        self.parsers = [parser]

    def _entity(
        self, name: str, is_parameter: bool, value: str | None, base: Any, system: Any, *_: Any
    ) -> None:
        self._nesting += bool(value and ("&" in value or "%" in value))
        if self._nesting > _MOST_NESTING_ENTITIES:
            cause = f"the DOCTYPE declares more than {_MOST_NESTING_ENTITIES:,} entities that refer to others"
            raise LimitError(self._files[0].name, cause)
        if is_parameter:
            return
        if value is None:
            self.found.external[name] = neighbour(self._files[int(base)], system)
        else:
            self.found.internal[name] = value.encode()

    def _attribute(self, element: str, name: str, _type: str, default: str | None, _required: Any) -> None:
        # A schema's defaults are not the document's words: P4's DTD gives every availability a status.
        if default is not None and len(self.parsers) == 1:
            self.found.defaults.append(f'<!ATTLIST {element} {name} CDATA "{default.translate(_ESCAPES)}">')

    def _external(self, context: str | None, base: Any, system: Any, _public: Any) -> int:
        if system is None:
            return 0  # A parameter entity that is used inside its own declaration.
        # Even what is not read must be parsed, as nothing, or expat ignores the declarations after it.
        file = neighbour(self._files[int(base)], system)
        data = self._load(file, system) if self._follow else b""
        parser = self.parsers[-1].ExternalEntityParserCreate(context)
        parser.SetBase(str(len(self._files)))
        self._files.append(file)
        self.parsers.append(parser)
        try:
            parser.Parse(data or b" ", True)
        except expat.ExpatError as error:
            self.found.unread.append(f'"{file.name}" has a fault on line {error.lineno}')
        self.parsers.pop()
        return 1

    def _load(self, file: Input, system: str) -> bytes:
        self._consulted.append(file)
        self._opened += 1
        if self._opened > _MOST_FILES or len(self.parsers) > _DEEPEST_FILE:
            raise LimitError(self._files[0].name, "the DTD takes in too many other files")
        with suppress(ReadError):
            return to_utf8(load(file, self._limits), file.name, [])
        self.found.unread.append(f'"{printable(system)}" was not read: {file.problem or "it is unreadable"}')
        return b""
