"""What every task of one run has in common."""

from __future__ import annotations

import shutil
from dataclasses import dataclass, fields, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from tei2rdf.cluster.folder import Folder
from tei2rdf.export.destination import writing
from tei2rdf.model.build import this_build
from tei2rdf.model.options import Options

_FILES = ("catalogue", "rulings", "mapping", "shapes")
# These decide which files are read, under which names, or how fast. A shard's fingerprint has the names.
_NOT_OUTPUT = ("root", "exclude", "jobs")


@dataclass(frozen=True, slots=True)
class Job:
    options: Options
    format: str
    keep_invalid: bool
    folder: Folder

    def fingerprint(self) -> bytes:
        """Of all that decides a shard's content, beside its files. A new option counts unless it is listed."""
        values = {each.name: getattr(self.options, each.name) for each in fields(Options)}
        for name in _FILES:
            values[name] = [(path.suffix, path.read_bytes()) for path in values[name]]
        for name in _NOT_OUTPUT:
            del values[name]
        return sha256(ascii((this_build(), self.format, self.keep_invalid, values)).encode()).digest()


def with_copied_files(options: Options, scratch: Path) -> Options:
    """Options that name copies of the user's files, which every worker can see and no edit in mid-run changes."""
    copies: dict[str, Any] = {}
    for name in _FILES:
        paths = getattr(options, name)
        copies[name] = tuple(scratch / f"{name}-{n}-{path.name}" for n, path in enumerate(paths))
        for path, copy in zip(paths, copies[name], strict=True):
            with writing(copy):
                shutil.copyfile(path, copy)
    return replace(options, **copies)
