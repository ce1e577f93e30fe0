"""TEI's names, as lxml spells them."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter
from typing import TypeAlias

from lxml import etree

Element: TypeAlias = etree._Element

NAMESPACE = "http://www.tei-c.org/ns/1.0"
TEI = f"{{{NAMESPACE}}}"
XML = "{http://www.w3.org/XML/1998/namespace}"
XML_ID = XML + "id"
XML_LANG = XML + "lang"


def tags(names: str) -> frozenset[str]:
    """The tags of the TEI elements with these space-separated names."""
    return frozenset(TEI + name for name in names.split())


tag_of: Callable[[Element], str] = attrgetter("tag")
"""Our trees hold only elements, whose tags are always strings."""


def name_of(element: Element) -> str:
    """A TEI element's bare name. Any other keeps its namespace in braces, even an empty one."""
    return bare_name(tag_of(element))


@lru_cache(maxsize=1024)
def bare_name(tag: str) -> str:
    if tag.startswith(TEI):
        return tag[len(TEI) :]
    return tag if tag[0] == "{" else "{}" + tag


EXAMPLES = tags("egXML") | {"{http://www.tei-c.org/ns/Examples}egXML"}
"""What stands in these is an example, and no statement."""


def children_by_tag(element: Element) -> dict[str, list[Element]]:
    found: dict[str, list[Element]] = {}
    for child in element:
        tag = tag_of(child)
        if tag in found:
            found[tag].append(child)
        else:
            found[tag] = [child]
    return found
