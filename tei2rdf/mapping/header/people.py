"""People, organisations and places."""

from __future__ import annotations

from typing import NamedTuple

from tei2rdf.mapping.core.builder import Builder, put
from tei2rdf.mapping.core.pointers import pointer_iris
from tei2rdf.mapping.core.text import attribute, by_markup, has_loose_text, one_line
from tei2rdf.model.tei import TEI, XML_LANG, Element, tag_of, tags
from tei2rdf.model.terms import Term, literal

PLACES = tags("geogName location place placeName pubPlace settlement")
PERSONS = tags("persName person")
ORGANISATIONS = tags("affiliation institution org orgName repository")
AGENCIES = tags("authority distributor publisher")

_NOT_THE_NAME = tags("address affiliation email idno note ptr")
_NAMES = tags("geogName name orgName persName placeName settlement")
_RECORDS = tags("location org person place")
_PARTS_OF_NAME = tags("addName forename genName nameLink roleName surname")
_KINDS = {
    **dict.fromkeys([*PERSONS, *_PARTS_OF_NAME], "person-class"),
    **dict.fromkeys(ORGANISATIONS, "organisation-class"),
}
_TYPED_NAMES = {
    "person": "person-class",
    **dict.fromkeys(["org", "organisation", "organization"], "organisation-class"),
}


class _Reading(NamedTuple):
    """What an agent's own markup says."""

    name: str
    kind: str
    key: str
    emails: list[Term]
    sole: int | None
    """The position of the one child that is the whole name."""
    has_ref: bool
    variants: list[int]
    """The positions of children that give the same name in another language or form."""


def describe(builder: Builder, element: Element, *, even_if_empty: bool = False) -> tuple[Term, str] | None:
    """Make the node of an agent or place, and return its IRI and name. An empty element gives None."""
    terms = builder.terms["agent"]
    name, kind, key, emails, sole, has_ref, variants = _read(element)
    carriers = [element] if sole is None else [element, element[sole]]
    same = [term for each in carriers for term in pointer_iris(builder.tree, each, "ref")] if has_ref else []
    if not (name or same or key or emails or even_if_empty):
        return None
    if element.tag in PLACES:
        classes = builder.terms["place"]["class"]
    else:
        classes = terms["class"] + terms.get(kind, ())
        if template := builder.scheme.templates.get("agent"):
            known = {"name": name, "key": key}
            if term := template.fill(element, builder.graph, known):
                builder.rename(element, term)
    term = builder.name(element)
    node = builder.node(term, element, classes)
    builder.put_words(node, terms["name"], name, carriers[-1])
    for variant in (element[position] for position in variants):
        builder.put_words(node, terms["other-name"], one_line(variant, _NOT_THE_NAME), variant)
    for email in emails:
        put(node, builder.terms["place" if element.tag in PLACES else "agent"]["email"], email)
    for other in same:
        put(node, terms["same-as"], other)
    if key:
        put(node, terms["key"], literal(key))
    return term, name


def is_organisation(element: Element) -> bool:
    return _read(element).kind == "organisation-class"


def emails_in(element: Element) -> list[Term]:
    return [literal(text) for email in element.iter(TEI + "email") if (text := one_line(email))]


@by_markup
def _read(element: Element) -> _Reading:
    parts = _name_parts(element)
    variants = {part for part in parts[1:] if _is_variant(part, parts[0])}
    parts = [part for part in parts if part not in variants]
    carrier = parts[0] if len(parts) == 1 else element
    return _Reading(
        _name(element, parts),
        _kind(element, parts),
        attribute(element, "key") or attribute(carrier, "key"),
        emails_in(element),
        None if carrier is element else element.index(carrier),
        bool(element.get("ref") or carrier.get("ref")),
        [position for position, child in enumerate(element) if child in variants],
    )


def _name_parts(element: Element) -> list[Element]:
    """The children that make up the name, if it has no words outside them."""
    if element.tag in _RECORDS:
        return [child for child in element if child.tag in _NAMES][:1]
    if not len(element) or has_loose_text(element):
        return []
    parts = [child for child in element if child.tag not in _NOT_THE_NAME]
    # A link after a name leads to a home page, and is no more of the name.
    return [part for part in parts if part.tag != TEI + "ref"] if parts and parts[0].tag in _NAMES else parts


def _is_variant(part: Element, first: Element) -> bool:
    """Organisations' names of different types are a department and its university, and so no variants."""
    if part.tag != first.tag or part.tag not in _NAMES:
        return False
    is_other_form = part.tag in PERSONS and part.get("type") != first.get("type")
    return is_other_form or part.get(XML_LANG) != first.get(XML_LANG)


def _name(element: Element, parts: list[Element]) -> str:
    if element.tag in _RECORDS or (parts and all(part.tag in _NAMES for part in parts)):
        return ", ".join(filter(None, (one_line(part, _NOT_THE_NAME) for part in parts)))
    name = one_line(element, _NOT_THE_NAME)
    # Leaving out an address or an e-mail may leave the punctuation that led to it.
    return name.replace("( )", "").strip(" ,;:") if len(element) else name


def _kind(element: Element, parts: list[Element]) -> str:
    """The field of the term table that holds the agent's class, or the empty string."""
    if element.tag in _KINDS:
        return _KINDS[element.tag]
    kinds = {
        _TYPED_NAMES.get(p.get("type", "")) if p.tag == TEI + "name" else _KINDS.get(tag_of(p)) for p in parts
    }
    if kinds == {"person-class"}:
        # Several persons in one element are not one Person, nor an organisation.
        return "person-class" if len(parts) == 1 or all(p.tag in _PARTS_OF_NAME for p in parts) else ""
    return "organisation-class" if kinds == {"organisation-class"} or element.tag == TEI + "publisher" else ""
