"""From words to cues: what the word lists and the catalogue say that each word or phrase means.

The longest phrase wins, so a harmless phrase ("not only") hides the words in it. All languages are always
tried, since xml:lang is often absent or wrong. Where they disagree, as on "no" in English and Portuguese,
the language that explains more of the sentence decides.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.rights.catalogue import creative_commons
from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise.tokens import Token, fold, is_unspaced, tokenise

WORD_LISTS = MAPPINGS / "rights" / "recognise"
_ANY_LANGUAGE = ""
# A licence's name is often left untranslated, and says nothing of the sentence's language.
_INTERNATIONAL = frozenset({"cc", "cc0", "by", "nc", "nd", "sa", "edition", "public_domain_mark"})
_PHRASE_BREAK = re.compile(r"[,:()\[\]]")


class Cue(NamedTuple):
    """A word or phrase of a passage, and its meanings. One that no list has has no tags."""

    tags: frozenset[str]
    text: str
    start: int
    end: int
    gap: str
    opens: bool
    value: str = ""
    """The code of a port, or the id of a catalogue entry."""
    name: Name | None = None

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags)

    @property
    def is_unknown_word(self) -> bool:
        """It is in no list, and no capital marks it as a proper name."""
        return not self.tags and not self.text[0].isupper()


class _Sense(NamedTuple):
    language: str
    tag: str
    value: str = ""


class _Phrase(NamedTuple):
    words: tuple[tuple[frozenset[str], tuple[str, ...]], ...]
    """For each position, the whole words and the beginnings of words that fit."""
    sense: _Sense


class _Hit(NamedTuple):
    length: int
    is_exact: bool
    sense: _Sense


def cues_in(text: str, catalogue: Catalogue) -> list[Cue]:
    """The whole text as cues. A sentence in none of our languages begins with a cue tagged "foreign"."""
    tokens = tokenise(text)
    starts = [index for index, token in enumerate(tokens) if token.opens]
    sentences = (tokens[start:end] for start, end in zip(starts, [*starts[1:], len(tokens)], strict=False))
    return [cue for sentence in sentences for cue in _sentence_cues(text, sentence, catalogue)]


def _sentence_cues(text: str, tokens: list[Token], catalogue: Catalogue) -> list[Cue]:
    matches = list(_longest_matches(tokens, catalogue))
    scores: Counter[str] = Counter()
    for _, length, hits in matches:
        telling = {hit.sense.language for hit in hits if hit.sense.tag not in _INTERNATIONAL}
        scores.update(dict.fromkeys(telling - {_ANY_LANGUAGE}, length))
    best = max(scores.values(), default=0)
    cues = []
    for index, length, hits in matches:
        first, last = tokens[index], tokens[index + length - 1]
        words = text[first.start : last.end]
        senses = _likeliest(hits, scores, best / 2 if len(words) <= 5 and best >= 3 else 0)
        tags = _shape(first, text) or {sense.tag for sense in senses}
        if first.key[:1].isdigit() and not tags:
            tags = {"number"}
        value = max((sense.value for sense in senses), default="")
        cues.append(Cue(frozenset(tags), words, first.start, last.end, first.gap, first.opens, value))
    if _is_foreign(cues, best):
        cues[0] = cues[0]._replace(tags=cues[0].tags | {"foreign"})
    return cues


def _is_foreign(cues: list[Cue], known: int) -> bool:
    """Whether no language of ours explains more than a few of a sentence's words."""
    unknown = sum(
        cue.is_unknown_word and (len(cue.text) > 2 or "\u0530" < cue.text < "\u1e00") for cue in cues
    )
    return unknown > 3 * known and unknown >= (4 if known else 2)


def _shape(token: Token, text: str) -> set[str]:
    if not token.key:
        return {"url"}
    is_numero = token.key == "no" and re.match(r"\. ?\w*\d| \d{3}", text[token.end : token.end + 12])
    return {"common"} if is_numero else set()


def _likeliest(hits: list[_Hit], scores: Counter[str], least: float) -> list[_Sense]:
    """The senses of the best-scoring languages.

    A short word of an unlikely language is only a look-alike, but English turns up inside every other.
    """
    rank = max(((scores[hit.sense.language], hit.is_exact) for hit in hits), default=(0, False))
    return [
        sense
        for _, is_exact, sense in hits
        if sense.language == _ANY_LANGUAGE
        or sense.tag in _INTERNATIONAL
        or ((scores[sense.language], is_exact) == rank and (rank[0] >= least or sense.language == "en"))
    ]


