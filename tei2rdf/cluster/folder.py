"""The output folder. Workers write to its hidden part, and only the client moves a shard into view.

So a task that outlives a stopped run can leave no stale shard. A file in view is ours only if it has a record.
"""

from __future__ import annotations

import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from tei2rdf.cluster.records import Record, read_record, write_record
from tei2rdf.export.destination import write_file, writing
from tei2rdf.model.errors import OutputError

HIDDEN = ".tei2rdf-shards"


@dataclass(frozen=True, slots=True)
class Folder:
    path: Path
    token: str = field(default_factory=lambda: os.urandom(8).hex())
    """Names this run."""

    @property
    def run_file(self) -> Path:
        return self.path / HIDDEN / "run.json"

    @property
    def marks(self) -> Path:
        return self.path / HIDDEN / "marks"

    @property
    def scratch(self) -> Path:
        """For what the client hands to the workers. It exists as long as this run holds the folder."""
        return self.path / HIDDEN / "runs" / self.token

    def staged(self, name: str) -> Path:
        return self.path / HIDDEN / "staged" / name

    def record(self, name: str) -> Path:
        return self.path / HIDDEN / "records" / f"{name}.json"

    @contextmanager
    def held(self) -> Iterator[None]:
        """Take the folder from any earlier run. A lock would outlast a killed run on a network drive."""
        with writing(self.path):
            shutil.rmtree(self.scratch.parent, ignore_errors=True)
            for part in (self.marks, self.scratch, self.staged("any").parent, self.record("any").parent):
                part.mkdir(parents=True, exist_ok=True)
        try:
            yield
        finally:
            shutil.rmtree(self.scratch, ignore_errors=True)

    def require_held(self) -> None:
        if not self.scratch.is_dir():
            raise OutputError(f"another run has taken over {self.path}, so this one stops")

    def require_free(self, name: str) -> None:
        if os.path.lexists(self.path / name) and not self.record(name).exists():
            raise OutputError(
                f"{self.path / name} is in the way, and tei2rdf has no record of writing it; "
                "move it, or name another folder with -o"
            )

    def finished(self, name: str) -> Record | None:
        """The record of a shard that need not be done again."""
        record = read_record(self.record(name))
        return record if record and record.final and record.size == self._size(name) else None

    def _size(self, name: str) -> int:
        for path in (self.staged(name), self.path / name):
            with suppress(FileNotFoundError):
                return path.stat().st_size
        return 0

    def publish(self, name: str, size: int) -> None:
        self.require_held()
        shard = self.path / name
        with writing(shard):
            if not size:
                shard.unlink(missing_ok=True)
                return
            try:
                self.staged(name).replace(shard)
            except FileNotFoundError:
                if not shard.is_file():
                    raise

    def add(self, name: str, content: bytes) -> None:
        """Write a file of the client's own. Its record comes first, so that it is never taken for a user's."""
        self.require_held()
        write_record(self.record(name), Record(len(content)))
        write_file(self.staged(name), [content])
        self.staged(name).replace(self.path / name)

    def keep_only(self, names: Collection[str]) -> None:
        """Remove every other file that we have a record of."""
        self.require_held()
        with writing(self.path):
            for record in list(self.record("any").parent.glob("*.json")):
                if record.stem not in names:
                    (self.path / record.stem).unlink(missing_ok=True)
                    record.unlink()

    def tidy(self, names: Collection[str]) -> None:
        """Clear away what killed workers and stopped runs have left."""
        self.keep_only(names)
        drafts = self.record("any").parent.glob(".*.tmp")
        for path in [*self.staged("any").parent.iterdir(), *drafts]:
            with suppress(OSError):
                path.unlink()

    def forget_deaths(self) -> None:
        for path in list(self.marks.iterdir()):
            with suppress(OSError):
                path.unlink()
