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
    """The English name of a tag's language. A tag that CLDR lacks stays as it is.

    >>> language_name("enm"), language_name("lat"), language_name("pt-BR"), language_name("x-fen")
    ('Middle English', 'Latin', 'Portuguese', 'x-fen')
    """
    code = tag.partition("-")[0].lower()
    names = _ENGLISH.languages
    return str(names.get(code) or names.get(get_global("language_aliases").get(code, "")) or tag)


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
