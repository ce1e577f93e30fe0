"""Where a store is."""

from __future__ import annotations

import re
from dataclasses import dataclass

DEFAULT_STORE = "tei2rdf-store"
DEFAULT_TIMEOUT = 60.0

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+://")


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
