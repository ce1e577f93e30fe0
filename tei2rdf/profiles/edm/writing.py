"""A record as RDF/XML. Europeana reads it by an XML schema, so the order counts, and no value has a datatype."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lxml import etree

from tei2rdf.export import controls
from tei2rdf.model.graph import Graph
from tei2rdf.model.tei import XML_LANG, Element
from tei2rdf.model.terms import PREFIXES, Term, annotations_of, is_literal, literal, value_of

_NAMESPACES = {
    "rdf": PREFIXES["rdf"],
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": PREFIXES["dcterms"],
    "edm": "http://www.europeana.eu/schemas/edm/",
    "ore": "http://www.openarchives.org/ore/terms/",
    "owl": "http://www.w3.org/2002/07/owl#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
}
_WORDS = (
    "schema:name",
    "dcterms:title",
    "rdfs:label",
    "rdf:value",
    "dcterms:description",
    "schema:description",
)
_AGENT = ("edm:Agent", "owl:sameAs")
# What a linked value of each property is, and how that is joined to its authorities.
_CONTEXTS = {
    "dc:creator": _AGENT,
    "dc:contributor": _AGENT,
    "dc:publisher": _AGENT,
    "dc:subject": ("skos:Concept", "skos:exactMatch"),
    "dcterms:spatial": ("edm:Place", "owl:sameAs"),
}


class Aggregation(NamedTuple):
    iri: str
    data_provider: str
    shown_at: str
    provider: str
    rights: str


def words_of(graph: Graph, term: Term) -> Term | None:
    """A literal itself, or a node's name."""
    if is_literal(term):
        return term if value_of(term).strip() else None
    node = graph.nodes.get(term, {})
    return next((name for predicate in _WORDS for name in node.get(predicate, ())), None)


def as_xml(
    graph: Graph, described: Term, values: Mapping[str, Sequence[Term]], kind: str, aggregation: Aggregation
) -> bytes:
    root = etree.Element(_tag("rdf:RDF"), nsmap=_NAMESPACES)
    thing = _node(root, "edm:ProvidedCHO", value_of(described))
    contexts: set[Term] = set()
    for name, terms in values.items():
        # One name may be mentioned many times, and a mention with links is the one to keep.
        ranked = sorted(terms, key=lambda term: name not in _CONTEXTS or not _authorities(graph, term))
        by_words: dict[Term | None, Term] = {}
        for term in ranked:
            by_words.setdefault(words_of(graph, term), term)
        for words, term in by_words.items():
            links = _authorities(graph, term) if name in _CONTEXTS else []
            if links and words in graph.nodes[term].get("schema:termCode", ()):
                # A code is no label. Europeana looks the label up.
                _link(thing, name, links[0])
            elif links and words:
                _link(thing, name, value_of(term))
                if term not in contexts:
                    contexts.add(term)
                    _context(root, graph, term, words, *_CONTEXTS[name])
            elif words:
                _text(thing, name, words)
    _text(thing, "edm:type", literal(kind))
    whole = _node(root, "ore:Aggregation", aggregation.iri)
    _link(whole, "edm:aggregatedCHO", value_of(described))
    _text(whole, "edm:dataProvider", literal(aggregation.data_provider))
    _link(whole, "edm:isShownAt", aggregation.shown_at)
    _text(whole, "edm:provider", literal(aggregation.provider))
    _link(whole, "edm:rights", aggregation.rights)
    text = etree.tostring(root, encoding="unicode", pretty_print=True)
    return controls.encoded(f'<?xml version="1.0" encoding="UTF-8"?>\n{text}', controls.XML)


def _authorities(graph: Graph, term: Term) -> list[str]:
    links = map(value_of, graph.nodes.get(term, {}).get("schema:sameAs", ()))
    return [link for link in links if link.startswith(("http://", "https://"))]


def _context(root: Element, graph: Graph, term: Term, words: Term, class_name: str, link: str) -> None:
    node = _node(root, class_name, value_of(term))
    _text(node, "skos:prefLabel", words)
    for authority in _authorities(graph, term):
        _link(node, link, authority)


def _node(root: Element, class_name: str, about: str) -> Element:
    return etree.SubElement(root, _tag(class_name), {_tag("rdf:about"): about})


def _link(node: Element, name: str, target: str) -> None:
    etree.SubElement(node, _tag(name), {_tag("rdf:resource"): target})


def _text(node: Element, name: str, words: Term) -> None:
    language, _ = annotations_of(words)
    etree.SubElement(node, _tag(name), {XML_LANG: language} if language else {}).text = value_of(words)


def _tag(name: str) -> str:
    prefix, _, local = name.partition(":")
    return f"{{{_NAMESPACES[prefix]}}}{local}"
