"""What is said of a node, as labelled facts in a reader's order."""

from __future__ import annotations

from tei2rdf.model.graph import Node, texts
from tei2rdf.model.terms import FALSE, TRUE, Term, value_of
from tei2rdf.publishing.pages import terms
from tei2rdf.publishing.pages.links import safe
from tei2rdf.publishing.pages.nodes import NAMED_KINDS, Reader, kind_of, languages, objects, text, when
from tei2rdf.publishing.pages.values import Values, distinct
from tei2rdf.publishing.pages.view import Fact, Value
from tei2rdf.publishing.pages.words import as_label

# The most telling link first, as one name may have several.
_CREDITS = {
    "schema:editor": "Editor",
    "schema:translator": "Translator",
    "dcterms:contributor": "Contributor",
    "schema:contributor": "Contributor",
    "schema:funder": "Funder",
    "schema:sponsor": "Sponsor",
}
_PHYSICAL = {
    "Form": ("dcterms:type",),
    "Material": terms.MATERIAL,
    "Script": ("t2r:script",),
    "Scribe": ("t2r:scribe",),
    "Decoration": ("t2r:decoration",),
    "Condition": ("t2r:condition",),
    "Terms named": ("t2r:namedMaterial", "t2r:namedTechnique", "t2r:namedStructure"),
    "Binding": ("t2r:bindingNote",),
}
_BIBLIOGRAPHIC = {
    "Work": ("schema:exampleOfWork",),
    "Part of": terms.PART_OF,
    "Edition": ("schema:version",),
    "Extent": ("dcterms:extent",),
    "Subject": terms.SUBJECT,
    "Note": ("t2r:note",),
}
_OBJECTS = ("object", "part")
_DOCUMENTS = ("document", "member")
_STATEMENTS = ("hand", "event")


