"""The names of people and institutions, which no list can hold.

A name is capitalised, is short, and has no word that speaks of rights in any of our languages.
Markup loosens the first two rules, and never the third.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tei2rdf.rights.recognise.kinds import SUBJECTS, Kind
from tei2rdf.rights.recognise.phrases import Hit, Hits, longest
from tei2rdf.rights.recognise.records import Marked
from tei2rdf.rights.recognise.tokens import Token, is_unspaced

_OTHER_SUBJECTS = (Kind.IMAGES, Kind.PART, Kind.METADATA, Kind.SOURCE)
_LONGEST_PERSON, _LONGEST_NAME, _LONGEST_LIST, _MOST_SMALL_WORDS = 3, 16, 60, 3
# One word is an institution only if it is as long as "Staatsbibliothek".
_SHORTEST_COMPOUND = 13
_LONGEST_ACRONYM, _FEWEST_CAPITALS = 4, 3
_VERB_ENDINGS = ("s", "ed", "ing", "ly", "able")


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


@dataclass
class _Run:
    """The words taken into a name so far."""

    start: int
    leads_with_body: bool
    is_marked: bool = False
    length: int = 0
    small_words: int = 0
    body_end: int = 0
    """Where the last word such as "Library" ends, or 0."""
    has_particle: bool = False


def proper_names(words: Words) -> Iterator[Hit]:
    """Each name, and each list of names."""
    tokens, phrases = words.tokens, words.phrases
    names = [list(_names_from(words, at)) for at in range(len(tokens))] + [[]]
    for start in range(len(tokens)):
        for at in [start, *(hit.end for hit in phrases[start] if hit.kind is Kind.ARTICLE)]:
            people = [_Name(hit.end, 0, False) for hit in phrases[at] if hit.kind is Kind.PEOPLE]
            for name in [*people, *names[at]]:
                ends = _list(words, names, at, name.end, 2 if name.is_body else _LONGEST_PERSON)
                yield from (Hit(Kind.NAME, start, end) for end in ends)
                if name.is_body:
                    yield from (Hit(Kind.BODY, start, end) for end in _list(words, names, at, name.end, 0))


def is_capitalised(token: Token) -> bool:
    """Also a word such as "eXist", and Japanese that is not hiragana."""
    text = token.text
    return any(letter.isupper() for letter in text[:2]) or (is_unspaced(text) and text > "\u30a0")


def _names_from(words: Words, start: int) -> Iterator[_Name]:
    """Each name that begins here, from the shortest."""
    tokens, phrases, mark = words.tokens, words.phrases, words.marks[start]
    if not mark and longest(phrases, start, Kind.IMAGES, Kind.PART):
        return
    is_inner = start > 0 and tokens[start].gap == " " and is_capitalised(tokens[start - 1])
    is_inner = is_inner and not longest(phrases, start - 1, Kind.ARTICLE, Kind.COPYRIGHT)
    leads = tokens[start].text[:1].isupper() and not is_inner
    run = _Run(start, leads and longest(phrases, start, Kind.BODY_WORD) is not None)
    for at in range(start, min(start + _LONGEST_NAME, len(tokens))):
        run.is_marked = mark is not None and words.marks[at] is mark
        if words.barred[at] or not tokens[at].key or not (at == start or run.is_marked or _joins(tokens, at)):
            return
        if body := longest(phrases, at, Kind.BODY_WORD):
            run.body_end = max(body.end, run.body_end)
            run.has_particle = body.end > at + 1 and not is_unspaced(tokens[at].key)
        is_listed = at < run.body_end or (at > start and longest(phrases, at, Kind.NAME_WORD))
        if is_listed or is_capitalised(tokens[at]):
            run.length += at == start or (tokens[at].gap.endswith(" ") and len(tokens[at].key) > 1)
        elif at == start:
            return
        elif longest(phrases, at, Kind.PARTICLE):
            # "Fen Archive and" begins another name. "Of" does not, although it is Dutch for "or".
            is_and = longest(phrases, at, Kind.AND) and not longest(phrases, at, Kind.OF)
            run.has_particle |= not (at == run.body_end and is_and)
            continue
        elif run.body_end and _is_adjective(words, at):
            continue
        elif not _takes_small_word(run, tokens[at], at):
            return
        if name := _ending(run, words, at):
            yield name


def _takes_small_word(run: _Run, token: Token, at: int) -> bool:
    """Many languages write an institution's name in lower case, as in "Институт русской литературы"."""
    if token.key[0].isdigit():
        return run.is_marked or token.gap in ("", "-")
    follows_body = run.leads_with_body and at == run.body_end + run.small_words
    run.small_words += 1
    return bool(run.body_end) and (run.is_marked or follows_body) and run.small_words <= _MOST_SMALL_WORDS


