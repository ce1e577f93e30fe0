"""Whether a file that a load did not meet has really gone. It may only be excluded, or out of reach."""

from __future__ import annotations

import os
from collections.abc import Collection
from pathlib import Path

from tei2rdf.find.inputs import names


class Presence:
    def __init__(self, root: Path, excluding: bool = False) -> None:
        self.root = root
        self._excluding = excluding
        self._listings: dict[Path, dict[str, str]] = {}

    def is_gone(self, file: str, loaded: Collection[str], left_out: Collection[str]) -> bool:
        """In doubt, it has not gone."""
        path = self.root
        parts = file.split("/")
        for depth, part in enumerate(parts):
            try:
                name = self._listing(path).get(part)
            except NotADirectoryError:
                # An archive. Its member has gone if we read it all and did not meet that one.
                archive = "/".join(parts[:depth])
                was_read = archive not in left_out and any(
                    other.startswith(f"{archive}/") for other in loaded
                )
                return was_read and not self._excluding
            except OSError:
                return False
            if name is None:
                return True
            path /= name
        return False

    def _listing(self, folder: Path) -> dict[str, str]:
        """The folder's entries by the names that we give them, which may differ in accents and escapes."""
        if folder not in self._listings:
            self._listings[folder] = {names(name)[0]: name for name in os.listdir(folder)}
        return self._listings[folder]
