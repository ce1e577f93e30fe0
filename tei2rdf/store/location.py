"""Where a store is, and the one way to open it."""

from __future__ import annotations

import re
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from pathlib import Path

from tei2rdf.model.errors import OptionError
from tei2rdf.store.interface import Mode, Store

DEFAULT_STORE = "tei2rdf-store"
DEFAULT_TIMEOUT = 60.0

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+://")
_BARE_HOST = re.compile(r"[A-Za-z0-9.-]{2,}:[0-9]{2,5}(/|$)")


@dataclass(frozen=True, slots=True)
class Location:
    """A folder, or a server's URL with any endpoints that cannot be derived from it."""

    store: str = DEFAULT_STORE
    query_endpoint: str | None = None
    update_endpoint: str | None = None
    graph_endpoint: str | None = None
    timeout: float = DEFAULT_TIMEOUT
    """Seconds to wait for a server's answer, or for a folder that another command is using."""

    @property
    def is_server(self) -> bool:
        return bool(_URL.match(self.store))


def open_store(location: Location | str | Path, mode: Mode = "read") -> AbstractContextManager[Store]:
    """Open a store for as long as the `with` block lasts."""
    if not isinstance(location, Location):
        location = Location(str(location))
    # Each back end is imported on need: httpx alone takes longer to import than a query takes to run.
    if location.is_server:
        from tei2rdf.store.server import open_server

        return open_server(location, mode)
    if _BARE_HOST.match(location.store):
        raise OptionError(f"--store {location.store}: a server's URL begins with http:// or https://")
    if location.query_endpoint or location.update_endpoint or location.graph_endpoint:
        raise OptionError(f"the endpoint options are for a server, but --store {location.store} is a folder")
    from tei2rdf.store.embedded import open_folder

    # A settings file gives a whole path, which would be long to read in every message.
    folder = Path(location.store).expanduser()
    with suppress(ValueError, OSError):
        folder = folder.relative_to(Path.cwd())
    return open_folder(folder, mode, location.timeout)
