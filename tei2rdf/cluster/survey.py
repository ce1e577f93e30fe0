"""What must be known of every file before any shard can be planned."""

from __future__ import annotations

from contextlib import suppress
from hashlib import sha256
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
    from tei2rdf.read.files import load
    from tei2rdf.read.markup import INCLUDE_TAG

    options = converter.options
    try:
        data = load(source, options.limits, options.header_only)
    except (ReadError, MemoryError) as error:
        return Facts(sha256(ascii(error).encode()).digest()[:DIGEST_SIZE])
    digest = sha256(data)
    included: list[str] = []
    plain = data.replace(b"\0", b"")  # Enough to find ASCII words in UTF-16.
    if b"<!DOCTYPE" in plain or INCLUDE_TAG.search(plain):
        # It may draw on other files, on parts of them, or on one that is missing today. Its outcome tells.
        digest.update(ascii(converter.outcome(source, lambda graph: graph.nodes)).encode())
        included = converter.included_files(source)
    iri = None
    if needs_iri:
        with suppress(ReadError):
            iri = read.read(source, options).iri
    return Facts(digest.digest()[:DIGEST_SIZE], tuple(included), iri)
