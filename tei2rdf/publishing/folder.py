"""Replacing a site as a whole, in a folder that may hold other people's files too.

New files are written to a draft, and moved into place only when all are ready. A list in the site says
which files are ours; no other is replaced or removed.
"""

from __future__ import annotations

import filecmp
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from tei2rdf.export.destination import writing
from tei2rdf.find.root import on_disk
from tei2rdf.model.errors import OutputError
from tei2rdf.publishing.addresses import folded

FILE_LIST = ".tei2rdf-site"
_HEADING = "# The files that tei2rdf publish wrote here. It replaces or removes no others."
_DRAFT = ".tei2rdf-draft"


class Draft:
    """The next state of a site. Paths count from the site's folder, with `/` between their steps."""

    def __init__(self, site: Path) -> None:
        self.scratch = site / _DRAFT
        """A folder for temporary files, on the site's own disk."""
        self._site = site
        self._old = _listed_files(site)
        self._old_by_folded = {folded(path): path for path in self._old}
        self._new: set[str] = set()
        self._changed: list[tuple[str, str]] = []
        self._obstacles = {"": ""}

    def write(self, path: str, content: bytes) -> None:
        with self.open(path) as file:
            file.write(content)

    @contextmanager
    def open(self, path: str) -> Iterator[BinaryIO]:
        """A file to write. If it comes out as it was, the old one stays, and keeps its time stamp."""
        if obstacle := self._obstacle(os.path.dirname(path)):
            raise self._in_the_way(obstacle)
        self._new.add(path)
        draft = os.path.join(self.scratch, str(len(self._new)))
        with open(draft, "wb") as file:
            yield file
        if self._differs(path, draft):
            self._changed.append((path, draft))
        else:
            os.unlink(draft)

    def put_in_place(self) -> list[str]:
        """Make the draft the site, or leave the site as it was. Returns the paths that were removed."""
        gone = [path for path in sorted(self._old - self._new) if self._is_plain_file(path)]
        with ExitStack() as undo:
            # If we are killed now, the next run knows the files of both states for ours.
            self._move_in(self._file_list("both", self._old | self._new), FILE_LIST, undo.callback)
            for number, path in enumerate(gone):
                kept = os.path.join(self.scratch, f"gone-{number}")
                os.replace(self._target(path), kept)
                undo.callback(os.replace, kept, self._target(path))
            for path, draft in self._changed:
                self._move_in(draft, path, undo.callback)
            self._move_in(self._file_list("new", self._new), FILE_LIST, undo.callback)
            undo.pop_all()
        for path in gone:
            for folder in Path(path).parents[:-1]:
                _remove_if_empty(self._target(str(folder)))
        return gone

    def _differs(self, path: str, draft: str) -> bool:
        target = self._target(path)
        if not os.path.lexists(target):
            return True
        if self._is_plain_file(path):
            # Where case does not tell names apart, this may be our own file under its former name.
            former = self._target(self._old_by_folded.get(folded(path), path))
            if former != target and os.path.exists(former) and os.path.samefile(former, target):
                return True
            if filecmp.cmp(draft, target, shallow=False):
                return False
            if path in self._old:
                return True
        raise self._in_the_way(path)

    def _in_the_way(self, path: str) -> OutputError:
        target = self._target(path)
        what = f"the symbolic link {target}" if os.path.islink(target) else target
        return OutputError(
            f"{what} is in the way, and tei2rdf did not write it; move it, or publish to another folder"
        )

    def _move_in(self, draft: str, path: str, on_failure: Callable[[Callable[[], None]], object]) -> None:
        target = self._target(path)
        for folder in _make_folders(Path(target).parent):
            on_failure(partial(_remove_if_empty, folder))
        if os.path.exists(target):
            kept = draft + ".old"
            try:
                # With a second link to it, a reader of the live site never finds the file missing.
                os.link(target, kept)
            except OSError:
                shutil.copy2(target, kept)
            os.replace(draft, target)
            on_failure(partial(os.replace, kept, target))
        else:
            os.replace(draft, target)
            on_failure(partial(os.unlink, target))

    def _file_list(self, name: str, paths: Iterable[str]) -> str:
        draft = self.scratch / name
        draft.write_bytes("".join(f"{line}\n" for line in (_HEADING, *sorted(paths))).encode())
        return str(draft)

    def _target(self, path: str) -> str:
        return os.path.join(self._site, on_disk(path))

    def _is_plain_file(self, path: str) -> bool:
        target = self._target(path)
        is_here = not self._obstacle(os.path.dirname(path))
        return is_here and os.path.isfile(target) and not os.path.islink(target)

    def _obstacle(self, folder: str) -> str:
        """Somebody's file on the way to a folder, or a symbolic link, which could lead out of the site."""
        if folder not in self._obstacles:
            target = self._target(folder)
            blocks = os.path.islink(target) or (os.path.isfile(target) and folder not in self._old)
            self._obstacles[folder] = self._obstacle(os.path.dirname(folder)) or (folder if blocks else "")
        return self._obstacles[folder]


@contextmanager
def drafting(site: Path) -> Iterator[Draft]:
    """A draft of the site. Unless it is put in place, the folder ends as it began."""
    with writing(site), ExitStack() as tidy:
        if site.exists() and not site.is_dir():
            raise OutputError(f"{site} is a file, and a site needs a folder")
        for folder in _make_folders(site):
            tidy.callback(_remove_if_empty, folder)
        tidy.enter_context(_locked(site))
        draft = Draft(site)
        # A run that was killed may have left one.
        shutil.rmtree(draft.scratch, ignore_errors=True)
        draft.scratch.mkdir()
        tidy.callback(shutil.rmtree, draft.scratch, ignore_errors=True)
        yield draft


def _listed_files(site: Path) -> set[str]:
    listing = site / FILE_LIST
    if not listing.exists():
        return set()
    lines = listing.read_bytes().decode(errors="replace").replace("\r\n", "\n").split("\n")
    for number, line in enumerate(lines, 1):
        steps = line.split("/")
        is_ours = all(step[:1] not in ("", ".") for step in steps) and not {"\\", "\0"} & set(line)
        if not (line == _HEADING if number == 1 else not line or (is_ours and not Path(line).drive)):
            raise OutputError(
                f"{listing}:{number}: tei2rdf did not write this line; restore the file, or publish to a new folder"
            )
    return set(filter(None, lines[1:]))


def _make_folders(folder: Path) -> list[Path]:
    """Make the folder, and return those that were made, from the outermost."""
    if folder.is_dir():
        return []
    made = [each for each in (*reversed(folder.parents), folder) if not each.exists()]
    folder.mkdir(parents=True)
    return made


def _remove_if_empty(folder: str | Path) -> None:
    with suppress(OSError):
        os.rmdir(folder)


@contextmanager
def _locked(site: Path) -> Iterator[None]:
    """Keep a second run out. The lock ends with its process, and needs no file."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    handle = os.open(site, os.O_RDONLY)
    try:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise OutputError(f"another tei2rdf is publishing to {site}; run again when it ends") from None
        except OSError:
            pass  # Some network file systems have no locks.
        yield
    finally:
        os.close(handle)
