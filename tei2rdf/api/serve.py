"""`tei2rdf serve`: an embedded store as a read-only endpoint."""

from __future__ import annotations

from collections.abc import Generator
from pathlib import Path

from tei2rdf.model.errors import OptionError
from tei2rdf.store import Location, serving


def serve(store: str, port: int) -> Generator[str, None, None]:
    """Serve until closed. Yields the URL at the start, and again whenever a load has changed the store."""
    location = Location(store)
    if location.is_server:
        raise OptionError("--store names a server already; serve is for an embedded store's folder")
    return serving.serve(Path(store).expanduser(), port, location.timeout)
