"""Dates, languages and the names of properties, as a reader says them."""

from __future__ import annotations

import re
from datetime import date
from functools import lru_cache

from babel import Locale
from babel.core import get_global
from babel.dates import format_date

_ENGLISH = Locale("en")
_DAY = re.compile(r"([0-9]{4})-([0-9]{2})(?:-([0-9]{2}))?(?![0-9:])")
# The values that TEI suggests for biblScope/@unit, and their older short forms.
_UNITS = {
    word: words[0].capitalize()
    for words in (
        ("page", "pp", "p"),
        ("volume", "vol"),
        ("issue",),
        ("number", "no"),
        ("part",),
        ("chapter", "chap"),
        ("column", "col"),
        ("line", "ll"),
    )
    for word in words
}
_NUMBERS = re.compile(r"\w+(?:(?: ?[-–—] ?|, ?)\w+)*\.?")
_SEVERAL = re.compile("[-–—,]")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|[_-]+")


@lru_cache(maxsize=4096)
def day_in_words(value: str) -> str:
    """An XSD date of any precision.

    >>> day_in_words("2024-05-02T10:00:00"), day_in_words("1610-03"), day_in_words("0850")
    ('2 May 2024', 'March 1610', '850')
    """
    if not (match := _DAY.match(value)):
        return value.lstrip("0") if value.isdecimal() and int(value) else value
    try:
        day = date(int(match[1]), int(match[2]), int(match[3] or 1))
    except ValueError:
        return value
    return format_date(day, "d MMMM y" if match[3] else "MMMM y", _ENGLISH)


def years_in_words(first: int | None, last: int | None) -> str:
    """
    >>> years_in_words(1450, 1475), years_in_words(-82, -82), years_in_words(-27, 14), years_in_words(None, 900)
    ('1450–1475', '82 BC', '27 BC – AD 14', 'not after 900')
    """
    if first is None or last is None:
        bound, year = ("not after", last) if first is None else ("not before", first)
        return "" if year is None else f"{bound} {years_in_words(year, year)}"
    if first < 0 < last:
        return f"{-first} BC – AD {last}"
    span = f"{abs(first)}" if first == last else f"{abs(first)}–{abs(last)}"
    return f"{span} BC" if first < 0 else span


@lru_cache(maxsize=1024)
def language_name(tag: str) -> str:
    """The English name of a tag's language. Where CLDR has none, the tag and a word to say so.

    >>> language_name("enm"), language_name("lat"), language_name("pt-BR"), language_name("x-fen")
    ('Middle English', 'Latin', 'Portuguese', '“x-fen” (code; no name known)')
    """
    code = tag.partition("-")[0].lower()
    names = _ENGLISH.languages
    name = names.get(code) or names.get(get_global("language_aliases").get(code, ""))
    return str(name or f"“{tag}” (code; no name known)")


def labelled_scope(scope: str) -> tuple[str, str]:
    """A label for a place in a book or series, and what stands under it.

    >>> labelled_scope("pp 78"), labelled_scope("page 3–124"), labelled_scope("vol. II"), labelled_scope("S. 4")
    (('Page', '78'), ('Pages', '3–124'), ('Volume', 'II'), ('Reference', 'S. 4'))
    """
    word, _, numbers = scope.partition(" ")
    unit = _UNITS.get(word.lower().removesuffix(".").removesuffix("s"))
    if not unit or not _NUMBERS.fullmatch(numbers):
        return "Reference", scope
    return unit + "s" * bool(_SEVERAL.search(numbers)), numbers


@lru_cache(maxsize=1024)
def as_label(name: str) -> str:
    """
    >>> as_label("https://library.example/ns#acquiredFrom"), as_label("former-owner")
    ('Acquired from', 'Former owner')
    """
    return _HUMP.sub(" ", re.split("[#/:]", name.rstrip("#/"))[-1]).strip().capitalize() or name


def sentence(text: str) -> str:
    """
    >>> sentence("no licence is named"), sentence('it says "Ask first."')
    ('No licence is named.', 'It says "Ask first."')
    """
    return text[:1].upper() + text[1:] + ("" if text.rstrip("\"”’'").endswith((".", "!", "?", "…")) else ".")
