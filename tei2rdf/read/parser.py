"""libxml2, set up never to open anything."""

from __future__ import annotations

from functools import cache
from typing import Any

from lxml import etree

from tei2rdf.model.errors import ReadError
from tei2rdf.model.limits import Limits
from tei2rdf.model.tei import Element
from tei2rdf.read.rules import LimitError, past

_SETTINGS: dict[str, Any] = {"remove_comments": True, "remove_pis": True, "resolve_entities": False}
_PLAIN: etree.XMLParser = etree.XMLParser(**_SETTINGS)
_DEEPEST_POSSIBLE = 2048
# ERR_RESOURCE_LIMIT, and the code that libxml2 used for it before 2.13.
_PAST_A_LIMIT = (114, etree.ErrorTypes.ERR_ENTITY_LOOP)


class _Nothing(etree.Resolver):
    def resolve(self, _url: Any, _id: Any, context: Any) -> Any:
        return self.resolve_string("", context)


def parse_plain(data: bytes) -> Element | None:
    """The quick attempt, for a file with no DOCTYPE. libxml2's own limits and its check of ids are on."""
    try:
        return etree.fromstring(data, _PLAIN)
    except etree.XMLSyntaxError:
        return None


def _parser(*, recover: bool) -> etree.XMLParser:
    parser: etree.XMLParser = etree.XMLParser(
        **_SETTINGS, huge_tree=True, collect_ids=False, attribute_defaults=True, recover=recover
    )
    parser.resolvers.add(_Nothing())
    return parser


def parse(data: bytes, file: str, limits: Limits, *, recover: bool = False) -> Element:
    parser = _parser(recover=recover)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError:
        root = None
    # A namespace name that is no URI troubles libxml2, but neither XML nor us.
    errors = (e for e in parser.error_log.filter_from_errors() if e.type != etree.ErrorTypes.WAR_NS_URI)
    if error := next(errors, None):
        raise _refusal(error, data, file, limits)
    if root is None:
        if recover:
            raise ReadError(file, "not well-formed XML")
        return parse(data, file, limits, recover=True)
    check_depth(root, file, limits)
    return root


def check_depth(root: Element, file: str, limits: Limits) -> None:
    if too_deep := _below(min(limits.max_depth, _DEEPEST_POSSIBLE))(root):
        raise _too_deep(file, too_deep[0].sourceline, limits)


@cache
def _below(depth: int) -> etree.XPath:
    return etree.XPath("/".join(["*"] * depth) or ".")


def _too_deep(file: str, line: int | None, limits: Limits) -> LimitError:
    if limits.max_depth >= _DEEPEST_POSSIBLE:
        return LimitError(file, f"elements are nested more than {_DEEPEST_POSSIBLE:,} deep", line)
    return past(limits, "max_depth", "elements are nested deeper than", file, line)


def _refusal(error: etree._LogEntry, data: bytes, file: str, limits: Limits) -> ReadError:
    from tei2rdf.read.faults import explain

    if error.type == etree.ErrorTypes.ERR_NO_MEMORY:
        raise MemoryError
    if error.type not in _PAST_A_LIMIT:
        return ReadError(file, explain(error, data), error.line or None)
    # libxml2 has one code for all its limits. What it had built until then shows whether it was the depth.
    built = etree.fromstring(data, _parser(recover=True))
    if built is not None and _below(_DEEPEST_POSSIBLE - 1)(built):
        return _too_deep(file, error.line, limits)
    cause = "the default attributes of its DOCTYPE expand too far, or one text is too long for the parser"
    return LimitError(file, cause, error.line)