def _longest_matches(tokens: list[Token], catalogue: Catalogue) -> Iterator[tuple[int, int, list[_Hit]]]:
    index = 0
    while index < len(tokens):
        phrases = _phrases_from(tokens[index].key, catalogue)
        hits = [hit for phrase in phrases if (hit := _match(phrase, tokens, index))]
        length = max((hit.length for hit in hits), default=1)
        yield index, length, [hit for hit in hits if hit.length == length]
        index += length


def _match(phrase: _Phrase, tokens: Sequence[Token], index: int) -> _Hit | None:
    length = len(phrase.words)
    if index + length > len(tokens):
        return None
    for offset in range(1, length):
        token, (words, beginnings) = tokens[index + offset], phrase.words[offset]
        if token.key not in words and not token.key.startswith(beginnings):
            return None
        if length < 4 and _PHRASE_BREAK.search(token.gap):
            return None
    return _Hit(length, length > 1 or tokens[index].key in phrase.words[0][0], phrase.sense)


@lru_cache(maxsize=8192)
def _phrases_from(word: str, catalogue: Catalogue) -> tuple[_Phrase, ...]:
    """The phrases that can begin with a word."""
    listed = (*_listed_phrases(word[:3]), *_catalogue_phrases(catalogue).get(word, ()))
    return tuple(p for p in listed if word in p.words[0][0] or word.startswith(p.words[0][1]))


@lru_cache(maxsize=4096)
def _listed_phrases(initial: str) -> tuple[_Phrase, ...]:
    phrases = []
    for line, sense in _index().get(initial, ()):
        phrases.append(_phrase(_words(line), sense))
        if "-" in line and "|" not in line:
            phrases.append(_phrase(_words(line.replace("-", "")), sense))
    return tuple(phrases)


def _words(line: str) -> list[str]:
    words = line.replace("-", " ").split()
    return [part for word in words for part in (word if is_unspaced(word) else [word])]


def _phrase(words: Sequence[str], sense: _Sense) -> _Phrase:
    choices = [word.split("|") for word in words]
    return _Phrase(
        tuple((frozenset(c), tuple(word[:-1] for word in c if word[-1] == "*")) for c in choices), sense
    )


@cache
def _index() -> dict[str, list[tuple[str, _Sense]]]:
    """Every line of every list by its first three letters. Parsing them all would cost each run its start."""
    index = defaultdict(list)
    for sense, lines in _lists():
        for line in fold(lines).split(","):
            first = line.split(None, 1)[0]
            if first.rstrip("*").isalpha() and not is_unspaced(first):
                index[first[:3]].append((line, sense))
                continue
            spellings = _words(line)[0].split("|") + ([first.replace("-", "")] if "-" in first else [])
            for initial in {spelling[:3] for spelling in spellings}:
                index[initial].append((line, sense))
    return index


@cache
def _tables() -> dict[str, dict[str, Any]]:
    return {path.stem: read_toml(path) for path in sorted(WORD_LISTS.glob("*.toml"))}


def _lists() -> Iterator[tuple[_Sense, str]]:
    for language, table in _tables().items():
        for code, lines in table.get("ports", {}).items():
            yield _Sense(language, "port", code), lines
        for tag, lines in table.items():
            if isinstance(lines, str):
                yield _Sense(language, tag), lines
    for code, country in creative_commons.ports().items():
        yield _Sense(_ANY_LANGUAGE, "port", code), country


@cache
def permission_words(kind: str) -> frozenset[str]:
    """The words of a kind that are known only inside a permission, in all languages."""
    tables = (table.get("permission_words", {}) for table in _tables().values())
    return frozenset(word for table in tables for word in fold(table.get(kind, "")).replace(",", " ").split())


@lru_cache(maxsize=8)
def _catalogue_phrases(catalogue: Catalogue) -> dict[str, list[_Phrase]]:
    phrases = defaultdict(list)
    for family, entry in catalogue.entries.items():
        own = (family, entry.licence.title or family) if family in catalogue.own else ()
        kinds = {
            "entry": entry.names + own[1:],
            "entry_code": entry.codes + own[:1],
            "entry_text": entry.texts,
        }
        for tag, names in kinds.items():
            for name in names:
                if words := [token.key for token in tokenise(name) if token.key]:
                    phrases[words[0]].append(_phrase(words, _Sense(_ANY_LANGUAGE, tag, family)))
    return phrases
