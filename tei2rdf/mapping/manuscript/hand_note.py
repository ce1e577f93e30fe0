"""`handNote`: a hand, with its scripts and scribes."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.text import attribute, words
from tei2rdf.mapping.manuscript import mentions
from tei2rdf.mapping.manuscript.nesting import Found
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import tags
from tei2rdf.model.terms import literal

TAGS = tags("handNote")


def describe(builder: Builder, owner: Node, found: Found) -> None:
    terms = builder.terms["handNote"]
    for element in found[TAGS]:
        text = words(element)
        if not (text or len(element) or any(element.values())):
            continue
        term = builder.name(element)
        put(owner, terms["link"], term)
        node = builder.node(term, element, terms["class"])
        builder.put_words(node, terms["words"], text, element)
        for script in attribute(element, "script").split():
            put(node, terms["script"], literal(script))
        for field in ("scribe", "scope"):
            if value := attribute(element, field):
                put(node, terms[field], literal(value))
        for scribe in pointer_iris(builder.tree, element, "scribeRef"):
            put(node, builder.terms["provenance"]["mentions"], scribe)
        mentions.put_mentions(builder, node, element)
