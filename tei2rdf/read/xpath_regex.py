"""XPath's regular expressions, as `prefixDef` uses them.

Oxigraph matches them, in linear time, where Python's `re` can be made to take for ever. Its syntax is Rust's,
which has no name characters or Unicode blocks and subtracts classes in another way, so a pattern is translated.
"""

from __future__ import annotations

import re
from functools import lru_cache

from lxml import etree

_REPLACE = """SELECT ?value ?pattern ?form ?result
{ FILTER(REGEX(?value, ?pattern)) BIND(REPLACE(?value, ?pattern, ?form) AS ?result) }"""
_TOKEN = re.compile(r"(?P<named>\\[icwICW]|\\[pP]\{Is[A-Za-z0-9-]+\})|\\.|\[:\^?[a-z]+:\]|-?\[\^?|.", re.S)
_SCHEMA = """<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="c"><simpleType>
<restriction base="string"><pattern value="{}"/></restriction></simpleType></element></schema>"""


@lru_cache(maxsize=1024)
def rewrite(value: str, pattern: str, replacement: str) -> str | None:
    """Apply a prefixDef, if its pattern is sound and matches the whole value.

    >>> rewrite("by/4.0", "([a-z-]+)/(.+)", "https://example.org/$1_$2")
    'https://example.org/by_4.0'
    """
    from pyoxigraph import Literal, Store, Variable

    try:
        pattern = _in_rust_syntax(pattern, value)
    except etree.XMLSchemaError:
        return None  # It names a block that Unicode does not have.
    form = re.sub(r"\\([\\$])|\$([0-9])|\$", _group_or_sign, replacement)
    terms = {"value": value, "pattern": f"^(?:{pattern})$", "form": form}
    rows = Store().query(_REPLACE, substitutions={Variable(k): Literal(v) for k, v in terms.items()})
    return next((row["result"].value for row in rows if row["result"]), None)  # type: ignore[union-attr]


def _group_or_sign(found: re.Match[str]) -> str:
    return f"${{{found[2]}}}" if found[2] else "\\" if found[1] == "\\" else "$$"


def _in_rust_syntax(pattern: str, value: str) -> str:
    """A pattern that treats this one value as XPath would.

    >>> _in_rust_syntax("[^a-f-[xyz]]+", "")
    '[[^a-f]--[[xyz]]]+'
    """
    written: list[str] = []
    closers: list[str] = []
    for found in _TOKEN.finditer(pattern):
        token = found[0]
        if found["named"]:
            members = "".join(f"\\x{{{ord(c):X}}}" for c in sorted(set(value)) if _is_in(token, c))
            token = f"[{members or 'a&&b'}]"
        elif token in ("-[", "-[^") and closers:
            closers[-1:] = ["]", "]]"]
            token = "]--[" + token[1:]
        elif token.lstrip("-") in ("[", "[^"):
            closers.append("]]")
            token = token.replace("[", "[[")
        elif token == "]" and closers:
            token = closers.pop()
        elif closers and (token in ("&", "~") or token == written[-1] == "-"):
            token = "\\" + token  # Doubled, these are operators in a class of Rust's.
        written.append(token)
    return "".join(written)


@lru_cache(maxsize=4096)
def _is_in(escape: str, character: str) -> bool:
    """Ask libxml2, whose XML Schema patterns have the same escapes as XPath."""
    if escape[1].isupper():
        return not _is_in(escape[:2].lower() + escape[2:], character)
    if escape == "\\w" and character == "_":
        return True  # Not so in XPath, but whoever writes \w means it.
    element = etree.Element("c")
    element.text = character
    return _schema(escape).validate(element)


@lru_cache(maxsize=64)
def _schema(escape: str) -> etree.XMLSchema:
    return etree.XMLSchema(etree.fromstring(_SCHEMA.format(escape)))
