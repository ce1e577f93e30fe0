"""Terms and nodes as the values of facts."""

from __future__ import annotations

from collections.abc import Iterable

from tei2rdf.model.graph import Node, texts
from tei2rdf.model.terms import Term, annotations_of, is_literal, value_of
from tei2rdf.publishing.pages import terms
from tei2rdf.publishing.pages.anchors import Anchors
from tei2rdf.publishing.pages.links import authority, safe
from tei2rdf.publishing.pages.nodes import NAMED_KINDS, Reader, kind_of, life_dates, objects, text
from tei2rdf.publishing.pages.view import Link, Value
from tei2rdf.publishing.pages.words import as_label, day_in_words

_DATES = ("xsd:date", "xsd:dateTime", "xsd:gYear", "xsd:gYearMonth")
_SIDES = ("Height", "Width", "Depth", "Length", "Diameter")


def plain(term: Term) -> Value:
    """A literal, or an IRI of which nothing is known."""
    written = value_of(term)
    if not is_literal(term):
        return Value(written, address=safe(written))
    language, datatype = annotations_of(term)
    return Value(day_in_words(written) if datatype in _DATES else written, language)


def first_words(node: Node, *predicates: Term) -> Value | None:
    found = (term for predicate in predicates for term in node.get(predicate, ()) if is_literal(term))
    return next(map(plain, found), None)


def authorities_of(node: Node) -> tuple[Link, ...]:
    """Under `--vocab dc` they share a property with a work's web address."""
    predicates = terms.SAME_AS if kind_of(node) in NAMED_KINDS or "t2r:entity" in node else terms.SAME_AS[:1]
    return tuple(authority(value_of(term)) for term in objects(node, predicates))


def roles_of(node: Node) -> list[str]:
    return texts(node, "t2r:role")


def distinct(values: Iterable[Value]) -> list[Value]:
    """Values that read the same are shown once, where the IRIs of them all land."""
    kept: dict[tuple[object, ...], Value] = {}
    for value in values:
        first = kept.setdefault(
            (value.text, value.note, value.address, value.entity, value.authorities), value
        )
        if first is not value:
            first.anchors += value.anchors
    return list(kept.values())


class Values:
    def __init__(self, reader: Reader, anchors: Anchors) -> None:
        self._reader = reader
        self._anchors = anchors

    def of(self, node: Node, predicates: Iterable[Term]) -> list[Value]:
        return self.all(objects(node, predicates))

    def all(self, found: Iterable[Term], *, role: str = "") -> list[Value]:
        nodes = self._reader.nodes
        return distinct([self.named(term, role) if term in nodes else plain(term) for term in found])

    def named(self, term: Term, role: str = "") -> Value:
        """A node by its name. `role` is one that need not be said again."""
        node = self._reader.nodes[term]
        links = authorities_of(node)
        address = "" if links else safe(text(node, *terms.URL))
        value = first_words(node, *terms.NAME, "rdf:value", *terms.DESCRIPTION, "t2r:key") or Value(
            measures(node) or address or "(unnamed)"
        )
        roles = [each for each in roles_of(node) if each.casefold() != role.casefold()]
        notes = [life_dates(node), *roles, *self._reader.names(node, ["schema:affiliation"])]
        if "t2r:certainty" in node:
            notes.append(f"certainty: {text(node, 't2r:certainty')}")
        value.note = ", ".join(filter(None, notes))
        value.address, value.authorities, value.entity = address, links, self._reader.entity(term)
        value.anchors = self._anchors.place(term)
        return value

    def with_kind(self, term: Term) -> Value:
        """Measurements, or a feature of a binding."""
        node = self._reader.nodes[term]
        value = Value(measures(node)) if measures(node) else first_words(node, "rdf:value") or Value("")
        kind = text(node, "t2r:kind", "t2r:section")
        value.note = "" if kind == "extent" else as_label(kind).lower()
        value.anchors = self._anchors.place(term)
        return value


def measures(node: Node) -> str:
    """Two or three sides as "210 × 140 mm", and any others by name."""
    sides = {}
    for side in _SIDES:
        ends = [text(node, f"t2r:{end}{side}") for end in ("min", "max")]
        ranged = "–".join(ends) if all(ends) else f"≥ {ends[0]}" if ends[0] else ends[1] and f"≤ {ends[1]}"
        if found := ranged or text(node, f"t2r:{side.lower()}"):
            sides[side] = found
    if tuple(sides) in (_SIDES[:2], _SIDES[:3]):
        return " × ".join(sides.values()) + " mm"
    return ", ".join(f"{side.lower()} {size} mm" for side, size in sides.items())
