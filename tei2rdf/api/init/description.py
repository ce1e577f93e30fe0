"""A first `[collection]`, from what nearly all of the files say."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import urlsplit

from tei2rdf.mapping.core.text import has_loose_text, one_line
from tei2rdf.model.tei import NAMESPACE, XML_LANG, Element, tags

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
_NO_PART_OF_A_NAME = tags("address email idno note ptr")
_BLANK = re.compile(r"\[[^\]]*\]|\W+")
_LONGEST = 200


class Guess(NamedTuple):
    """Words that nearly all files agree on, or none."""

    words: str = ""
    files: int = 0


class CommonWords:
    """Is shown each document, and counts the titles and publishers in its header."""

    def __init__(self) -> None:
        self._files = 0
        self._titles: dict[str, Counter[str]] = {path: Counter() for path in _TITLES}
        self._publishers: Counter[str] = Counter()

    def add(self, document: Element) -> None:
        self._files += 1
        if (description := next(document.iterfind(".//fileDesc", _PREFIX), None)) is None:
            return
        for path, counts in self._titles.items():
            counts.update(
                _usable(one_line(each, _NO_PART_OF_A_NAME) for each in description.iterfind(path, _PREFIX))
            )
        # A distributor that all files share does not publish those that name a publisher.
        agencies = (_usable(map(_name, description.iterfind(path, _PREFIX))) for path in _PUBLISHERS)
        self._publishers.update(next(filter(None, agencies), []))

    def title(self) -> Guess:
        return self._agreed(self._titles.values())

    def publisher(self) -> Guess:
        return self._agreed([self._publishers])

    def _agreed(self, counts: Iterable[Counter[str]]) -> Guess:
        """A bare majority is not true of a collection that has several sources."""
        commonest = (Guess(*found) for each in counts for found in each.most_common(1))
        return next((guess for guess in commonest if 10 * guess.files >= 9 * self._files), Guess())


def _name(agency: Element) -> str:
    """A department, its library and their university are one name. Their translations are not part of it."""
    names = [child for child in agency if child.tag in _NAMES]
    if not names or has_loose_text(agency):
        return one_line(agency, _NO_PART_OF_A_NAME).strip(" ,;")
    parts = (each for each in names if each.get(XML_LANG) == names[0].get(XML_LANG))
    return ", ".join(dict.fromkeys(filter(None, (one_line(each, _NO_PART_OF_A_NAME) for each in parts))))


def _usable(found: Iterable[str]) -> list[str]:
    """Each once, less what is too long, or is a template's blank, such as "[Name of publisher]"."""
    return [
        words
        for words in dict.fromkeys(found)
        if 0 < len(words) <= _LONGEST and words.isprintable() and not _BLANK.fullmatch(words)
    ]


def host_of(base: str | None) -> str:
    """Who serves the collection, for want of a publisher's name."""
    return (urlsplit(base).hostname or "") if base else ""


def description_of(title: str) -> str:
    """Long enough for a dataset search, and true whatever the files are."""
    return f"{title}: descriptions and rights statements from the headers of its TEI files."
