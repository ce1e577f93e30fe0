"""What must be known of every file before any shard can be planned."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from tei2rdf.find import Input
from tei2rdf.model.errors import ReadError

if TYPE_CHECKING:
    from tei2rdf.pipeline.converter import Converter

DIGEST_SIZE = 16


class Facts(NamedTuple):
    digest: bytes = bytes(DIGEST_SIZE)
    """Changes whenever the file's graph or findings may. Times would not do: a checkout changes them all."""
    included: tuple[str, ...] = ()
    iri: str | None = None
    """Only if it was asked for."""


def facts(converter: Converter, source: Input, needs_iri: bool) -> Facts:
    from tei2rdf import read

    found = read.dependencies(source, converter.options)
    iri = None
    if needs_iri:
        with suppress(ReadError):
            iri = read.read(source, converter.options).iri
    return Facts(found.digest[:DIGEST_SIZE], tuple(found.included), iri)
