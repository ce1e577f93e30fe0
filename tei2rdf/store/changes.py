"""What a load will change. All of it is decided, and any clash refused, before anything is written."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from tei2rdf.model.errors import OptionError, StoreError
from tei2rdf.model.wording import counted
from tei2rdf.store.ledger import LedgerLine
from tei2rdf.store.presence import Presence

_CAUSES = {
    "invalid": "the file has become invalid",
    "unreadable": "the file can no longer be read",
    "skipped": "the file is no longer TEI",
}
_STOPPED = "the file has changed, and its load was stopped by a fault in another file"


class StoreState(NamedTuple):
    """What a store holds as a load begins."""

    store: str
    lines: Mapping[str, LedgerLine]
    sizes: Mapping[str, int | None]

    def has(self, line: LedgerLine) -> bool:
        """Whether the graph is there as we would write it. Someone may have dropped or edited it since."""
        held = self.lines.get(line.graph)
        return (
            held is not None
            and held[:4] == line[:4]
            and self.sizes.get(line.graph, -1) in (None, held.triples)
        )


@dataclass(slots=True)
class FilesRead:
    """What became of the files of a load."""

    offered: dict[str, LedgerLine] = field(default_factory=dict)
    """The graphs that they gave, by IRI."""
    left_out: dict[str, str] = field(default_factory=dict)
    """Each file that gave no graph to load, with its status."""
    included: Mapping[str, str] = field(default_factory=dict)
    """Each file that is read only as part of another, with that other."""

    def why_not_loaded(self, file: str) -> str | None:
        """Why the file gave no graph of its own. None if it gave one, or if this load did not meet it."""
        if file in self.left_out:
            return _CAUSES[self.left_out[file]]
        if file in self.included:
            return f"the file is now read only as part of {self.included[file]}"
        if any(self.left_out.get(str(folder)) == "unreadable" for folder in PurePosixPath(file).parents):
            return _CAUSES["unreadable"]
        return None


@dataclass(slots=True)
class Changes:
    added: list[LedgerLine] = field(default_factory=list)
    changed: list[LedgerLine] = field(default_factory=list)
    unchanged: list[LedgerLine] = field(default_factory=list)
    removed: list[LedgerLine] = field(default_factory=list)
    kept: dict[LedgerLine, str] = field(default_factory=dict)
    """Old graphs that stay and are marked as out of date, each with the cause."""
    gone: list[LedgerLine] = field(default_factory=list)
    """Graphs whose files have gone, which pruning would remove."""
    refused: dict[LedgerLine, str] = field(default_factory=dict)
    """What a server would not take, and why."""


@dataclass(frozen=True, slots=True)
class Scope:
    """Which corpus a load reads, and what it may do to graphs for which it finds no file."""

    corpus: str
    presence: Presence
    folders: tuple[str, ...] = ()
    """The folders that were named, from the root."""
    prune: bool = False
    take_over: bool = False

    def covers(self, file: str) -> bool:
        return any(_is_in(file, folder) for folder in self.folders)


def default_corpus(root: Path) -> str:
    """A name for the corpus at this root. A server's readers see it, so it does not spell out the path."""
    root = root.resolve()
    label = re.sub(r"[^A-Za-z0-9]+", "-", root.name).strip("-") or "corpus"
    return f"{label}-{sha256(bytes(root)).hexdigest()[:8]}"


def changes_for(held: StoreState, scope: Scope, files: FilesRead) -> Changes:
    loaded = {line.file for line in files.offered.values()}
    if scope.prune:
        others = (file for file, status in files.left_out.items() if status != "skipped")
        _check_not_empty(scope, [*loaded, *others, *files.included])
    if not scope.take_over and (clashes := list(_clashes(held, scope, files, loaded))):
        more = f" ({counted(len(clashes), 'file')} clash in all.)" if clashes[1:] else ""
        raise StoreError(f"{clashes[0]} Nothing was loaded.{more}")
    changes = Changes()
    for graph, line in files.offered.items():
        if held.has(line):
            changes.unchanged.append(line)
        else:
            (changes.changed if graph in held.sizes else changes.added).append(line)
    for graph, line in held.lines.items():
        if graph in files.offered or line.corpus != scope.corpus:
            continue
        has_new_iri = line.file in loaded
        is_in_other_graph = files.included.get(line.file) in loaded
        if has_new_iri or (is_in_other_graph and scope.prune and scope.covers(line.file)):
            changes.removed.append(line)
        elif cause := files.why_not_loaded(line.file):
            changes.kept[line] = cause
        elif scope.covers(line.file) and scope.presence.is_gone(line.file):
            (changes.removed if scope.prune else changes.gone).append(line)
    return changes


def changes_when_stopped(held: StoreState, scope: Scope, files: FilesRead) -> Changes:
    """Under `--on-invalid stop` nothing is loaded, but what is now known to be out of date is marked."""
    differing = {line.file for line in files.offered.values() if not held.has(line)}
    changes = Changes()
    for line in held.lines.values():
        cause = _STOPPED if line.file in differing else files.why_not_loaded(line.file)
        if cause and line.corpus == scope.corpus:
            changes.kept[line] = cause
    return changes


def _clashes(held: StoreState, scope: Scope, files: FilesRead, loaded: set[str]) -> Iterator[str]:
    for graph, line in files.offered.items():
        old = held.lines.get(graph)
        if graph not in held.sizes or (old and old[:3] == line[:3]):
            continue
        start = f"{line.file} would overwrite <{graph}> in {held.store}, which"
        if old is None:
            yield f"{start} tei2rdf did not load. Choose another --base, or replace it with --take-over."
        elif old.corpus != scope.corpus:
            yield (
                f'{start} belongs to the corpus "{old.corpus}", not to this one, "{scope.corpus}". '
                f"If this is that corpus, moved or cloned afresh, add --corpus {old.corpus}. "
                "If not, give it its own --base, or replace the other's graphs with --take-over."
            )
        elif old.file in loaded or old.file in files.included:
            continue
        elif old.file in files.left_out or not scope.presence.is_gone(old.file):
            yield f"{start} was loaded from {old.file}. Give each file its own IRI, or use --take-over."


def _check_not_empty(scope: Scope, files: list[str]) -> None:
    """An empty folder is more often a failed checkout or mount than a wish to delete everything."""
    if not scope.folders:
        raise OptionError("--prune removes graphs whose files have gone from a folder, so name a folder")
    for folder in scope.folders:
        if not any(_is_in(file, folder) for file in files):
            where = scope.presence.root / folder
            raise OptionError(f"--prune refuses an empty input: there is no TEI file in {where}")


def _is_in(file: str, folder: str) -> bool:
    return folder in ("", ".") or file.startswith(f"{folder.rstrip('/')}/")
