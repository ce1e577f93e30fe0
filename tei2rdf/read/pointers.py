"""Pointers made whole, through prefixDef and xml:base."""

from __future__ import annotations

import posixpath
import re
from functools import lru_cache
from urllib.parse import urljoin

from tei2rdf.model.tei import TEI, XML, Element

XML_BASE = XML + "base"
SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+._-]*):")
_REPLACE = """SELECT ?value ?pattern ?form ?result
{ FILTER(REGEX(?value, ?pattern)) BIND(REPLACE(?value, ?pattern, ?form) AS ?result) }"""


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


@lru_cache(maxsize=1024)
def rewrite(value: str, pattern: str, replacement: str) -> str | None:
    """Apply a prefixDef, if its pattern is sound and matches the whole value.

    The patterns are XPath's, as SPARQL's are. Oxigraph matches them in linear time, where Python's `re`
    can be made to take for ever.

    >>> rewrite("by/4.0", "([a-z-]+)/(.+)", "https://example.org/$1_$2")
    'https://example.org/by_4.0'
    """
    from pyoxigraph import Literal, Store, Variable

    form = re.sub(r"\\([\\$])|\$([0-9])|\$", _in_rust_syntax, replacement)
    terms = {"value": value, "pattern": f"^(?:{pattern})$", "form": form}
    rows = Store().query(_REPLACE, substitutions={Variable(k): Literal(v) for k, v in terms.items()})
    return next((row["result"].value for row in rows if row["result"]), None)  # type: ignore[union-attr]


def _in_rust_syntax(found: re.Match[str]) -> str:
    return f"${{{found[2]}}}" if found[2] else "\\" if found[1] == "\\" else "$$"
