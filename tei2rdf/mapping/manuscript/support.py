"""`objectDesc`, `supportDesc` and `support`: what kind of thing an object is, and what it is made of."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.text import attribute, one_line
from tei2rdf.mapping.manuscript import nesting
from tei2rdf.mapping.manuscript.nesting import Found
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, Element, name_of, tags
from tei2rdf.model.terms import Term, literal

TAGS = tags("material objectDesc objectType support supportDesc")

_NOT_THE_MATERIAL = tags("depth dim dimensions height measure note objectType watermark width")
# The history speaks of other things too: a chest, the wall in which a stone was found.
_PHYSICAL = (nesting.OF_THE_OBJECT - tags("acquisition history origin provenance")) | tags("collation")


def describe(builder: Builder, node: Node, found: Found) -> None:
    terms = builder.terms["support"]
    for element in found[TAGS]:
        match name_of(element):
            case "objectDesc":
                _put_value(node, terms["type"], attribute(element, "form"))
            case "supportDesc":
                _put_value(node, terms["material"], attribute(element, "material"))
            case "support":
                _put_prose(builder, node, element)
            case name if nesting.section_of(element).tag in _PHYSICAL:
                field, by_iri = ("material", "medium") if name == "material" else ("type", "type")
                if text := one_line(element):
                    builder.put_words(node, terms[field], text, element)
                else:
                    _put_value(node, terms[field], attribute(element, "key"))
                for term in pointer_iris(builder.tree, element, "ref"):
                    put(node, terms[by_iri], term)


def _put_value(node: Node, predicates: tuple[Term, ...], value: str) -> None:
    if value:
        put(node, predicates, literal(value))


def _put_prose(builder: Builder, node: Node, support: Element) -> None:
    """A support that marks no `material` is itself the material, in the catalogue's words."""
    if len(support) and support.find(f".//{TEI}material") is not None:
        return
    text = one_line(support, _NOT_THE_MATERIAL)
    if any(map(str.isalpha, text)):
        builder.put_words(node, builder.terms["support"]["material"], text, support)
