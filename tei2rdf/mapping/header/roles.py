"""Roles, as written and as MARC relators."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.text import as_keyword, collapse
from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.model.graph import Node
from tei2rdf.model.terms import literal

_POINTER = re.compile(r"(?:.*/relators/|#|(?:marc)?rel(?:ators?)?:|marc:|mrel:)([^/]+?)(?:\.html)?", re.I)


class Role(NamedTuple):
    written: str
    relator: str
    """Its MARC code, or the empty string."""


@lru_cache(maxsize=1024)
def in_attribute(value: str) -> tuple[Role, ...]:
    """TEI makes `@role` a list of words, but projects also write one role in several.

    >>> [role.relator for role in in_attribute("fmo donor")], in_attribute("Former owner")
    (['fmo', 'dnr'], (Role(written='Former owner', relator='fmo'),))
    """
    value = collapse(value)
    words = [Role(word, relator(word)) for word in re.split("[ ,;]+", value) if word]
    if relator(value) or not any(role.relator for role in words):
        return (Role(value, relator(value)),) if words else ()
    return tuple(words)


@lru_cache(maxsize=1024)
def relator(words: str) -> str:
    """The code of the relator that the words wholly are: its code, label or IRI."""
    pointer = _POINTER.fullmatch(words)
    return _relators().get(as_keyword(pointer[1] if pointer else words), "")


def in_words(role: Role) -> str:
    """The role for a reader: a code gives way to its label."""
    return _table()[role.relator][0] if role.relator and role.relator in role.written[-3:] else role.written


def put_roles(builder: Builder, node: Node, roles: tuple[Role, ...]) -> None:
    terms = builder.terms["agent"]
    for written, code in roles:
        if written:
            put(node, terms["role"], literal(written))
        if code:
            put(node, terms["relator"], f"<http://id.loc.gov/vocabulary/relators/{code}>")


@cache
def _relators() -> dict[str, str]:
    return {as_keyword(word): code for code, words in _table().items() for word in (code, *words)}


@cache
def _table() -> dict[str, list[str]]:
    return read_toml(MAPPINGS / "words" / "relators.toml")
