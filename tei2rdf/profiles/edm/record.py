"""What a Europeana record describes, and what it must have."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from tei2rdf.mapping.header.idno import OTHER_URL
from tei2rdf.model.findings import Finding
from tei2rdf.model.graph import Graph, texts
from tei2rdf.model.options import Options
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.terms import literal, value_of
from tei2rdf.profiles.edm import rights
from tei2rdf.profiles.edm.values import Values, of_edition, of_object
from tei2rdf.profiles.edm.writing import Aggregation, as_xml

if TYPE_CHECKING:
    from tei2rdf.mapping.core.builder import Builder, Subject

RULE = "no-edm-record"

_CLASSIFYING = ("dc:subject", "dc:type", "dcterms:spatial")
_NOT_THE_TEXT = tags("back figure front listBibl note teiHeader")
_EDITED = ("edition", "transcription", "letter")
_ABOUT_THE_OBJECT = ("apparatus", "bibliography", "commentary", "description", "history")
# Catalogue records must have a body, and many hold a sentence there that says so.
_LONGEST_PLACEHOLDER = 300


class Record(NamedTuple):
    """One document's record, or the finding that says why it has none."""

    part: str
    """Which document of its file it is. It is empty for the file's own."""
    xml: bytes = b""
    refusal: Finding | None = None


def records(options: Options, mapped: Builder) -> list[Record]:
    below: dict[Subject | None, list[Subject]] = {}
    for subject in mapped.subjects.values():
        below.setdefault(subject.parent, []).append(subject)
    documents = [subject for subject in mapped.subjects.values() if subject.is_document]
    return [_record(options, mapped, each, number, below) for number, each in enumerate(documents, 1)]


def _record(
    options: Options,
    mapped: Builder,
    document: Subject,
    number: int,
    below: dict[Subject | None, list[Subject]],
) -> Record:
    graph, day = mapped.graph, options.on.isoformat()
    part = value_of(document.term).partition("#")[2]
    objects = [each for each in below.get(document, ()) if each.relation == "object"]
    if objects and not _is_edition(document.element):
        described, values = objects[0], of_object(graph, objects[0].node, objects[0].title)
        surrogates = [each.term for each in below.get(described, ()) if each.relation == "surrogate"]
        # A citation of a microfilm or a printed facsimile says nothing of the images on the web.
        stating = [term for term in surrogates if "t2r:sourceVerdict" in graph.nodes[term]]
        found = rights.of_images(graph, stating, day)
        kind = "TEXT" if values["dc:language"] else "IMAGE"
        several = f"one object, as it describes {len(objects)}; give each a TEI element of its own"
        lacks = [several] if len(objects) > 1 else []
    else:
        described, values = document, of_edition(graph, document.node)
        found, kind, lacks = rights.of_edition(graph, document.term, day), "TEXT", []
    shown_at = _address(graph, document, part)
    lacks += filter(None, [found.lack, *_lacks(values, kind, shown_at)])
    if lacks:
        message = f"no Europeana record{part and ' for #' + part}: it lacks {'. It also lacks '.join(lacks)}"
        return Record(
            part, refusal=Finding("violation", RULE, *mapped.tree.locate(document.element), None, message)
        )
    values["dc:rights"] = [literal(text) for text in texts(described.node, "t2r:requestedCredit")]
    collection = options.collection
    aggregation = Aggregation(
        f"{graph.iri}#{number}-aggregation",
        collection.publisher,
        shown_at,
        collection.provider or collection.publisher,
        found.value,
    )
    return Record(part, as_xml(graph, described.term, values, kind, aggregation))


def _lacks(values: Values, kind: str, shown_at: str) -> list[str]:
    needs = {
        "a title; give one in titleStmt/title, or for an object in msName or head": values["dc:title"]
        or values["dc:description"],
        "the language of its text; give xml:lang on text, or profileDesc/langUsage/language/@ident": kind
        != "TEXT"
        or values["dc:language"],
        "a type, subject or place; give objectDesc/@form, objectType or origPlace": any(
            values[name] for name in _CLASSIFYING
        ),
        'a web address; give <idno type="URL"> in publicationStmt, or a base that starts with https://': shown_at,
    }
    return [need for need, is_met in needs.items() if not is_met]


def _address(graph: Graph, document: Subject, part: str) -> str:
    """The document's own address, else the page that `publish` writes for it."""
    own = [url for rank, url in sorted(document.urls, key=lambda ranked: ranked[0]) if rank < OTHER_URL]
    page = f"{graph.iri}.html{part and '#' + part}"
    return next((url for url in (*own, page) if url.startswith(("http://", "https://"))), "")


def _is_edition(document: Element) -> bool:
    """Whether a document that describes an object also gives its text. If in doubt, it does not."""
    texts_of = [each for each in document if each.tag in (TEI + "text", TEI + "sourceDoc", TEI + "TEI")]
    divisions = (each for text in texts_of for each in text.iter(TEI + "div") if each.get("type") in _EDITED)
    is_letter = document.find(f"{TEI}teiHeader/{TEI}profileDesc/{TEI}correspDesc") is not None
    length = sum(map(_length, texts_of))
    return length > (0 if is_letter else _LONGEST_PLACEHOLDER) or any(map(_length, divisions))


def _length(element: Element) -> int:
    """The number of letters in it, less those of what is said about the text."""
    if element.tag in _NOT_THE_TEXT or element.get("type") in _ABOUT_THE_OBJECT:
        return 0
    own = "".join(text or "" for text in (element.text, *(child.tail for child in element)))
    return len("".join(own.split())) + sum(map(_length, element))
