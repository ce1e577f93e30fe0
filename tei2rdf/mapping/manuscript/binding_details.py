"""A binding in depth: its features, measurements, names and the terms that its words name."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.prose import Block
from tei2rdf.mapping.core.text import attribute, one_line, words
from tei2rdf.mapping.manuscript import dimensions, mentions, nesting, orig_date, orig_place
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import Element, tags
from tei2rdf.model.terms import literal

_NOTES = tags("decoNote")
_MATERIALS = tags("material")
_TERMS = tags("term")
_DATES = tags("origDate")
_SOUGHT = nesting.Search(_NOTES, _MATERIALS, _TERMS, _DATES, dimensions.TAGS, orig_place.TAGS)
_THESAURI = ("<http://w3id.org/lob/", "<https://w3id.org/lob/", "<http://vocab.getty.edu/aat/")


def describe(builder: Builder, node: Node, binding: Element, parts: list[Block], *, is_dated: bool) -> None:
    """`parts` are the binding's paragraphs. Without dating attributes, it is dated by its `origDate`s."""
    terms = builder.terms["binding-details"]
    found = _describe_prose(builder, node, binding, parts)
    for mention in mentions.put_mentions(builder, node, binding):
        if mention.kind != "place" and any(role.relator == "bnd" for role in mention.roles):
            put(node, terms["binder"], mention.term)
    for material in found[_MATERIALS]:
        for term in pointer_iris(builder.tree, material, "ref"):
            put(node, terms["medium"], term)
        text = one_line(material) or attribute(material, "key")
        for concept in builder.scheme.binding_terms.named_in(text, builder.language(material)):
            if concept.group == "material":
                for term in concept.iris:
                    put(node, terms["medium"], term)
    orig_place.put_origin(builder, node, found[orig_place.TAGS])
    if not is_dated:
        orig_date.put_dates(builder, node, found[_DATES])


def describe_notes(builder: Builder, node: Node, description: Element, parts: list[Block]) -> None:
    """The same for an object whose `bindingDesc` has prose outside any `binding`, less what only a binding has."""
    _describe_prose(builder, node, description, parts)
    mentions.put_mentions(builder, node, description)


def _describe_prose(builder: Builder, node: Node, element: Element, parts: list[Block]) -> nesting.Found:
    terms = builder.terms["binding-details"]
    found = _SOUGHT.within(element)
    for note in found[_NOTES]:
        if kind := attribute(note, "type"):
            _feature(builder, node, note, kind)
    dimensions.describe(builder, node, found)
    texts = [(part.text, part.language) for part in parts]
    texts += [(key, "") for material in found[_MATERIALS] if (key := attribute(material, "key"))]
    for text, language in texts:
        for concept in builder.scheme.binding_terms.named_in(text, language):
            put(node, terms[concept.group], literal(concept.label))
            for term in concept.iris:
                put(node, terms["term"], term)
    for marked in (*found[_MATERIALS], *found[_TERMS]):
        for term in pointer_iris(builder.tree, marked, "ref"):
            if term.startswith(_THESAURI):
                put(node, terms["term"], term)
    return found


def _feature(builder: Builder, binding: Node, note: Element, kind: str) -> None:
    terms = builder.terms["feature"]
    term = builder.name(note)
    put(binding, terms["link"], term)
    node = builder.node(term, note, terms["class"])
    put(node, terms["kind"], literal(kind))
    builder.put_words(node, terms["words"], words(note), note)
