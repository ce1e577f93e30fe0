"""Pointers made whole, through prefixDef and xml:base."""

from __future__ import annotations

import posixpath
import re
from urllib.parse import urljoin

from tei2rdf.model.tei import TEI, XML, Element

XML_BASE = XML + "base"
SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+._-]*):")


def against_base(reference: str, element: Element) -> str:
    """The reference as seen from the file, through each xml:base on the element and above it."""
    for holder in (element, *element.iterancestors()):
        if SCHEME.match(reference):
            break
        if base := holder.get(XML_BASE, "").strip():
            reference = _join(base, reference)
    return reference


def _join(base: str, reference: str) -> str:
    if not SCHEME.match(base):  # urljoin would drop the ".." that a relative base starts with.
        return posixpath.join(posixpath.dirname(base), reference) if reference else base
    try:
        return urljoin(base, reference)
    except ValueError:
        return reference


def prefix_definitions(root: Element) -> dict[tuple[Element, str], list[Element]]:
    """Each prefixDef, under its prefix and the document that it holds for."""
    found: dict[tuple[Element, str], list[Element]] = {}
    for definition in root.iter(TEI + "prefixDef"):
        scope = next(definition.iterancestors(TEI + "TEI", TEI + "teiCorpus"), None)
        if scope is None:
            scope = next(definition.iterancestors(TEI + "teiHeader"), root)
        found.setdefault((scope, definition.get("ident", "").strip()), []).append(definition)
    return found
