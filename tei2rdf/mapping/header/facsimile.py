"""`facsimile`, and links in `surrogates`: one node for each set of images or IIIF manifest."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.pointers import pointer_iris, public_iri
from tei2rdf.mapping.core.text import LINKS, attribute, one_line
from tei2rdf.mapping.header import idno
from tei2rdf.mapping.header.levels import CITATIONS
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.terms import Term, literal

_IMAGES = tags("graphic media")
_POINTERS = ("source", "facs", "sameAs", "corresp", "url", "target")
_MANIFEST = re.compile(r"<http.*manifest(?:\.json|/)?(?:\?.*)?>|<http.*/manifests?/.*", re.IGNORECASE)
# Links in these lead to terms of use, or to something other than the images.
_ASIDES = tags("availability licence msDesc note publisher relatedItem")


def describe(builder: Builder, document: Subject, facsimile: Element) -> None:
    images = [image for image in facsimile.iter(*_IMAGES) if image.get("url", "").strip()]
    holders = [facsimile, *facsimile.iterchildren(TEI + "surfaceGrp", *_IMAGES, *LINKS)]
    found = [
        url for each in holders for name in _POINTERS if each.get(name) for url in _urls(builder, each, name)
    ]
    manifests = [url for url in found if _MANIFEST.fullmatch(url)]
    if not (images or manifests):
        return
    node = _node(builder, document, facsimile, manifests or _urls(builder, images[0], "url"))
    put(node, builder.terms["facsimile"]["kind"], literal("manifest" if manifests else "images"))
    if images:
        put(node, builder.terms["facsimile"]["first-image"], literal(attribute(images[0], "url")))


def describe_surrogates(builder: Builder, subject: Subject, surrogates: Element) -> None:
    """A citation's links are one set. In prose, each link is one."""
    for holder in _holders(surrogates):
        elements = list(_links_in(holder)) if holder.tag in CITATIONS else [holder]
        if urls := [url for link in elements for url in _targets(builder, link) if url.startswith("<http")]:
            node = _node(builder, subject, holder, urls)
            title = next(holder.iter(TEI + "title"), None)
            named = holder if title is None else title
            if title is not None or holder.tag == TEI + "ref":
                builder.put_words(node, builder.terms["subject"]["title"], one_line(named), named)
            for note in holder.iterchildren(TEI + "note"):
                builder.put_words(node, builder.terms["edition"]["note"], one_line(note), note)
            if kind := attribute(holder, "type"):
                put(node, builder.terms["facsimile"]["kind"], literal(kind))


def _node(builder: Builder, subject: Subject, element: Element, urls: list[Term]) -> Node:
    terms = builder.terms["facsimile"]
    term = builder.name(element)
    node = builder.node(term, element, terms["class"])
    put(subject.node, terms["link"], term)
    for url in urls:
        put(node, terms["url"], url)
    return node


def _holders(element: Element) -> Iterator[Element]:
    for child in element:
        if child.tag in CITATIONS or _is_link(child):
            yield child
        elif child.tag not in _ASIDES:
            yield from _holders(child)


def _links_in(element: Element) -> Iterator[Element]:
    for child in element:
        if _is_link(child):
            yield child
        elif child.tag not in _ASIDES:
            yield from _links_in(child)


def _is_link(element: Element) -> bool:
    return element.tag in LINKS or element.tag in _IMAGES or element.tag == TEI + "idno"


def _targets(builder: Builder, link: Element) -> list[Term]:
    if link.tag == TEI + "idno":
        return [url] if (url := idno.url_in(one_line(link))) else []
    return _urls(builder, link, "url") if link.tag in _IMAGES else pointer_iris(builder.tree, link, "target")


def _urls(builder: Builder, element: Element, name: str) -> list[Term]:
    """`@url` is one pointer, which may have spaces in it."""
    if name != "url":
        return pointer_iris(builder.tree, element, name)
    url = public_iri(builder.tree.resolve(attribute(element, name), element))
    return [url] if url else []
