"""The names of people and institutions, which no list can hold.

A name is capitalised, is short, and has no word that speaks of rights in any of our languages.
Markup loosens the first two rules, and never the third.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tei2rdf.rights.recognise.kinds import SUBJECTS, Kind
from tei2rdf.rights.recognise.phrases import Hit, Hits, longest
from tei2rdf.rights.recognise.records import Marked
from tei2rdf.rights.recognise.tokens import Token, is_unspaced

_OTHER_SUBJECTS = (Kind.IMAGES, Kind.PART, Kind.METADATA, Kind.SOURCE)
_LONGEST_PERSON, _LONGEST_NAME, _LONGEST_LIST = 3, 16, 60


class Words(NamedTuple):
    """A sentence, with what is known of each token before the slots are filled."""

    tokens: Sequence[Token]
    phrases: Hits
    barred: Sequence[bool]
    """The token speaks of rights."""
    marks: Sequence[Marked | None]


class _Name(NamedTuple):
    end: int
    length: int
    """In words, less initials and particles."""
    is_body: bool
    """It is plainly a name even with no "by" or "©" before it, as "Fen University Library" is."""


def proper_names(words: Words) -> Iterator[Hit]:
    """Each name, and each list of names."""
    tokens, phrases = words.tokens, words.phrases
    names = [list(_names_from(words, at)) for at in range(len(tokens))] + [[]]
    for start in range(len(tokens)):
        for at in [start, *(hit.end for hit in phrases[start] if hit.kind is Kind.ARTICLE)]:
            people = [_Name(hit.end, 0, False) for hit in phrases[at] if hit.kind is Kind.PEOPLE]
            for name in [*people, *names[at]]:
                yield from (
                    Hit(Kind.NAME, start, end)
                    for end in _list(words, names, at, name.end, 2 if name.is_body else _LONGEST_PERSON)
                )
                if name.is_body:
                    yield from (Hit(Kind.BODY, start, end) for end in _list(words, names, at, name.end, 0))
                others = (longest(phrases, n, Kind.TOOLS, *_OTHER_SUBJECTS) for n in range(at, name.end))
                if name.length > 1 and not any(others):
                    yield Hit(Kind.TITLE, start, name.end)


def is_capitalised(tokens: Sequence[Token], at: int) -> bool:
    """Also a word such as "eXist", and Japanese that is not hiragana."""
    text = tokens[at].text
    return any(letter.isupper() for letter in text[:2]) or (is_unspaced(text) and text > "\u30a0")


def _names_from(words: Words, start: int) -> Iterator[_Name]:
    tokens, phrases, mark = words.tokens, words.phrases, words.marks[start]
    length, unlisted, body_end, has_particle = 0, 0, 0, False
    leads_with_body = longest(phrases, start, Kind.BODY_WORD) is not None
    if not mark and longest(phrases, start, Kind.IMAGES, Kind.PART):
        return
    for at in range(start, min(start + _LONGEST_NAME, len(tokens))):
        token, is_marked = tokens[at], mark is not None and words.marks[at] is mark
        if words.barred[at] or not token.key or (at > start and not is_marked and not _joins(tokens, at)):
            return
        if body := longest(phrases, at, Kind.BODY_WORD):
            body_end, has_particle = max(body.end, body_end), body.end > at + 1 and not is_unspaced(token.key)
        if (
            is_capitalised(tokens, at)
            or at < body_end
            or (at > start and longest(phrases, at, Kind.NAME_WORD))
        ):
            length += at == start or (token.gap.endswith(" ") and len(token.key) > 1)
        elif at > start and longest(phrases, at, Kind.PARTICLE):
            has_particle |= not (at == body_end and longest(phrases, at, Kind.AND))
            continue
        elif body_end and not is_marked and _is_adjective(words, at):
            continue
        elif is_marked and body_end and unlisted < 3:
            unlisted += 1
        elif at == start or not (token.key[0].isdigit() and (is_marked or token.gap in ("", "-"))):
            return
        # "Fen Archive" is complete, so that a further word needs a reason: "of Maps", or a town.
        is_whole = at + 1 == body_end or has_particle or is_marked or longest(phrases, at, Kind.PLACE)
        if body_end and at + 1 >= body_end:
            is_name = bool(is_whole) or (
                leads_with_body and length <= _LONGEST_PERSON + 1 and not is_unspaced(token.key)
            )
        else:
            is_name = not body_end and length <= _LONGEST_PERSON and (is_marked or not is_unspaced(token.key))
        # One word such as "Renewed" or "Disputed" is a remark.
        is_name &= at > start or is_marked or not (token.key.endswith("ed") and len(token.key) > 5)
        if is_name and (
            is_marked or not longest(phrases, at, *(_OTHER_SUBJECTS if at > start else SUBJECTS))
        ):
            is_long = at > start or len(token.key) > 12
            yield _Name(
                at + 1, length, bool(is_whole and is_long and (body_end or (is_marked and length > 1)))
            )


def _is_adjective(words: Words, at: int) -> bool:
    """As in "Verzeichnis der griechischen Papyri"."""
    has_noun = at + 1 < len(words.tokens) and is_capitalised(words.tokens, at + 1)
    return has_noun and words.tokens[at - 1].key in ("der", "des", "fur") and words.tokens[at].key.isalpha()


def _joins(tokens: Sequence[Token], at: int) -> bool:
    gap = tokens[at].gap
    is_shortened = len(tokens[at - 1].key) <= 4 and gap in (".", ". ", ".-")
    return is_shortened or gap in ("", " ", "\u00a0", "-", "'", "’", "/", "・")


def _list(words: Words, names: Sequence[list[_Name]], start: int, end: int, longest_person: int) -> list[int]:
    """Where a list of names can end. One word after a comma or in brackets must be a place or an acronym."""
    tokens, phrases = words.tokens, words.phrases
    ends = [end]
    for at in ends:
        if at == len(tokens) or ":" in tokens[at].gap or len(ends) > _LONGEST_LIST:
            continue
        leads = [at] if tokens[at].follows_pause else []
        if joining := longest(phrases, at, Kind.AND):
            leads.append(joining.end)
        leads += [article.end for lead in leads if (article := longest(phrases, lead, Kind.ARTICLE))]
        for lead in leads:
            more = [hit.end for hit in phrases[lead] if hit.kind in (Kind.PLACE, Kind.PEOPLE)]
            for name in names[lead]:
                is_person = 1 < name.length <= longest_person and "(" not in tokens[at].gap
                if name.is_body or is_person or _repeats(tokens[start:lead], tokens[lead : name.end]):
                    more.append(name.end)
            ends += (end for end in dict.fromkeys(more) if end not in ends)
    return ends


def _repeats(name: Sequence[Token], short: Sequence[Token]) -> bool:
    """Whether a word is one of the name's own, as its town is, or is made of its initials."""
    word = "".join(token.key for token in short)
    initials = iter("".join(token.key[:1] for token in name))
    return any(token.key == word for token in name) or (len(word) > 1 and all(c in initials for c in word))
