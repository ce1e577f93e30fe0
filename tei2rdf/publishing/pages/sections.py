"""A document and all that it describes, as nested sections."""

from __future__ import annotations

from collections.abc import Mapping

from tei2rdf.ask.licences import Row
from tei2rdf.model.graph import Node, texts
from tei2rdf.model.terms import Term, iri
from tei2rdf.publishing.pages import terms
from tei2rdf.publishing.pages.anchors import Anchors
from tei2rdf.publishing.pages.facts import Facts
from tei2rdf.publishing.pages.nodes import NAMED_KINDS, Reader, kind_of, objects, text, when
from tei2rdf.publishing.pages.rights import own_terms, rights_of
from tei2rdf.publishing.pages.values import Values, authorities_of, distinct, first_words, plain
from tei2rdf.publishing.pages.view import Fact, Group, Section, Value
from tei2rdf.publishing.pages.words import as_label

# In the order of the page. A group without a title is one whose sections have headings.
_BEFORE_HISTORY = {"object": "", "item": "Contents", "binding": "Binding"}
_AFTER_HISTORY = {
    "part": "",
    "source": "Source",
    "surrogate": "Images and copies",
    "annotation": "Annotations",
    "section": "Sections with terms of their own",
    "citation": "Cited",
    "member": "",
}
_RIGHTS = ("t2r:statement", "t2r:grant", "t2r:verdict", "t2r:sourceVerdict", "t2r:stricter")
_NAME_LABELS = {"person": "People", "agent": "Names", "organisation": "Organisations", "place": "Places"}


class Sections:
    def __init__(self, reader: Reader, anchors: Anchors, rows: Mapping[Term, Row], day: str) -> None:
        self._reader = reader
        self._anchors = anchors
        self._rows = rows
        self._day = day
        self._values = Values(reader, anchors)
        self._facts = Facts(reader, self._values)
        self._related = {
            iri(each.terms.document or ""): each.terms for row in rows.values() for each in row.related
        }

    def of(self, term: Term) -> Section:
        """The section of a document, source, object, part, item or binding."""
        node = self._reader.nodes[term]
        kind = kind_of(node)
        section = Section(kind, anchors=self._anchors.place(term))
        self._head(section, term, node)
        if kind != "binding":
            section.authors = self._values.all(objects(node, terms.AUTHOR), role="author")
        prose = [plain(each) for each in objects(node, (*terms.ABSTRACT, *terms.DESCRIPTION))]
        section.prose = [
            each for each in distinct(prose) if not section.heading or each.text != section.heading.text
        ]
        section.facts = self._facts.about(node, kind, section.heading)
        self._add_rights(section, term, node)
        below: dict[str, list[Term]] = {}
        for each in self._reader.below(term):
            below.setdefault(kind_of(self._reader.nodes[each]), []).append(each)
        groups = [
            self._letters(node),
            *(self._group(kind, title, below) for kind, title in _BEFORE_HISTORY.items()),
            Group("hand", "Hands", [self._statement("hand", each) for each in node.get("t2r:hand", ())]),
            Group(
                "event",
                "Provenance",
                [self._statement("event", each) for each in node.get("dcterms:provenance", ())],
            ),
            *(self._group(kind, title, below) for kind, title in _AFTER_HISTORY.items()),
        ]
        if term in self._rows:
            groups += self._names(node), self._publication(node)
        section.groups = [group for group in groups if group.sections]
        return section

    def _head(self, section: Section, term: Term, node: Node) -> None:
        title = first_words(node, *terms.NAME)
        if section.kind in ("object", "part"):
            mark = text(node, "t2r:shelfmark", *terms.IDENTIFIER)
            section.label = mark if title and mark != title.text else ""
            title = title or Value(mark or section.kind.capitalize())
        elif section.kind == "item":
            section.label = ", ".join(texts(node, "t2r:locus"))
        elif section.kind == "binding":
            section.label = when(node, *terms.CREATED)
        elif section.kind == "member":
            title = title or Value(self._reader.fragment(term))
        if title:
            title.entity = self._reader.entity(term)
            title.authorities = authorities_of(node)
        section.heading = title

    def _add_rights(self, section: Section, term: Term, node: Node) -> None:
        stated = self._reader.linked(node, _RIGHTS)
        if term in self._rows:
            section.rights = rights_of(self._reader.graph, self._rows[term], self._day)
            self._anchors.place(*stated, among=section.rights.anchors)
        elif term in self._related and (facts := own_terms(self._reader.graph, self._related[term])):
            section.facts += facts
            self._anchors.place(*stated, among=facts[0].values[0].anchors)

    def _group(self, kind: str, title: str, below: dict[str, list[Term]]) -> Group:
        found = below.get(kind, [])
        if kind == "source" and len(found) > 1:
            title += "s"
        sections = [self.of(each) for each in found]
        return Group(kind, title, sections)

    def _statement(self, kind: str, term: Term) -> Section:
        """A hand, or an event of provenance."""
        node = self._reader.nodes[term]
        labels = [as_label(text(node, "t2r:kind")), when(node) or ", ".join(texts(node, "dcterms:date"))]
        return Section(
            kind,
            label=", ".join(filter(None, labels)),
            anchors=self._anchors.place(term),
            prose=self._values.of(node, ["rdf:value"]),
            facts=self._facts.about(node, kind, None),
        )

    def _letters(self, document: Node) -> Group:
        sections = [
            Section(
                "letter",
                anchors=self._anchors.place(term),
                facts=self._facts.of_letter(self._reader.nodes[term]),
            )
            for term in self._reader.letters(document)
        ]
        return Group("letter", "Letter", sections)

    def _names(self, document: Node) -> Group:
        """The entries of its lists of people and places, and any name that has no other owner."""
        by_kind: dict[str, list[Term]] = {kind: [] for kind in NAMED_KINDS}
        for term in self._reader.linked(document, terms.MENTIONS):
            if term not in self._anchors and (kind := kind_of(self._reader.nodes[term])) in by_kind:
                by_kind[kind].append(term)
        facts = [
            Fact(_NAME_LABELS[kind], self._values.all(found)) for kind, found in by_kind.items() if found
        ]
        return Group("names", "People and places", [Section("names", facts=facts)] if facts else [])

    def _publication(self, document: Node) -> Group:
        shown = self._reader.linked(document, ("t2r:publicationStmt", "schema:publication", "t2r:idno"))
        if not (facts := self._facts.of_publication(document)):
            return Group("publication", "", [])
        section = Section("publication", facts=facts, anchors=self._anchors.place(*shown))
        return Group("publication", "Publication", [section])