def _ending(run: _Run, words: Words, at: int) -> _Name | None:
    """The name that ends with this word, if one can."""
    word, is_first = words.tokens[at].key, at == run.start
    if not run.is_marked:
        # One word such as "Renewed" or "Disputed" is a remark.
        is_remark = is_first and word.endswith("ed") and len(word) > 5
        if is_remark or longest(words.phrases, at, *(SUBJECTS if is_first else _OTHER_SUBJECTS)):
            return None
    is_countable = run.is_marked or not is_unspaced(word)
    if not run.body_end:
        is_short = is_countable and run.length <= _LONGEST_PERSON
        if run.length == _LONGEST_PERSON and not run.is_marked and _may_be_clause(words.tokens, at):
            return None
        return _Name(at + 1, run.length, run.is_marked and run.length > 1) if is_short else None
    if at + 1 < run.body_end:
        return None
    # "Fen Archive" is complete, so a further word needs a reason: "of Maps", or a town.
    has_reason = run.has_particle or run.is_marked or longest(words.phrases, at, Kind.PLACE, Kind.PEOPLE)
    if at + 1 == run.body_end or has_reason:
        is_plain = (run.is_marked or not run.small_words) and (
            not is_first or len(word) >= _SHORTEST_COMPOUND
        )
        return _Name(at + 1, run.length, is_plain)
    is_short = run.leads_with_body and run.length <= _LONGEST_PERSON + 1
    return _Name(at + 1, run.length, False) if is_short else None


def _may_be_clause(tokens: Sequence[Token], last: int) -> bool:
    """Whether three capitalised words end like "Ann Reed Decides", or run on into a fourth."""
    following = tokens[last + 1] if last + 1 < len(tokens) else None
    runs_on = following and following.gap == " " and following.key.isalpha() and is_capitalised(following)
    return bool(runs_on) or tokens[last].key.endswith(_VERB_ENDINGS)


def _is_adjective(words: Words, at: int) -> bool:
    """As in "Verzeichnis der griechischen Papyri"."""
    has_noun = at + 1 < len(words.tokens) and is_capitalised(words.tokens[at + 1])
    return has_noun and words.tokens[at - 1].key in ("der", "des", "fur") and words.tokens[at].key.isalpha()


def _joins(tokens: Sequence[Token], at: int) -> bool:
    gap = tokens[at].gap
    is_shortened = len(tokens[at - 1].key) <= 4 and gap in (".", ". ", ".-")
    return is_shortened or gap in ("", " ", "\u00a0", "-", "–", "'", "’", "/", " / ", "- ", "・")


def _list(words: Words, names: Sequence[list[_Name]], start: int, end: int, longest_person: int) -> list[int]:
    """Where a list of names can end. One word after a comma or in brackets must be listed, or the name's acronym."""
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
                is_acronym = longest_person > 0 and name.end == lead + 1 and _is_acronym(tokens[lead])
                is_vouched = joining or words.marks[lead] or _is_spelt_from(tokens[start:at], tokens[lead])
                is_plain = name.is_body or is_person or (is_acronym and is_vouched)
                if is_plain or _repeats(tokens[start:lead], tokens[lead : name.end]):
                    more.append(name.end)
            ends += (end for end in dict.fromkeys(more) if end not in ends)
    return ends


def _is_acronym(token: Token) -> bool:
    return len(token.text) <= _LONGEST_ACRONYM and sum(map(str.isupper, token.text)) >= _FEWEST_CAPITALS


def _is_spelt_from(name: Sequence[Token], acronym: Token) -> bool:
    """As "DFG" is from "Deutsche Forschungsgemeinschaft". "NFS" after a name may mean "not for sale"."""
    letters = iter("".join(token.key for token in name))
    return any(token.key[:1] == acronym.key[0] for token in name) and all(c in letters for c in acronym.key)


def _repeats(name: Sequence[Token], short: Sequence[Token]) -> bool:
    """Whether a word is one of the name's own, as its town is, or is made of its initials."""
    word = "".join(token.key for token in short)
    initials = iter("".join(token.key[:1] for token in name))
    return any(token.key == word for token in name) or (len(word) > 1 and all(c in initials for c in word))
