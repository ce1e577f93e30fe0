"""The page of one file."""

from __future__ import annotations

from tei2rdf.ask.licences import Row
from tei2rdf.model.terms import iri
from tei2rdf.profiles.schema_org import page_jsonld
from tei2rdf.publishing.pages import terms
from tei2rdf.publishing.pages.anchors import Anchors
from tei2rdf.publishing.pages.nodes import Reader
from tei2rdf.publishing.pages.rights import term_of
from tei2rdf.publishing.pages.sections import Sections
from tei2rdf.publishing.pages.values import Values
from tei2rdf.publishing.pages.view import Group, Listing, Page, Section, Value


def page_of(reader: Reader, rows: list[Row], listings: list[Listing], day: str) -> Page:
    graph = reader.graph
    anchors = Anchors(reader)
    sections = Sections(reader, anchors, {term_of(row): row for row in rows}, day)
    if (itself := iri(graph.iri)) in reader.nodes:
        document, listing = sections.of(itself), listings[0]
        title, summary = Value(listing.title, listing.language), listing.setting
        subtitles = Values(reader, anchors).of(reader.nodes[itself], terms.OTHER_NAME)
    else:
        # A harvest holds several records, and none of them is the file.
        records = [sections.of(term) for term in map(term_of, rows) if "t2r:of" not in reader.nodes[term]]
        document = Section("document", groups=[Group("member", "", records)])
        title, summary, subtitles = Value(graph.file), "", []
    anchors.place_the_rest(document.anchors)
    return Page(graph.iri, title, subtitles, summary, document, page_jsonld(graph, day).decode())
