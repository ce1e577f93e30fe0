"""A first `[collection]`, from what most of the files say."""

from __future__ import annotations

from collections import Counter
from urllib.parse import urlsplit

from tei2rdf.mapping.core.text import one_line
from tei2rdf.model.tei import NAMESPACE, Element, tags

_PREFIX = {"": NAMESPACE}
_TITLES = (
    "seriesStmt/title",
    "titleStmt/title[@level='s']",
    "titleStmt/title[@type='collection']",
    "titleStmt/title[@type='series']",
    "titleStmt/title",
)
_PUBLISHERS = ("publicationStmt/publisher", "publicationStmt/authority", "publicationStmt/distributor")
_NAMES = tags("orgName name")
_NO_PART_OF_A_NAME = tags("address email idno note")
_LONGEST = 200


class CommonWords:
    """Is shown each document, and counts the titles and publishers in its header."""

    def __init__(self) -> None:
        self._files = 0
        self._counts: dict[str, Counter[str]] = {path: Counter() for path in (*_TITLES, *_PUBLISHERS)}

    def add(self, document: Element) -> None:
        self._files += 1
        description = next(document.iterfind(".//fileDesc", _PREFIX), None)
        for path, counts in self._counts.items():
            found = () if description is None else description.iterfind(path, _PREFIX)
            counts.update(list(dict.fromkeys(filter(None, map(_name, found)))))

    def title(self) -> str:
        return self._of_most(_TITLES)

    def publisher(self) -> str:
        return self._of_most(_PUBLISHERS)

    def _of_most(self, paths: tuple[str, ...]) -> str:
        """What only a minority of the files say is not true of the collection."""
        commonest = (each for path in paths for each in self._counts[path].most_common(1))
        return next((words for words, files in commonest if 2 * files > self._files), "")


def _name(element: Element) -> str:
    is_title = str(element.tag).endswith("}title")
    inner = None if is_title else next((child for child in element if child.tag in _NAMES), None)
    words = one_line(element if inner is None else inner, _NO_PART_OF_A_NAME)
    return words if len(words) <= _LONGEST and words.isprintable() else ""


def host_of(base: str | None) -> str:
    """Who serves the collection, for want of a publisher's name."""
    return (urlsplit(base).hostname or "") if base else ""


def description_of(title: str) -> str:
    """Long enough for a dataset search, and true whatever the files are."""
    return f"{title}: descriptions and rights statements from the headers of its TEI files."
