"""What a load will do. All of it is decided, and any clash refused, before anything is written."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from tei2rdf.model.errors import OptionError, StoreError
from tei2rdf.model.wording import counted
from tei2rdf.store.ledger import Entry
from tei2rdf.store.presence import Presence


class Holdings(NamedTuple):
    """What a store holds as a load begins."""

    store: str
    entries: Mapping[str, Entry]
    sizes: Mapping[str, int | None]

    def has(self, entry: Entry) -> bool:
        """Whether the graph is there as we would write it. Someone may have dropped or edited it since."""
        held = self.entries.get(entry.graph)
        return (
            held is not None
            and held[:4] == entry[:4]
            and self.sizes.get(entry.graph, -1) in (None, held.triples)
        )


@dataclass(slots=True)
class Plan:
    added: list[Entry] = field(default_factory=list)
    changed: list[Entry] = field(default_factory=list)
    unchanged: list[Entry] = field(default_factory=list)
    removed: list[Entry] = field(default_factory=list)
    kept: list[Entry] = field(default_factory=list)
    """Old graphs of files that could not be loaded this time."""
    gone: list[Entry] = field(default_factory=list)
    """Graphs that pruning would have removed."""
    refused: dict[Entry, str] = field(default_factory=dict)
    """What a server would not take, and why."""


@dataclass(frozen=True, slots=True)
class Scope:
    """Whose files a load reads, and what it may do to graphs that they do not account for."""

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


def make_plan(
    held: Holdings, scope: Scope, offered: Mapping[str, Entry], left_out: Mapping[str, bool]
) -> Plan:
    """`left_out` has each file that gave no graph, and whether it is TEI as far as we can tell."""
    loaded = {entry.file for entry in offered.values()}
    if scope.prune:
        _check_not_empty(scope, [*loaded, *(file for file, is_tei in left_out.items() if is_tei)])
    if not scope.take_over and (clashes := list(_clashes(held, scope, offered, loaded, left_out))):
        more = f" ({counted(len(clashes), 'file')} clash in all.)" if clashes[1:] else ""
        raise StoreError(f"{clashes[0]} Nothing was loaded.{more}")
    plan = Plan()
    for graph, entry in offered.items():
        (plan.unchanged if held.has(entry) else plan.changed if graph in held.sizes else plan.added).append(
            entry
        )
    for graph, entry in held.entries.items():
        if graph in offered or entry.corpus != scope.corpus:
            continue
        if entry.file in loaded:
            plan.removed.append(entry)  # The file has a new IRI.
        elif entry.file in left_out:
            plan.kept += [entry] if graph in held.sizes else []
        elif scope.covers(entry.file) and scope.presence.is_gone(entry.file):
            (plan.removed if scope.prune else plan.gone).append(entry)
    return plan


def _clashes(
    held: Holdings,
    scope: Scope,
    offered: Mapping[str, Entry],
    loaded: Collection[str],
    left_out: Collection[str],
) -> Iterator[str]:
    for graph, entry in offered.items():
        old = held.entries.get(graph)
        if graph not in held.sizes or (old and old[:3] == entry[:3]):
            continue
        start = f"{entry.file} would overwrite <{graph}> in {held.store}, which"
        if old is None:
            yield f"{start} tei2rdf did not load. Choose another --base, or replace it with --take-over."
        elif old.corpus != scope.corpus:
            yield (
                f'{start} belongs to the corpus "{old.corpus}", not to this one, "{scope.corpus}". '
                f"If this is that corpus, moved or cloned afresh, add --corpus {old.corpus}. "
                "If not, give it its own --base, or replace the other's graphs with --take-over."
            )
        elif old.file not in loaded and (old.file in left_out or not scope.presence.is_gone(old.file)):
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
