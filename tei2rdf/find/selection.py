"""Which names in a folder or an archive are looked at."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Sequence

from tei2rdf.find.inputs import names

_XML = (".xml", ".tei", ".xml.gz", ".tei.gz")
_ARCHIVES = (".zip", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2", ".tar.xz", ".txz")
UNOPENED = "an archive is read only when it is named itself"


def is_xml(name: str) -> bool:
    return name.lower().endswith(_XML)


def is_archive(name: str) -> bool:
    return name.lower().endswith(_ARCHIVES)


def is_hidden_folder(name: str) -> bool:
    return name.startswith(".") or name == "__MACOSX"


def is_litter(name: str) -> bool:
    """macOS's resource forks and Emacs's locks borrow the name of the real file."""
    return name.startswith(("._", ".#"))


def is_passed_over(parts: Sequence[str]) -> bool:
    return any(map(is_hidden_folder, parts[:-1])) or any(map(is_litter, parts[-1:]))


def exclusion(patterns: Sequence[str]) -> Callable[[str], bool]:
    """A test of a path from the root. A pattern matches whole names at any level, unless it starts with /.

    >>> [exclusion(["drafts"])(path) for path in ("a/drafts/b.xml", "drafts.xml")]
    [True, False]
    """
    if not patterns:
        return lambda _: False
    globs = []
    for pattern in patterns:
        pattern = names(pattern.replace("\\", "/"))[0]
        start = "/" if pattern.startswith(("/", "./")) else "*/"
        glob = f"{start}{pattern.removeprefix('./').strip('/')}/*"
        globs += [glob, glob.replace("/**/", "/")]
    match = re.compile("|".join(map(fnmatch.translate, globs))).match
    return lambda relative: match(f"/{names(relative)[0]}/") is not None
