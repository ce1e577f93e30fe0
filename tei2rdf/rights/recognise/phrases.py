"""The word lists, and finding their phrases in a run of tokens. `en.toml` explains how phrases are written."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.rights.catalogue import creative_commons
from tei2rdf.rights.recognise.kinds import Kind
from tei2rdf.rights.recognise.tokens import Token, fold, is_unspaced

DATA = MAPPINGS / "rights" / "recognise"
ANY_LANGUAGE = ""
# Names hold in every language, and English words turn up inside every other.
_SHARED_LISTS = ("en", "licences", "names", "notices")
# A shorter phrase has no comma after its first word: "No, permission required".
_LONG_PHRASE = 5
_LONGEST_ENDING = 4


class Hit(NamedTuple):
    """A phrase found in the tokens from `start` up to `end`."""

    kind: Kind
    start: int
    end: int
    language: str = ANY_LANGUAGE
    port: str = ""


Hits: TypeAlias = list[list[Hit]]
"""For each position, and one past the last, the phrases that begin there."""


class _Item(NamedTuple):
    """One position of a phrase: any of some words, beginnings of words, or other phrases."""

    words: frozenset[str]
    stems: tuple[str, ...]
    beginnings: tuple[str, ...]
    endings: tuple[str, ...]
    kinds: frozenset[Kind]
    is_optional: bool

    @property
    def is_plain(self) -> bool:
        """Whether one of its words must stand here, just as it is written."""
        return not (self.stems or self.beginnings or self.endings or self.kinds or self.is_optional)

    def fits(self, word: str) -> bool:
        if word in self.words or word.startswith(self.beginnings) or word.endswith(self.endings):
            return True
        # An ending is short, so that a compound such as "Kopierverbot" is not taken for its first half.
        return word.startswith(self.stems) and any(
            word.startswith(stem) and len(word) <= len(stem) + _LONGEST_ENDING for stem in self.stems
        )


class _Line(NamedTuple):
    text: str
    kind: Kind
    language: str
    port: str = ""


class _Phrase(NamedTuple):
    items: tuple[_Item, ...]
    line: _Line
    needs: frozenset[str]
    """Later words of which one must be there, if there are such. Most phrases are ruled out by these alone."""


def find_phrases(tokens: Sequence[Token], slots: Iterable[Hit] = ()) -> Hits:
    """Every phrase of every language, since xml:lang is often absent or wrong."""
    hits: Hits = [[] for _ in range(len(tokens) + 1)]
    for slot in slots:
        hits[slot.start].append(slot)
    keys = {token.key for token in tokens}
    # From the end, so that a phrase finds those that it holds.
    for start in reversed(range(len(tokens))):
        here = hits[start]
        for phrase in _possible(tokens[start].key, keys):
            here += _matches(phrase, tokens, hits, start)
        for kind in dict.fromkeys(hit.kind for hit in here):
            for phrase in _possible(f"{{{kind}}}", keys):
                here += _matches(phrase, tokens, hits, start)
        hits[start] = list(dict.fromkeys(here))
    return hits


def _possible(first: str, keys: set[str]) -> list[_Phrase]:
    return [each for each in _beginning_with(first) if not (each.needs and each.needs.isdisjoint(keys))]


def _matches(phrase: _Phrase, tokens: Sequence[Token], hits: Hits, start: int) -> list[Hit]:
    items, line, _ = phrase
    ends = {start}
    for number, item in enumerate(items):
        reached = set(ends) if item.is_optional else set()
        is_tight = number == 1 and not items[0].kinds and len(items) < _LONG_PHRASE
        for at in ends:
            if at < len(tokens) and item.fits(tokens[at].key) and not (is_tight and tokens[at].follows_pause):
                reached.add(at + 1)
            if item.kinds:
                inner = (hit for hit in hits[at] if hit.kind in item.kinds)
                reached.update(hit.end for hit in inner if hit.language in (ANY_LANGUAGE, line.language))
        if not reached:
            return []
        ends = reached
    return [Hit(line.kind, start, end, line.language, line.port) for end in sorted(ends)]


@lru_cache(maxsize=8192)
def _beginning_with(word: str) -> tuple[_Phrase, ...]:
    """The phrases that can begin with a word, or with a phrase written as "{kind}"."""
    if word.startswith("{"):
        return _parsed(word)
    compounds = _parsed("**") if len(word) > _LONGEST_ENDING else ()
    return tuple(phrase for phrase in (*_parsed(word[:3]), *compounds) if phrase.items[0].fits(word))


@lru_cache(maxsize=4096)
def _parsed(initial: str) -> tuple[_Phrase, ...]:
    return tuple(map(_phrase, _index().get(initial, ())))


def _phrase(line: _Line) -> _Phrase:
    items = parse(line.text)
    return _Phrase(items, line, next((item.words for item in items[:0:-1] if item.is_plain), frozenset()))


def parse(phrase: str) -> tuple[_Item, ...]:
    words = (part for word in phrase.split() for part in (word if _is_run(word) else [word]))
    return tuple(map(_item, words))


def _is_run(word: str) -> bool:
    return is_unspaced(word) and "|" not in word


@cache
def _item(word: str) -> _Item:
    choices = word.strip("[]").split("|")
    return _Item(
        frozenset(choices),
        tuple(choice[:-1] for choice in choices if choice.endswith("*") and not choice.endswith("**")),
        tuple(choice[:-2] for choice in choices if choice.endswith("**")),
        tuple(choice[2:] for choice in choices if choice.startswith("**")),
        frozenset(_kind(choice) for choice in choices if choice[0] == "{"),
        word[0] == "[",
    )


@cache
def _index() -> dict[str, list[_Line]]:
    """Every phrase by its first three letters. Parsing them all would slow each run's start."""
    index = defaultdict(list)
    for line in lines():
        first = line.text.split(None, 1)[0]
        if first.isascii() and first.isalpha():
            index[first[:3]].append(line)
            continue
        for choice in {first[0]} if _is_run(first) else {_initial(word) for word in first.split("|")}:
            index[choice].append(line)
    return index


def _initial(word: str) -> str:
    return f"{{{_kind(word)}}}" if word[0] == "{" else "**" if word[0] == "*" else word[:3]


def _kind(reference: str) -> Kind:
    """The kind that "{name}" stands for. Folding has respelt "licence"."""
    return Kind(re.sub("license(?!d)", "licence", reference[1:-1]))


def lines() -> Iterator[_Line]:
    """Every phrase of every list, as the tokens spell it."""
    for path in sorted((DATA / "words").glob("*.toml")):
        language = ANY_LANGUAGE if path.stem in _SHARED_LISTS else path.stem
        for key, value in read_toml(path).items():
            kind = Kind(key)
            for port, phrases in value.items() if kind is Kind.PORT else [("", value)]:
                for phrase in fold(phrases).split(","):
                    yield _Line(phrase.replace("-", " "), kind, language, port)
                    if "-" in phrase:
                        yield _Line(phrase.replace("-", ""), kind, language, port)
    for port, country in creative_commons.ports().items():
        yield _Line(fold(country), Kind.PORT, ANY_LANGUAGE, port)


def longest(hits: Hits, at: int, *kinds: Kind) -> Hit | None:
    """The longest phrase of these kinds that begins at a position."""
    return max((hit for hit in hits[at] if hit.kind in kinds), key=lambda hit: hit.end, default=None)
