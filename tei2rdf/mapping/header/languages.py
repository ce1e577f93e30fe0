"""The languages of a text or an object."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.model.graph import Node
from tei2rdf.model.terms import language_tag, literal


def put_languages(builder: Builder, node: Node, codes: Iterable[str]) -> None:
    """Each code as it is written, and a three-letter one also in the two letters that BCP 47 asks for."""
    terms = builder.terms["subject"]["language"]
    for code in codes:
        if code and language_tag(code):
            put(node, terms, literal(code))
            if builder.scheme.describes_all and len(code) > 2:
                put(node, terms, literal(shortest(code)))


@lru_cache(maxsize=512)
def shortest(code: str) -> str:
    """
    >>> shortest("lat"), shortest("ger-AT"), shortest("grc")
    ('la', 'de-AT', 'grc')
    """
    language, hyphen, rest = code.partition("-")
    return _two_letters().get(language.lower(), language) + hyphen + rest if len(language) == 3 else code


@cache
def _two_letters() -> dict[str, str]:
    table = read_toml(MAPPINGS / "words" / "languages.toml")
    return {long: short for short, codes in table.items() for long in codes.split()}
