"""One file, parsed, and the line on which each of its elements stands."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property

from tei2rdf.find import Input
from tei2rdf.model.errors import ReadError
from tei2rdf.model.findings import Finding
from tei2rdf.model.limits import Limits
from tei2rdf.model.tei import Element
from tei2rdf.read.files import load
from tei2rdf.read.header import without_texts
from tei2rdf.read.markup import DOCTYPE, OPAQUE, PLAIN_START, REST_OF_TAG
from tei2rdf.read.parser import check_depth, parse, parse_plain
from tei2rdf.read.rules import LimitError

_LAST_COUNTED_LINE = 65534
_PADDED_ID = re.compile(rb"""xml:id\s*=\s*["'][^"'\s&]*+[\s&]""")
_START_TAG = re.compile(rb"%b|%b|(<[^/!?]%b)" % (OPAQUE, DOCTYPE.pattern, REST_OF_TAG), re.S)


@dataclass(eq=False)
class Source:
    input: Input
    data: bytes
    """What the parser was given."""
    root: Element
    ids_checked: bool = False
    """Whether the parser has seen that no two xml:ids are the same string."""
    findings: list[Finding] = field(default_factory=list)
    unknown_entities: dict[str, str] = field(default_factory=dict)
    entity_files: list[str] = field(default_factory=list)

    def line(self, element: Element) -> int | None:
        return self.late_lines.get(element) or element.sourceline

    @cached_property
    def has_distinct_ids(self) -> bool:
        """True if that is known without a walk of the tree."""
        return self.ids_checked and not _PADDED_ID.search(self.data)

    @cached_property
    def late_lines(self) -> dict[Element, int]:
        """The lines past 65,534, which libxml2 cannot record. Ask before any element is added or removed."""
        if len(self.data) < _LAST_COUNTED_LINE or self.data.count(b"\n") < _LAST_COUNTED_LINE:
            return {}
        lines, line, position = {}, 1, 0
        ends = (tag.end() for tag in _START_TAG.finditer(self.data) if tag.lastindex)
        for element, end in zip(self.root.iter(), ends, strict=False):
            line += self.data.count(b"\n", position, end)
            position = end
            if line > _LAST_COUNTED_LINE:
                lines[element] = line
        return lines


def open_source(input: Input, limits: Limits, header_only: bool, consulted: list[Input]) -> Source:
    data = load(input, limits, header_only)
    if header_only:
        data = without_texts(data)
    if PLAIN_START.match(data) and (root := parse_plain(data)) is not None:
        if limits.max_depth < 256:
            check_depth(root, input.name, limits)
        return Source(input, data, root, ids_checked=True)
    return _prepare_and_parse(input, data, limits, header_only, consulted)


def _prepare_and_parse(
    input: Input, data: bytes, limits: Limits, header_only: bool, consulted: list[Input]
) -> Source:
    from tei2rdf.read.encoding import to_utf8
    from tei2rdf.read.entities import expand
    from tei2rdf.read.faults import refuse_other_formats, refuse_sgml

    findings: list[Finding] = []
    refuse_other_formats(data, input.name)
    try:
        utf8 = to_utf8(data, input.name, findings)
        prepared, unknown, files = expand(utf8, input, limits, findings, consulted)
        if header_only:
            prepared = without_texts(prepared)  # UTF-16 and entities hid them until now.
        return Source(input, prepared, parse(prepared, input.name, limits), False, findings, unknown, files)
    except ReadError as error:
        if not isinstance(error, LimitError):
            refuse_sgml(data, input.name)
        raise
