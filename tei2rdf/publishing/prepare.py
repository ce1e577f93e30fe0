"""What a worker makes of one file's graph."""

from __future__ import annotations

import pickle
from typing import NamedTuple

from tei2rdf.ask.licences import Row, rows_of
from tei2rdf.export import FORMATS
from tei2rdf.mapping.core.builder import Builder
from tei2rdf.publishing.dump import dump_parts
from tei2rdf.publishing.pages.characters import characters_in
from tei2rdf.publishing.pages.document import page_of
from tei2rdf.publishing.pages.listing import listing_of, mentions_of
from tei2rdf.publishing.pages.nodes import Reader
from tei2rdf.publishing.pages.rights import Period, period_of
from tei2rdf.publishing.pages.terms import Vocabulary
from tei2rdf.publishing.pages.view import Listing, Mention


class Prepared(NamedTuple):
    iri: str
    file: str
    turtle: bytes
    jsonld: bytes
    dump: tuple[bytes, list[str]]
    page: bytes
    """A pickled `Page`. It is rendered later, when it is known which of its links lead somewhere."""
    rows: list[Row]
    listings: list[Listing]
    """One for each row."""
    mentions: list[Mention]
    period: Period
    """The days on which all of the rows are true."""


def prepare(base: str, day: str, vocabulary: Vocabulary, builder: Builder) -> Prepared:
    graph = builder.graph
    rows = rows_of(day, graph)
    reader = Reader(graph, base, vocabulary, characters_in(builder))
    listings = [listing_of(reader, row) for row in rows]
    period = Period()
    for row in rows:
        period = period.shared_with(period_of(graph, row, day))
    return Prepared(
        graph.iri,
        graph.file,
        FORMATS["turtle"].whole(graph),
        FORMATS["json-ld"].whole(graph),
        dump_parts(graph),
        pickle.dumps(page_of(reader, rows, listings, day)),
        rows,
        listings,
        mentions_of(reader, rows),
        period,
    )
