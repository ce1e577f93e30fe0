"""The XML files under a folder."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import suppress

from tei2rdf.find.inputs import Input, names, refused
from tei2rdf.find.root import below, is_within
from tei2rdf.find.selection import UNOPENED, is_archive, is_hidden_folder, is_litter, is_xml


class Walk:
    """One search, in which every real file and folder is met once, however many links lead to it."""

    def __init__(self, root: str, excluded: Callable[[str], bool]) -> None:
        self._root = root
        self._real_root = os.path.realpath(root)
        self._excluded = excluded
        self._seen: set[str] = set()
        self._links: list[tuple[str, str | None]] = []

    def named_file(self, relative: str) -> Iterator[Input]:
        path = self._path(relative)
        real = os.path.realpath(path)
        if self._is_new(real):
            yield Input(*names(relative), path, None, self._root, _size(path), True)

    def named_folder(self, relative: str) -> Iterator[Input]:
        real = os.path.realpath(self._path(relative))
        return self._folder(relative, real, None if is_within(real, self._real_root) else real)

    def links(self) -> Iterator[Input]:
        """What only a link leads to. It comes last, so that a file goes by its real name if it can."""
        while self._links:
            waiting, self._links = sorted(self._links, key=lambda link: link[0]), []
            for relative, linked in waiting:
                yield from self._link(relative, linked)

    def _link(self, relative: str, linked: str | None) -> Iterator[Input]:
        path = self._path(relative)
        real = os.path.realpath(path)
        is_folder = os.path.isdir(real)
        if real in self._seen or (
            is_hidden_folder(os.path.basename(path)) if is_folder else not is_xml(path)
        ):
            return
        if is_folder and below(os.path.realpath(os.path.dirname(path)), real) is not None:
            return  # A loop: it leads to a folder above itself.
        if not is_within(real, self._real_root, linked):
            yield refused(relative, "this link leads out of the root; widen --root, or --exclude it")
        elif is_folder:
            yield from self._folder(relative, real, linked)
        elif not os.path.isfile(real):
            yield refused(relative, "this link leads to no file")
        elif self._is_new(real):
            yield Input(*names(relative), path, None, self._root, _size(path), linked=linked)

    def _folder(self, start: str, real_start: str, linked: str | None) -> Iterator[Input]:
        waiting = [(start, real_start)]
        while waiting:
            folder, real = waiting.pop()
            if not self._is_new(real):
                continue
            try:
                with os.scandir(self._path(folder)) as listing:
                    entries = list(listing)
            except OSError as error:
                yield refused(folder or self._root, f"this folder cannot be listed: {error.strerror}")
                continue
            prefix, real_prefix = folder and folder + "/", os.path.join(real, "")
            for entry in entries:
                relative = prefix + entry.name
                if is_litter(entry.name) or self._excluded(relative):
                    continue
                if _is_link(entry):
                    self._links.append((relative, linked))
                elif entry.is_dir():
                    if not is_hidden_folder(entry.name):
                        waiting.append((relative, real_prefix + entry.name))
                elif is_xml(relative):
                    if self._is_new(real_prefix + entry.name):
                        yield self._file(entry, relative, linked)
                elif is_archive(relative):
                    yield refused(relative, UNOPENED)._replace(skipped=True)

    def _file(self, entry: os.DirEntry[str], relative: str, linked: str | None) -> Input:
        if not entry.is_file():
            return refused(relative, "this is a pipe or a device, not a file")
        return Input(*names(relative), entry.path, None, self._root, _size(entry.path), linked=linked)

    def _path(self, relative: str) -> str:
        return os.path.normpath(os.path.join(self._root, relative))

    def _is_new(self, real: str) -> bool:
        known = len(self._seen)
        self._seen.add(real)
        return len(self._seen) > known


def _size(path: str) -> int:
    try:
        return os.stat(path).st_size
    except OSError:
        return 0  # Reading it will say what is wrong.


def _is_link(entry: os.DirEntry[str]) -> bool:
    if os.name == "nt":
        # A junction is no symbolic link to Python, but can loop like one.
        with suppress(OSError):
            return entry.is_symlink() or (entry.is_dir() and bool(os.readlink(entry.path)))
    return entry.is_symlink()