class Facts:
    def __init__(self, reader: Reader, values: Values) -> None:
        self._reader = reader
        self._values = values

    def about(self, node: Node, kind: str, heading: Value | None) -> list[Fact]:
        """All but what the section shows elsewhere: its heading, authors, prose and the sections in it."""
        of = self._values.of
        facts = []
        if kind != "document":
            facts.append(Fact("Also called", of(node, terms.OTHER_NAME)))
        facts += self._credits(node)
        if kind in _OBJECTS:
            facts += self._origin(node)
        elif kind == "binding":
            facts.append(Fact("Binder", self._values.all(objects(node, terms.AUTHOR), role="binder")))
            said = node.get("t2r:contemporary", ())
            facts.append(_words("Contemporary", "yes" if TRUE in said else "no" if FALSE in said else ""))
        elif kind in _DOCUMENTS:
            facts += _words("Date", when(node, *terms.CREATED)), Fact("Place", of(node, terms.MADE_AT))
        elif kind not in _STATEMENTS:
            facts += self._imprint(node)
        if kind not in _STATEMENTS:
            facts.append(_words("Language", ", ".join(languages(node))))
        for table in (_PHYSICAL, _BIBLIOGRAPHIC):
            facts += (
                Fact(label, of(node, predicates))
                for label, predicates in table.items()
                if not node.keys().isdisjoint(predicates)
            )
            if table is _PHYSICAL:
                for label, predicate in (("Measurements", "t2r:dimensions"), ("Features", "t2r:feature")):
                    facts.append(
                        Fact(label, [self._values.with_kind(each) for each in node.get(predicate, ())])
                    )
        facts.append(Fact("Images", self._images(node)))
        if kind not in _DOCUMENTS:
            facts += Fact("Names", self._mentioned(node)), *self._finding_aids(node, heading)
        own = (predicate for predicate in node if predicate in self._reader.own_properties)
        facts += (Fact(as_label(value_of(predicate)), of(node, [predicate])) for predicate in own)
        return [fact for fact in facts if fact.values]

    def of_letter(self, node: Node) -> list[Fact]:
        of = self._values.of
        facts = [
            Fact("From", of(node, ["schema:sender"])),
            Fact("Sent from", of(node, [*terms.MADE_AT, "t2r:sentFrom"])),
            _words("Sent", when(node, *terms.SENT)),
            Fact("To", of(node, ["schema:recipient"])),
            Fact("Received at", of(node, ["t2r:receivedAt"])),
            Fact("Received", of(node, ["schema:dateReceived"])),
            Fact("Names", self._mentioned(node)),
        ]
        return [fact for fact in facts if fact.values]

    def of_publication(self, document: Node) -> list[Fact]:
        nodes, of = self._reader.nodes, self._values.of
        facts = []
        for event in map(nodes.__getitem__, self._reader.linked(document, ["schema:publication"])):
            agencies = self._reader.linked(event, ["schema:publishedBy"])
            facts += [
                Fact(as_label(text(event, "t2r:role") or "publisher"), self._values.all(agencies)),
                Fact(
                    "Address",
                    distinct(each for term in agencies for each in of(nodes[term], ["schema:address"])),
                ),
                Fact("Place", of(event, ["schema:location", "t2r:place"])),
            ]
        facts += (
            Fact("Published", of(document, terms.ISSUED)),
            Fact("Last changed", of(document, terms.MODIFIED)),
        )
        return [fact for fact in (*facts, *self._finding_aids(document, None)) if fact.values]

    def _credits(self, node: Node) -> list[Fact]:
        authors = objects(node, terms.AUTHOR)
        labels: dict[Term, str] = {}
        for predicate, label in _CREDITS.items():
            for term in node.get(predicate, ()):
                if term not in authors:
                    labels.setdefault(term, label)
        return [
            Fact(label, self._values.all((term for term in labels if labels[term] == label), role=label))
            for label in dict.fromkeys(labels.values())
        ]

    def _origin(self, node: Node) -> list[Fact]:
        of = self._values.of
        dates, bounds = of(node, ["t2r:dateOfOrigin"]), when(node, *terms.CREATED)
        if len(dates) == 1 and dates[0].text != bounds:
            dates[0].note = bounds
        places = of(node, terms.MADE_AT)
        # The names are links, and the words may qualify them, as in "perhaps near Ely".
        names = {each.text for each in places}
        words = [each for each in of(node, ["t2r:placeOfOrigin"]) if each.text not in names]
        holders = self._reader.linked(node, ["schema:holdingArchive"])
        seats = (self._reader.nodes[term] for term in holders)
        return [
            Fact("Held by", self._values.all(holders) or of(node, ["t2r:repository"])),
            Fact(
                "Kept in",
                [
                    each
                    for seat in (node, *seats)
                    for each in of(seat, ["t2r:keptAt", "schema:location", "t2r:place"])
                ],
            ),
            Fact("Date of origin", dates) if dates else _words("Date of origin", bounds),
            Fact("Place of origin", words + places),
        ]

    def _imprint(self, node: Node) -> list[Fact]:
        of = self._values.of
        return [
            Fact("Kind", [Value(as_label(kind)) for kind in texts(node, "t2r:kind")]),
            Fact("Publisher", of(node, terms.PUBLISHER)),
            Fact("Place", of(node, terms.MADE_AT)),
            _words("Date", when(node, *terms.ISSUED, *terms.CREATED)),
        ]

    def _images(self, node: Node) -> list[Value]:
        """Those that are more than a link have a section of their own."""
        found = objects(node, terms.IMAGES)
        return self._values.all(term for term in found if "t2r:of" not in self._reader.nodes.get(term, ()))

    def _mentioned(self, node: Node) -> list[Value]:
        nodes, shown = self._reader.nodes, objects(node, terms.AUTHOR)
        found = self._reader.linked(node, terms.MENTIONS)
        return self._values.all(
            term for term in found if kind_of(nodes[term]) in NAMED_KINDS and term not in shown
        )

    def _finding_aids(self, node: Node, heading: Value | None) -> list[Fact]:
        addresses = [value_of(term) for term in objects(node, terms.URL)]
        linked = [each.address for each in heading.authorities] if heading else []
        shown = (*addresses, text(node, "t2r:shelfmark"), heading and heading.text)
        identifiers = [each for each in self._values.of(node, terms.IDENTIFIER) if each.text not in shown]
        return [
            Fact("Identifier", identifiers),
            Fact("On the web", [Value(each, address=safe(each)) for each in addresses if each not in linked]),
        ]


def _words(label: str, words: str) -> Fact:
    return Fact(label, [Value(words)] if words else [])
