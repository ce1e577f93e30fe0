"""An export with a file for each input: the files' names, and those of an earlier export that it leaves behind."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from tei2rdf.find import Input
from tei2rdf.find.root import on_disk


class OutputNames:
    """Gives each output a name of its own, under its input's path from the root."""

    def __init__(self, suffix: str) -> None:
        self._suffix = suffix
        self._taken: set[str] = set()

    def take(self, file: str, part: str = "") -> str:
        """`part` tells apart the documents of a file that holds several."""
        ending = f".{part}{self._suffix}" if part else self._suffix
        name = _stem(file) + ending
        # With --id, a.xml and a.xml.gz may both be converted.
        while name in self._taken:
            name, file = file + ending, file + "_"
        self._taken.add(name)
        return name

    def not_renewed(self, output: Path, inputs: Sequence[Input], folders: Iterable[str]) -> list[str]:
        """The files in `output` that this run could have written, by their names, and did not.

        They are those of an input that gave nothing, and any other with our suffix where a named folder's go.
        """
        candidates = {_stem(source.name) + self._suffix for source in inputs}
        for folder in folders:
            candidates.update(self._found(output, folder))
        read = {os.path.abspath(source.path) for source in inputs if source.path and not source.skipped}
        old = (name for name in candidates - self._taken if (output / on_disk(name)).is_file())
        return sorted(name for name in old if os.path.abspath(output / on_disk(name)) not in read)

    def _found(self, output: Path, folder: str) -> Iterator[str]:
        for place, below, names in os.walk(output / on_disk(folder)):
            below[:] = [name for name in below if not name.startswith(".")]
            start = Path(place).relative_to(output)
            yield from ((start / name).as_posix() for name in names if name.endswith(self._suffix))


def _stem(name: str) -> str:
    for ending in (".gz", ".xml"):
        name = name[: -len(ending)] if name.lower().endswith(ending) else name
    return name
