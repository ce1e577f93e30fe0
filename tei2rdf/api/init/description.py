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


class _Votes:
    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._voters = 0

    def add(self, words: list[str]) -> None:
        self._counts.update(words)
        self._voters += bool(words)

    def agreed(self, files: int) -> Guess:
        """Most files must say it, and few anything else: a bare majority is one source among several."""
        best = Guess(*self._counts.most_common(1)[0]) if self._counts else Guess()
        return best if 2 * best.files > files and 10 * best.files >= 9 * self._voters else Guess()


class CommonWords:
    """Is shown each document, and counts the titles and publishers in its header."""

    def __init__(self) -> None:
        self._files = 0
        self._titles = {path: _Votes() for path in _TITLES}
        self._publishers = _Votes()

    def add(self, document: Element) -> None:
        self._files += 1
        if (description := next(document.iterfind(".//fileDesc", _PREFIX), None)) is None:
            return
        for path, votes in self._titles.items():
            titles = description.iterfind(path, _PREFIX)
            votes.add(_usable(one_line(each, _NO_PART_OF_A_NAME) for each in titles))
        # A distributor that all files share does not publish those that name a publisher.
        agencies = (_usable(map(_name, description.iterfind(path, _PREFIX))) for path in _PUBLISHERS)
        self._publishers.add(next(filter(None, agencies), []))

    def title(self) -> Guess:
        guesses = (votes.agreed(self._files) for votes in self._titles.values())
        return next((guess for guess in guesses if guess.words), Guess())

    def publisher(self) -> Guess:
        return self._publishers.agreed(self._files)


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
