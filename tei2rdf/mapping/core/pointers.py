"""Pointers as IRIs that any store will load."""

from __future__ import annotations

import re
from functools import lru_cache
from urllib.parse import quote

from tei2rdf.mapping.core.text import attribute
from tei2rdf.model.tei import Element
from tei2rdf.model.terms import Term, iri, is_valid_iri
from tei2rdf.read import Tree

# Any other scheme is most likely a project's private prefix, which means nothing outside its files.
_PUBLIC = re.compile(r"(?:https?|ftp)://[^/?#]|(?:ark|doi|geo|hdl|info|mailto|tag|tel|urn):.", re.IGNORECASE)
_WHOLE_SITE = re.compile(r"<https?://[^/]*/?(?:index\.\w+)?>")
_UNSAFE = re.compile(r"[^\w\-.~:/?#@!$&'()*+,;=%]|%(?![0-9A-Fa-f]{2})")


@lru_cache(maxsize=4096)
def public_iri(value: str) -> Term | None:
    """The value as an IRI, with what an IRI cannot hold percent-encoded. A relative one gives None.

    >>> public_iri("https://example.org/item 12"), public_iri("#top")
    ('<https://example.org/item%2012>', None)
    """
    if not _PUBLIC.match(value):
        return None
    if not is_valid_iri(value):
        value = _UNSAFE.sub(lambda match: quote(match[0], safe=""), value)
    return iri(value) if is_valid_iri(value) else None


def is_whole_site(term: Term) -> bool:
    """Whether the IRI is a site's home page."""
    return _WHOLE_SITE.fullmatch(term) is not None


def pointers(tree: Tree, element: Element, name: str) -> list[str]:
    """The pointers in an attribute, resolved through `prefixDef` and `xml:base`."""
    value = attribute(element, name)
    return [tree.resolve(pointer, element) for pointer in value.split(" ")] if value else []


def pointer_iris(tree: Tree, element: Element, name: str) -> list[Term]:
    return [term for pointer in pointers(tree, element, name) if (term := public_iri(pointer))]
