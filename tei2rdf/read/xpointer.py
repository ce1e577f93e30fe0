"""The parts of a file that an XInclude's xpointer selects."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from lxml import etree

from tei2rdf.model.tei import NAMESPACE, XML_ID, Element
from tei2rdf.read.xpath import with_tei_prefix

_SCHEME = re.compile(r"\s*([\w:.-]+)\(")
_STRING = re.compile(r""""[^"]*"|'[^']*'""")
_ID_CALL = re.compile(r"""\s*id\(\s*["']([^"']*)["']\s*\)(/.*)?\s*""", re.S)
_LONGEST = 1000


class PointerError(Exception):
    """Its text says why the pointer selects nothing."""


class Index:
    """A document that pointers are followed into."""

    def __init__(self, root: Element) -> None:
        self._root = root

    def select(self, pointer: str) -> list[Element | str]:
        """The nodes of the first part of the pointer that has any."""
        pointer = pointer.strip().removeprefix("#")
        if len(pointer) > _LONGEST:
            raise PointerError(f"its xpointer is longer than {_LONGEST:,} characters")
        namespaces = {"tei": NAMESPACE}
        reason = "selects nothing"
        for scheme, data in _parts(pointer) if "(" in pointer else [("element", pointer)]:
            nodes: list[Element | str] = []
            if scheme == "xmlns":
                prefix, _, namespace = data.partition("=")
                namespaces[prefix.strip()] = namespace.strip()
            elif scheme == "element":
                nodes = self._by_steps(data.strip())
            elif scheme in ("xpointer", "xpath", "xpath1") and _only_descends(data):
                try:
                    nodes = self._by_xpath(data, namespaces)
                except (etree.XPathError, TypeError, ValueError) as error:
                    reason = f"is not XPath 1.0 ({error})"
            else:
                reason = "is not an id, an element() pointer or a plain downward XPath"
            if nodes:
                return nodes
        raise PointerError(f'its xpointer "{pointer}" {reason}')

    @cached_property
    def _ids(self) -> dict[str, Element]:
        holders = reversed(self._root.xpath("descendant-or-self::*[@xml:id]"))
        return {element.get(XML_ID).strip(): element for element in holders}

    def _by_steps(self, data: str) -> list[Element | str]:
        name, *steps = data.split("/")
        element = self._ids.get(name) if name else self._root if steps[:1] == ["1"] else None
        for step in steps if name else steps[1:]:
            if element is None or not re.fullmatch(r"[1-9][0-9]{0,8}", step):
                return []
            element = next(islice(element, int(step) - 1, None), None)
        return [] if element is None else [element]

    def _by_xpath(self, expression: str, namespaces: dict[str, str]) -> list[Element | str]:
        context: Element | None = self._root
        if call := _ID_CALL.fullmatch(expression):  # The parser may not have collected the ids.
            context, expression = self._ids.get(call[1]), "." + (call[2] or "")
        elif re.match(r"\s*[\w:*.-]+\s*(?:[/[]|$)", expression):
            expression = "/" + expression  # A pointer starts above the root element, and lxml at it.
        for spelling in (expression, with_tei_prefix(expression)):
            nodes = [] if context is None else context.xpath(spelling, namespaces=namespaces)
            if nodes and isinstance(nodes, list):
                return [node for node in nodes if not isinstance(node, tuple)]
        return []


def _parts(pointer: str) -> Iterator[tuple[str, str]]:
    """
    >>> list(_parts("xmlns(t=urn:x) xpointer(id('a^)'))"))
    [('xmlns', 't=urn:x'), ('xpointer', "id('a)')")]
    """
    position = 0
    while scheme := _SCHEME.match(pointer, position):
        depth = 1
        for token in re.compile(r"\^.|[()]").finditer(pointer, scheme.end()):
            depth += {"(": 1, ")": -1}.get(token[0], 0)
            if not depth:
                break
        else:
            return
        yield scheme[1], re.sub(r"\^([()^])", r"\1", pointer[scheme.end() : token.start()])
        position = token.end()


def _only_descends(expression: str) -> bool:
    """Whether the cost stays near the file's size, as it does not for a new search from each node."""
    bare = re.sub(r"\b(?:child|attribute|self)::", "", _STRING.sub("''", expression))
    bare = re.sub(r"/?\bdescendant(?:-or-self)?::", "//", bare)
    if "::" in bare or ".." in bare or any(path.count("//") > 2 for path in bare.split("|")):
        return False
    depth = 0
    for token in re.findall(r"[][]|//|(?<![\w\]])/|\b(?:and|or|div|mod)/|\bid\s*\(", bare):
        depth += {"[": 1, "]": -1}.get(token, 0)
        if depth and token not in "[]":
            return False
    return True
