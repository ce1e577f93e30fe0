"""The order of the work: each file's RDF as it arrives, and the pages once every address is known."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from markupsafe import Markup

from tei2rdf.ask.licences.as_html import as_html
from tei2rdf.ask.licences.rows import DISCLAIMER
from tei2rdf.export import FORMATS
from tei2rdf.model.options import Options
from tei2rdf.publishing import dataset, entities
from tei2rdf.publishing.addresses import OWN_FOLDER, href, way_up
from tei2rdf.publishing.dump import DUMP, Dump
from tei2rdf.publishing.entities import KINDS, ListedEntity
from tei2rdf.publishing.folder import Draft
from tei2rdf.publishing.index import (
    SEARCH_DATA,
    ListedDocument,
    alphabetical,
    list_path,
    listed_document,
    paged,
    search_data,
)
from tei2rdf.publishing.locations import Locations
from tei2rdf.publishing.pages.links import safe
from tei2rdf.publishing.pages.rights import Period
from tei2rdf.publishing.pages.view import CHARACTER, Link, Listing
from tei2rdf.publishing.prepare import Prepared
from tei2rdf.publishing.rendering import Templates
from tei2rdf.publishing.sitemap import sitemaps
from tei2rdf.publishing.spool import Spool, spooling
from tei2rdf.rights.catalogue import Licence

_DOCUMENTS_ON_A_PAGE = 100
_NAMES_ON_A_PAGE = 500


class Site:
    def __init__(
        self, draft: Draft, spool: Spool, dump: Dump, options: Options, templates: Templates
    ) -> None:
        self.period = Period()
        """The days on which every answer in the site is true."""
        self.locations = Locations(options.base)
        self.names: dict[str, list[ListedEntity]] = {}
        """The entities that have a page, by kind."""
        self._draft = draft
        self._spool = spool
        self._dump = dump
        self._options = options
        self._templates = templates
        self._documents: list[ListedDocument] = []
        self._other_names: dict[int, list[str]] = {}
        """By a document's number, the names that its people have on their own pages."""
        self._pages: list[str] = []

    def add(self, file: Prepared) -> None:
        """Take in a file that has been given its place."""
        key = self.locations.files[file.iri]
        self._draft.write(key + ".ttl", file.turtle)
        self._draft.write(key + ".jsonld", file.jsonld)
        self._dump.add(*file.dump)
        self._spool.add(key, file.page, file.mentions, len(self._documents))
        for listing, row in zip(file.listings, file.rows, strict=True):
            self._spool.add_document(len(self._documents), listing, row)
            self._documents.append(listed_document(key, listing))
        self.period = self.period.shared_with(file.period)

    def finish(self, licence: Licence | None) -> None:
        """Write all the pages. `licence` is that of the metadata."""
        # The report needs all rows at once. What follows it can use that memory again.
        self._write_report()
        self._place_entities()
        self._templates.share(
            collection=self._options.collection,
            base=self._options.base,
            metadata_licence=licence and Link(licence.title or licence.id or "", safe(licence.iri)),
            name_lists=[Link(KINDS[kind][1], list_path(kind)) for kind in KINDS if kind in self.names],
            disclaimer=DISCLAIMER,
            href=href,
            entity_page=self.locations.entity_page,
            local_page=self.locations.local_page,
        )
        for key, page in self._spool.pages():
            self._write_page(key + ".html", "document.html", key=key, page=page, jsonld=Markup(page.jsonld))
        self._write_entities()
        self._write_index(licence)
        for name in ("site.css", "search.js"):
            self._draft.write(f"{OWN_FOLDER}/{name}", self._templates.render(name))
        for path, content in sitemaps(self._options.base, sorted(self._pages)):
            self._draft.write(path, content)

    def _place_entities(self) -> None:
        for iri, found in self._spool.entities():
            if not (key := self.locations.place_entity(iri, [mention for _, mention in found])):
                continue
            entity = entities.entity_of(iri, found, self._documents)
            listed = ListedEntity(key, entity.name, entity.language, len(entity.appearances))
            self.names.setdefault(entity.kind, []).append(listed)
            if entity.kind in ("person", "name"):
                for number in {number for number, mention in found if mention.role != CHARACTER}:
                    self._other_names.setdefault(number, []).append(entity.name)

    def _write_entities(self) -> None:
        for iri, found in self._spool.entities():
            if key := self.locations.entities.get(iri):
                entity = entities.entity_of(iri, found, self._documents)
                self._write_page(
                    key + ".html", "entity.html", key=key, entity=entity, kind=KINDS[entity.kind][0]
                )
                graph = entities.graph_of(entity, found)
                self._draft.write(key + ".ttl", FORMATS["turtle"].whole(graph))
                self._draft.write(key + ".jsonld", FORMATS["json-ld"].whole(graph))
        for kind, names in self.names.items():
            names.sort(key=lambda each: alphabetical(each.name))
            for part in paged(names, _NAMES_ON_A_PAGE, kind):
                starts = [each.name for each in names[::_NAMES_ON_A_PAGE]]
                self._write_page(part.path, "names.html", part=part, title=KINDS[kind][1], starts=starts)

    def _write_index(self, licence: Licence | None) -> None:
        options = self._options
        order = sorted(range(len(self._documents)), key=lambda n: alphabetical(self._documents[n].title))
        example, triples, size = next(iter(self.locations.files)), self._dump.triples, self._dump.close()
        described = dataset.Dataset(
            options.base, options.collection, licence, options.vocab, example, len(order), triples, size
        )
        self._draft.write(dataset.DATASET, dataset.as_turtle(described))
        with self._draft.open(SEARCH_DATA) as file:
            file.writelines(map(str.encode, search_data(map(self._searchable, order))))
        values = {
            "dataset": described,
            "jsonld": Markup(dataset.as_page_data(described)),
            "period": self.period.words,
        }
        documents = [self._documents[number] for number in order]
        for part in paged(documents, _DOCUMENTS_ON_A_PAGE, "documents", "index.html"):
            self._write_page(part.path, "index.html", part=part, **values)

    def _searchable(self, number: int) -> tuple[str, Listing]:
        listing = self._spool.listing(number)
        people = dict.fromkeys([*listing.people, *self._other_names.get(number, ())])
        return self._documents[number].href, listing._replace(people=tuple(people))

    def _write_report(self) -> None:
        # The day of the run is left out, so that the bytes change only when an answer does.
        scope = self.period.words and f", {self.period.words}"
        rows = self._spool.rows()
        pages = {row.terms.document or "": each.href for row, each in zip(rows, self._documents, strict=True)}
        report = as_html(rows, scope, home=("index.html", self._options.collection.title), pages=pages)
        self._draft.write("licences.html", "".join(report).encode())
        self._pages.append("licences.html")

    def _write_page(self, path: str, template: str, **values: Any) -> None:
        self._draft.write(path, self._templates.render(template, path=path, top=way_up(path), **values))
        self._pages.append(path)


@contextmanager
def building(draft: Draft, options: Options, templates: Templates) -> Iterator[Site]:
    with spooling(draft.scratch) as spool, draft.open(DUMP) as file, closing(Dump(file)) as dump:
        yield Site(draft, spool, dump, options, templates)
