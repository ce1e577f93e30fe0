"""Whether a file that a load did not meet has really gone. It may only be excluded, or out of reach."""

from __future__ import annotations

import os
from pathlib import Path

from tei2rdf.find.inputs import names
from tei2rdf.find.selection import exclusion


class Presence:
    def __init__(self, root: Path, exclude: tuple[str, ...] = ()) -> None:
        self.root = root
        self._excluded = exclusion(exclude)
        self._listings: dict[Path, dict[str, str]] = {}

    def is_gone(self, file: str) -> bool:
        """False whenever we cannot be sure."""
        if self._excluded(file):
            return False
        path = self.root
        for part in file.split("/"):
            try:
                name = self._listing(path).get(part)
            except OSError as error:
                return isinstance(error, NotADirectoryError)
            if name is None:
                return True
            path /= name
        return False

    def _listing(self, folder: Path) -> dict[str, str]:
        """The folder's entries by the names that we give them, which may differ in accents and escapes."""
        if folder not in self._listings:
            self._listings[folder] = {names(name)[0]: name for name in os.listdir(folder)}
        return self._listings[folder]
