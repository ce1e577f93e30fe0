"""`init`: survey a folder, and write the settings that get it going."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tei2rdf.api.init.description import description_of, host_of
from tei2rdf.api.init.surveying import Survey
from tei2rdf.api.init.surveying import survey as survey
from tei2rdf.api.init.text import Choices as Choices
from tei2rdf.api.init.text import settings_text
from tei2rdf.api.intake import Progress
from tei2rdf.api.keywords import StrPath
from tei2rdf.export.destination import writing
from tei2rdf.find import printable
from tei2rdf.model.collection import Collection
from tei2rdf.model.errors import OptionError
from tei2rdf.model.findings import Finding
from tei2rdf.settings import build_options
from tei2rdf.settings.file import NAME


@dataclass(frozen=True, slots=True)
class InitReport:
    """What `init` wrote, or with `dry_run` would write."""

    path: Path
    text: str = field(repr=False)
    files: int
    """How many TEI files can be read."""
    habits: dict[str, int]
    """Each rule of TEI that files break, with the number of those files."""
    findings: list[Finding] = field(repr=False)
    """Why each of the other files cannot be read."""


def init(
    path: StrPath = ".",
    *,
    base: str | None = None,
    accept_all: bool = False,
    collection: Mapping[str, str] | None = None,
    exclude: str | Sequence[str] = (),
    dry_run: bool = False,
    jobs: int = 1,
    progress: Progress | None = None,
) -> InitReport:
    """Write a folder's `tei2rdf.toml`. Raises OptionError if the folder has settings already.

    Without `accept_all`, the habits that TEI forbids are written as comments. `collection` replaces
    the title, description or publisher that would be taken from the files.
    """
    if not isinstance(accept_all, bool) or not isinstance(dry_run, bool):
        raise OptionError("accept_all and dry_run must be true or false")
    options = build_options({"base": base, "collection": collection, "exclude": exclude, "jobs": jobs})
    found = survey(checked_folder(path, dry_run=dry_run), options, progress)
    choices = unasked(found, base and options.base, options.collection, accept_all=accept_all)
    return written(found, choices, dry_run=dry_run)


def checked_folder(path: StrPath, *, dry_run: bool) -> Path:
    """Refuse, before any file is read or question asked, a folder that cannot take new settings."""
    if not isinstance(path, str | os.PathLike):
        raise OptionError("expected the path of one folder")
    folder = Path(os.path.abspath(path))
    if not os.path.isdir(folder):
        fault = "is no folder; name the folder that holds the TEI files, and unpack an archive first"
        raise OptionError(f"{path} {fault if os.path.exists(folder) else 'does not exist'}")
    if dry_run:
        return folder
    # A second file further down would silently replace the base and the policy of the first.
    for settings in (above / NAME for above in (folder, *folder.parents)):
        if os.path.lexists(settings):
            raise OptionError(
                f"{path} has settings already, in {settings}, and init never replaces any; "
                "--dry-run prints what it would write, for you to copy from"
            )
    if not os.access(folder, os.W_OK):
        raise OptionError(f"cannot write in {path}; --dry-run prints the settings instead")
    return folder


def unasked(found: Survey, base: str | None, given: Collection, *, accept_all: bool) -> Choices:
    accepted = frozenset(habit.rule for habit in found.habits if accept_all)
    return Choices(base, has_identifier(found), proposed_collection(found, base, given), accepted)


def has_identifier(found: Survey) -> bool:
    return found.identifier is not None and not found.identifier.faults


def proposed_collection(found: Survey, base: str | None, given: Collection) -> Collection:
    """What is not given comes from the files. A licence never does."""
    title = given.title or found.title.words or printable(found.folder.name) or "TEI collection"
    return given._replace(
        title=title,
        description=given.description or description_of(title),
        publisher=given.publisher or found.publisher.words or host_of(base),
    )


def written(found: Survey, choices: Choices, *, dry_run: bool) -> InitReport:
    path, text = found.folder / NAME, settings_text(found, choices)
    if not dry_run:
        content = text.encode()
        with writing(path):
            file = path.open("xb")  # Fails if someone has written settings in the meantime.
            try:
                with file:
                    file.write(content)
            except BaseException:
                path.unlink()
                raise
    habits = {habit.rule: habit.files for habit in found.habits}
    return InitReport(path, text, found.files, habits, found.unreadable)
