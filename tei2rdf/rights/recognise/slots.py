"""The slots of the forms: names, titles, dates, addresses and citations. None may hold a word about rights."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, groupby

from tei2rdf.rights.recognise.kinds import SUBJECTS, Kind
from tei2rdf.rights.recognise.phrases import ANY_LANGUAGE, Hit, Hits, find_phrases, longest
from tei2rdf.rights.recognise.proper_names import Words, is_capitalised, proper_names
from tei2rdf.rights.recognise.records import Passage
from tei2rdf.rights.recognise.tokens import Token, tokenise

FORBIDDING = frozenset(
    {
        Kind.NC,
        Kind.RESERVED,
        Kind.CLOSED,
        Kind.REFUSAL,
        Kind.CONSENT,
        Kind.COMMERCIAL,
        Kind.NONCOMMERCIAL,
        Kind.ONLY,
    }
)
_NEVER_IN_TITLES = FORBIDDING | {
    *(Kind.DENIAL, Kind.LIMIT, Kind.OTHER_TERMS, Kind.PURPOSE, Kind.MAY, Kind.ASKS),
    *(Kind.LICENCE_WORD, Kind.LICENSED, Kind.AVAILABLE, Kind.ND),
}
_NEVER_IN_NAMES = _NEVER_IN_TITLES | {
    *(Kind.USE, Kind.MODIFY, Kind.COPYRIGHT, Kind.PROVIDED, Kind.CONTACT, Kind.NOT_A_NAME),
}
_IN_REFERENCES = (Kind.PARTICLE, Kind.ARTICLE, Kind.NAME_WORD, Kind.BODY_WORD, Kind.NOT_A_NAME, *SUBJECTS)
_LONGEST_DATE = 12
_YEAR = re.compile(r"(?<!\d)[12]\d{3}(?!\d)")


def slots_in(tokens: Sequence[Token], phrases: Hits, passage: Passage) -> Iterator[Hit]:
    """Every way to fill a slot, given the phrases that need none."""
    near = [mark for mark in passage.names if mark.end > tokens[0].start and mark.start < tokens[-1].end]
    marks = [next((m for m in near if m.start <= token.start < m.end), None) for token in tokens]
    words = Words(tokens, phrases, _barred(tokens, phrases, _NEVER_IN_NAMES), marks)
    for place in _places(words):
        phrases[place.start].append(place)
        yield place
    for at, token in enumerate(tokens):
        if token.licences:
            yield Hit(Kind.LICENCE, at, at + 1)
        elif not token.key and not words.barred[at]:
            yield Hit(Kind.ADDRESS, at, at + 1)
        elif token.key[:1].isdigit():
            yield Hit(Kind.NUMBER, at, at + 1)
    yield from _titles(words)
    for name in dict.fromkeys(proper_names(words)):
        yield name
        is_closed = name.end == len(tokens) or ")" in tokens[name.end].gap
        if name.kind is Kind.NAME and "(" in tokens[name.start].gap and is_closed:
            yield name._replace(kind=Kind.NAME_IN_BRACKETS)
    yield from _dates(words, passage)
    yield from _citation(words)


def _places(words: Words) -> Iterator[Hit]:
    """The towns and streets that the header gives. No list can hold them all."""
    for mark, group in groupby(range(len(words.tokens)), words.marks.__getitem__):
        inside = list(group)
        if mark and mark.is_place and not any(words.barred[at] for at in inside):
            yield Hit(Kind.PLACE, inside[0], inside[-1] + 1)


def _titles(words: Words) -> Iterator[Hit]:
    """A title is known from markup or from the header, never from its capitals."""
    untitled = _barred(words.tokens, words.phrases, _NEVER_IN_TITLES) if any(words.marks) else []
    for mark, group in groupby(range(len(words.tokens)), words.marks.__getitem__):
        inside = list(group)
        start, end = inside[0], inside[-1] + 1
        if mark and mark.is_title and not any(untitled[start:end]):
            yield Hit(Kind.TITLE, start, end)
            if mark.is_own and not any(words.barred[start:end]):
                yield from (Hit(kind, start, end) for kind in (Kind.NAME, Kind.BODY))


def years_in(tokens: Sequence[Token]) -> list[int]:
    return [int(year) for token in tokens if token.key[:1].isdigit() for year in _YEAR.findall(token.key)]


def _barred(tokens: Sequence[Token], phrases: Hits, kinds: frozenset[Kind]) -> list[bool]:
    barred: set[int] = set()
    allowed = {at for at, token in enumerate(tokens) if len(token.key) == 1 and token.text.isupper()}
    for hit in (hit for here in phrases for hit in here):
        if hit.kind in kinds:
            barred.update(range(hit.start, hit.end))
        # As "research" is in "Research Council", and "for" in "Centre for".
        is_long_body = hit.kind is Kind.BODY_WORD and hit.end > hit.start + 1
        if is_long_body or hit.kind in (Kind.NAME_WORD, Kind.PLACE, Kind.PARTICLE):
            allowed.update(range(hit.start, hit.end))
    barred -= allowed
    return [
        at in barred or (not t.key and (bool(t.licences) or is_forbidding(t.text)))
        for at, t in enumerate(tokens)
    ]


def is_forbidding(address: str) -> bool:
    """Whether an address or an attribute sets a limit, as "https://example.org/members-only" does."""
    words = _words_of(address)
    english = (hit for here in find_phrases(words) for hit in here if hit.language == ANY_LANGUAGE)
    # Short words such as "test" and "access" are in many an innocent address.
    return any(
        hit.kind in FORBIDDING or (hit.kind is Kind.LIMIT and len(words[hit.start].key) > 7)
        for hit in english
    )


def names_terms(address: str) -> bool:
    """Whether an address, or the words of a link, speak of terms of use in any language."""
    return any(hit.kind is Kind.TERMS_OF_USE for here in find_phrases(_words_of(address)) for hit in here)


def _words_of(address: str) -> Sequence[Token]:
    return tokenise(re.sub(r"[\W_]+", " ", address)[:300])


def _dates(words: Words, passage: Passage) -> Iterator[Hit]:
    """A date has one year. Several, or an open start, are a span, which only some forms allow."""
    tokens = words.tokens

    def is_in_date(at: int) -> bool:
        return tokens[at].key[:1].isdigit() or longest(words.phrases, at, Kind.MONTH) is not None

    for is_run, group in groupby(range(len(tokens)), is_in_date):
        run = list(group)[:_LONGEST_DATE] if is_run else []
        is_span = len(years_in([tokens[at] for at in run])) > 1
        for start, last in combinations_with_replacement(run, 2):
            date = tokens[start : last + 1]
            if years := years_in(date):
                yield Hit(Kind.YEARS, start, last + 1)
            # "2015-20" is a span too.
            if len(years) != 1 or (len(date) == 2 and all(token.key[0].isdigit() for token in date)):
                continue
            if not is_span and not date[0].gap.endswith(tuple("-‐‑‒–—−")):
                yield Hit(Kind.DATE, start, last + 1)
            if any(years[0] <= year for year in passage.starts):
                yield Hit(Kind.START, start, last + 1)
            if years[0] in passage.ends:
                yield Hit(Kind.END, start, last + 1)


def _citation(words: Words) -> Iterator[Hit]:
    """Names, numbers, addresses and the small words of a reference, up to the end of the sentence."""
    tokens, phrases = words.tokens, words.phrases
    for at in reversed(range(len(tokens))):
        is_name = words.marks[at] or is_capitalised(tokens[at]) or longest(phrases, at, *_IN_REFERENCES)
        fits = not words.barred[at] and (is_name or not tokens[at].key or tokens[at].key[0].isdigit())
        if not (fits or longest(phrases, at, Kind.CITATION_WORD)):
            return
        yield Hit(Kind.CITATION, at, len(tokens))
