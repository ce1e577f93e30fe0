"""The one way to open a store."""

from __future__ import annotations

import re
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from tei2rdf.model.errors import OptionError
from tei2rdf.store.interface import Mode, Store
from tei2rdf.store.location import Location

_BARE_HOST = re.compile(r"[A-Za-z0-9.-]{2,}:[0-9]{2,5}(/|$)")


def open_store(location: Location | str | Path, mode: Mode = "read") -> AbstractContextManager[Store]:
    """Open a store for as long as the `with` block lasts."""
    if not isinstance(location, Location):
        location = Location(str(location))
    # Each back end is imported only when used: httpx alone takes longer to import than a query takes to run.
    if location.is_server:
        from tei2rdf.store.server import open_server

        return open_server(location, mode)
    if _BARE_HOST.match(location.store):
        raise OptionError(f"--store {location.store}: a server's URL begins with http:// or https://")
    if location.query_endpoint or location.update_endpoint or location.graph_endpoint:
        raise OptionError(f"the endpoint options are for a server, but --store {location.store} is a folder")
    from tei2rdf.store.embedded import open_folder

    # A settings file gives an absolute path. Messages read better with a relative one.
    folder = Path(location.store).expanduser()
    with suppress(ValueError, OSError):
        folder = folder.relative_to(Path.cwd())
    return open_folder(folder, mode, location.timeout)
