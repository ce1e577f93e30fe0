"""Making sure that every worker has the same tei2rdf."""

from __future__ import annotations

import socket

from tei2rdf.model.build import this_build
from tei2rdf.model.errors import OptionError


def require_build(wanted: str) -> None:
    """Runs on a worker, of any version: its name and argument must not change."""
    if this_build() != wanted:
        raise OptionError(
            f"a worker on {socket.gethostname()} has {this_build()}, but this is {wanted}; "
            "install the same on every machine, and restart the workers"
        )
