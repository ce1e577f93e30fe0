"""From the paths that a user gives to the files that they mean."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from tei2rdf.find.inputs import Input, names
from tei2rdf.model.options import Options


class Found(NamedTuple):
    root: Path
    inputs: list[Input]
    folders: tuple[str, ...]


@contextmanager
def find(paths: Sequence[str], options: Options) -> Iterator[Found]:
    given = [Path(os.path.abspath(path)) for path in paths]
    root = options.root or Path.cwd()
    if not options.root and not all(path.is_relative_to(root) for path in given):
        root = Path(os.path.commonpath([path if path.is_dir() else path.parent for path in given]))
    inputs = {}
    for path in given:
        for file in path.rglob("*.xml") if path.is_dir() else [path]:
            name, key = names(file.relative_to(root).as_posix())
            inputs[name] = Input(name, key, str(file), None, str(root), 0, file == path)
    folders = tuple(path.relative_to(root).as_posix() for path in given if path.is_dir())
    yield Found(root, [inputs[name] for name in sorted(inputs)], folders)
