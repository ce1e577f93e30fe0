"""What a file's XIncludes lead to. Their size and depth are checked here, before anything is copied."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from lxml import etree

from tei2rdf.find import Input, neighbour
from tei2rdf.model.errors import ReadError
from tei2rdf.model.options import Options
from tei2rdf.model.tei import EXAMPLES, Element
from tei2rdf.read.dialects import normalise
from tei2rdf.read.files import load
from tei2rdf.read.pointers import against_base
from tei2rdf.read.rules import LimitError, past
from tei2rdf.read.source import Source, open_source
from tei2rdf.read.tree import FALLBACKS, INCLUDES
from tei2rdf.read.xpointer import Index, PointerError

# Each link costs a few of Python's 1,000 stack frames.
_DEEPEST_POSSIBLE = 100


@dataclass(eq=False)
class Part:
    """An element to be included, and a link for each of the includes in it."""

    source: Source
    element: Element
    whole: bool
    """Whether it is the root of a tree that nothing else points into, and so may be moved."""
    size: int
    links: list[Link] = field(default_factory=list)
    depth: int = 0


class Link(NamedTuple):
    content: list[Part | str]
    failure: str | None = None
    """Why the target was not read. The content is then the fallback, if there is one."""


def includes_in(element: Element) -> Iterator[Element]:
    """The includes to be followed: not those in another's fallback, nor those shown as examples."""
    outside = set(element.iterancestors())
    for include in element.iter(*INCLUDES):
        barrier = next(include.iterancestors(*INCLUDES, *EXAMPLES), None)
        if barrier is None or barrier in outside:
            yield include


class IncludeTargets:
    """Follows a file's includes, and theirs in turn. `top` is the file itself, with a link for each."""

    def __init__(self, main: Source, options: Options, p4: bool, consulted: list[Input]) -> None:
        self.sources: dict[tuple[str | None, bool], Source | ReadError] = {}
        self._main = main
        self._options = options
        self._limits = options.limits
        self._p4 = p4
        self._consulted = consulted
        self._loaded = len(main.data)
        self._searched = 0
        self._indexes: dict[Source, Index] = {}
        self._links: dict[tuple[str | None, str | None, str | None], Link] = {}
        self._parts: dict[Element, Part] = {}
        self._open: list[Part] = []
        self.sources[main.input.path, True] = main
        self.top = self._part(main, main.root, whole=True)

    def _part(self, source: Source, element: Element, *, whole: bool) -> Part:
        if part := self._parts.get(element):
            if part in self._open:
                chain = [each.source.input.name for each in (*self._open, part)]
                raise LimitError(
                    self._main.input.name, f"its includes go round in a circle: {' > '.join(chain)}"
                )
            self._check_depth(part.depth)
            return part
        self._check_depth(0)
        size = len(source.data) if whole else len(etree.tostring(element, encoding="utf-8", with_tail=False))
        part = self._parts[element] = Part(source, element, whole, size)
        self._open.append(part)
        for include in includes_in(element):
            link = self._link(source, include)
            part.links.append(link)
            for each in link.content:
                part.size += len(each) if isinstance(each, str) else each.size
                part.depth = max(part.depth, 1 if isinstance(each, str) else each.depth + 1)
            self._check_size(part.size)
        self._open.pop()
        return part

    def _link(self, source: Source, include: Element) -> Link:
        href, _, fragment = include.get("href", "").strip().partition("#")
        pointer = include.get("xpointer") or include.get("fragid") or fragment or None
        target = neighbour(source.input, against_base(href, include)) if href else source.input
        self._consulted.append(target)
        encoding = (
            include.get("encoding", "utf-8") if include.get("parse", "xml").startswith("text") else None
        )
        try:
            if target.problem or not (href or pointer):
                raise ReadError(target.name, target.problem or "it has neither href nor xpointer")
            key = (target.path, pointer, encoding)
            if key not in self._links:
                self._links[key] = Link(
                    [self._text(target, encoding)] if encoding else self._xml(target, pointer)
                )
            return self._links[key]
        except LimitError as error:
            if error.file == self._main.input.name:
                raise
            raise LimitError(self._main.input.name, f"it includes {error}") from None
        except ReadError as error:
            failure = f"on its line {error.line}, {error.cause}" if error.line else error.cause
        except PointerError as error:
            failure = str(error)
        fallback = next(include.iterchildren(*FALLBACKS), None)
        return Link([] if fallback is None else [self._part(source, fallback, whole=False)], failure)

    def _xml(self, target: Input, pointer: str | None) -> list[Part | str]:
        source = self._source(target, whole=not pointer)
        if not pointer:
            return [self._part(source, source.root, whole=True)]
        if "xpointer(" in pointer or "xpath" in pointer:
            self._count_search(source)
        nodes = self._indexes.setdefault(source, Index(source.root)).select(pointer)
        return [
            str(node) if isinstance(node, str) else self._part(source, node, whole=False) for node in nodes
        ]

    def _source(self, target: Input, *, whole: bool) -> Source:
        key = (target.path, whole)
        if key not in self.sources:
            try:
                # A pointer may lead from a header into another file's text.
                source = open_source(
                    target, self._limits, whole and self._options.header_only, self._consulted
                )
                normalise(source, included=True, in_p4=self._p4)
                self._count(len(source.data))
                self.sources[key] = source
            except ReadError as error:
                self.sources[key] = error
        found = self.sources[key]
        if isinstance(found, ReadError):
            raise found.with_traceback(None)
        return found

    def _text(self, target: Input, encoding: str) -> str:
        data = load(target, self._limits)
        self._count(len(data))
        try:
            text = data.decode(encoding).removeprefix("\ufeff").replace("\r\n", "\n")
            etree.Element("probe").text = text
        except (LookupError, ValueError):
            raise ReadError(target.name, f'it is not text in the encoding "{encoding}"') from None
        return text

    def _count(self, size: int) -> None:
        self._loaded += size
        self._check_size(self._loaded)

    def _count_search(self, source: Source) -> None:
        """An XPath may go through its whole file, so many of them cost what as many files would."""
        self._searched += len(source.data)
        if self._searched > self._limits.max_file_size:
            fault = "its XPath pointers search through more than"
            raise past(self._limits, "max_file_size", fault, self._main.input.name)

    def _check_size(self, size: int) -> None:
        file = self._main.input.name
        if size > self._limits.max_file_size:
            raise past(self._limits, "max_file_size", "with its includes the file is larger than", file)
        if size - self._loaded > self._limits.max_include_expansion:
            raise past(self._limits, "max_include_expansion", "its repeated includes add more than", file)

    def _check_depth(self, below: int) -> None:
        depth, file = len(self._open) + below, self._main.input.name
        if depth > self._limits.max_include_depth:
            raise past(self._limits, "max_include_depth", "its includes are nested deeper than", file)
        if depth > _DEEPEST_POSSIBLE:
            raise LimitError(file, f"its includes are nested more than {_DEEPEST_POSSIBLE} deep")
