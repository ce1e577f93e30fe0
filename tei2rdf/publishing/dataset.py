"""The collection as a dataset: in DCAT-AP for data portals, VoID for linked data, and schema.org for search."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

from tei2rdf.export.controls import encoded
from tei2rdf.export.turtle import PROLOGUE, turtle
from tei2rdf.model.collection import Collection
from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import PREFIXES, TYPE, Term, iri, literal, typed
from tei2rdf.model.wording import counted
from tei2rdf.publishing.dump import DUMP
from tei2rdf.rights.catalogue import Licence

DATASET = "dataset.ttl"
VOID = "http://rdfs.org/ns/void#"
_MORE_PREFIXES = {
    "dcat": "http://www.w3.org/ns/dcat#",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "void": VOID,
}
_VOCABULARIES = {"dc": "dcterms", "schema": "schema"}
_N_TRIPLES = "<https://www.iana.org/assignments/media-types/application/n-triples>"
_GZIP = "<https://www.iana.org/assignments/media-types/application/gzip>"
_FILE_TYPE = "<http://publications.europa.eu/resource/authority/file-type/RDF_N_TRIPLES>"
# The lengths of a description that dataset search accepts.
_SHORTEST, _LONGEST = 50, 5000


class Dataset(NamedTuple):
    base: str
    collection: Collection
    licence: Licence | None
    """That of the metadata."""
    vocab: tuple[str, ...]
    example: str
    """The IRI of one document."""
    documents: int
    triples: int
    dump_size: int

    @property
    def search_description(self) -> str:
        """The keeper's description, brought within the lengths that dataset search accepts."""
        text = self.collection.description
        if len(text) < _SHORTEST:
            count = counted(self.documents, "TEI document")
            return f"{text.removesuffix('.')}. This dataset describes {count} as linked data."
        return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def as_turtle(dataset: Dataset) -> bytes:
    base, collection = dataset.base, dataset.collection
    catalogue, itself, publisher, dump = (
        iri(f"{base}#{name}") for name in ("catalogue", "dataset", "publisher", "dump")
    )
    home, download = iri(base), iri(base + DUMP)
    licence = [iri(dataset.licence.iri)] if dataset.licence else []
    common: dict[Term, Term | list[Term]] = {
        "dcterms:title": literal(collection.title),
        "dcterms:description": literal(collection.description),
        "dcterms:publisher": publisher,
        "dcterms:license": licence,
    }
    prefixes = [*(_VOCABULARIES[name] for name in dataset.vocab), "t2r"]
    said: dict[Term, dict[Term, Term | list[Term]]] = {
        catalogue: {TYPE: "dcat:Catalog", **common, "foaf:homepage": home, "dcat:dataset": itself},
        itself: {
            TYPE: ["dcat:Dataset", "void:Dataset", "schema:Dataset"],
            **common,
            "dcat:landingPage": home,
            "dcat:distribution": dump,
            "void:uriSpace": literal(base),
            "void:dataDump": download,
            "void:exampleResource": iri(dataset.example),
            "void:vocabulary": [f"<{PREFIXES[prefix].removesuffix('#')}>" for prefix in prefixes],
            "void:triples": typed(str(dataset.triples), "xsd:integer"),
            "schema:name": literal(collection.title),
            "schema:description": literal(dataset.search_description),
            "schema:url": home,
            "schema:publisher": publisher,
            "schema:license": licence,
            "schema:distribution": dump,
        },
        dump: {
            TYPE: ["dcat:Distribution", "schema:DataDownload"],
            "dcterms:title": literal("All triples, as compressed N-Triples", "en"),
            "dcat:accessURL": download,
            "dcat:downloadURL": download,
            "dcat:mediaType": _N_TRIPLES,
            "dcat:compressFormat": _GZIP,
            "dcterms:format": _FILE_TYPE,
            "dcat:byteSize": typed(str(dataset.dump_size), "xsd:nonNegativeInteger"),
            "dcterms:license": licence,
            "schema:contentUrl": download,
            "schema:encodingFormat": literal("application/gzip"),
        },
        publisher: {
            TYPE: ["foaf:Agent", "schema:Organization"],
            "foaf:name": literal(collection.publisher),
            "schema:name": literal(collection.publisher),
        },
        # DCAT-AP's shapes want the class of each value stated.
        home: {TYPE: "foaf:Document"},
        _N_TRIPLES: {TYPE: "dcterms:MediaType"},
        _GZIP: {TYPE: "dcterms:MediaType"},
        _FILE_TYPE: {TYPE: "dcterms:MediaTypeOrExtent"},
        **{term: {TYPE: "dcterms:LicenseDocument"} for term in licence},
    }
    nodes: Nodes = {
        subject: {p: dict.fromkeys([o] if isinstance(o, str) else o) for p, o in node.items() if o}
        for subject, node in said.items()
    }
    more = "".join(f"@prefix {prefix + ':':<8} <{name}> .\n" for prefix, name in _MORE_PREFIXES.items())
    return encoded(PROLOGUE + more + turtle(nodes))


def as_page_data(dataset: Dataset) -> str:
    """The schema.org part, for the script element of the index, where dataset search looks for it."""
    base, collection = dataset.base, dataset.collection
    data: dict[str, Any] = {
        "@context": "https://schema.org",
        "@id": f"{base}#dataset",
        "@type": "Dataset",
        "name": collection.title,
        "description": dataset.search_description,
        "url": base,
        "publisher": {"@id": f"{base}#publisher", "@type": "Organization", "name": collection.publisher},
        "distribution": {
            "@id": f"{base}#dump",
            "@type": "DataDownload",
            "contentUrl": base + DUMP,
            "encodingFormat": "application/gzip",
        },
    }
    if dataset.licence:
        data["license"] = dataset.licence.iri
    # With no "<" in it, no text can end the element that holds it.
    return json.dumps(data, indent=2, ensure_ascii=False).replace("<", "\\u003c")
