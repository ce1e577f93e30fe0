"""Text as words, numbers and addresses, each with the punctuation that comes before it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

# Japanese and Chinese have no spaces, so each of their characters is a word.
_UNSPACED = "\u3041-\u30fa\u30fc\u3400-\u9fff"
_INVISIBLE = "\u0300-\u036f\u00ad\u200b-\u200d\u2060\ufeff"
# A word processor turns the hyphens of "by-nc" into dashes, and the address goes on after them.
_URL = (
    r"(?:https?://|www\.|(?<![\w./-])(?:creativecommons|rightsstatements|opensource|spdx|gnu)\.org/)"
    r"(?:[!#-&*-;=?-Z_a-z~]|[‐-―−](?=(?i:nc|nd|sa)\b))+"
)
_LETTER = rf"[^\W\d_{_UNSPACED}]"
_WORD = rf"\d+(?:[.,·]\d+)*|[?？©]|(?=\w)(?:{_LETTER}|[{_INVISIBLE}])+|[^\W_]"
_TOKEN = re.compile(rf"(?P<url>{_URL})|[\w.+-]{{1,64}}@[\w.-]+|{_WORD}")
# Hyphens get lost, above all in text taken from PDF: "CCBYNC", "AttributionNonCommercial".
_RUN_TOGETHER = re.compile(r"(?i:(?:cc)?(?:by|nc|nd|sa){1,4})")
_CAMEL_CASE = re.compile(r"(?<=[a-zà-ÿ]{2})(?=[A-Z][A-Za-zà-ÿ])|(?<=PL|DL)(?=v$)")
_IGNORED = re.compile(f"[{_INVISIBLE}]")
_ABBREVIATIONS = frozenset({"ver", "vers", "cf", "vgl", "bzw", "ggf", "ca", "dr", "prof", "st", "ed", "lic"})


class Token(NamedTuple):
    key: str
    """The word as the lists spell it, or the empty string for an address."""
    start: int
    end: int
    gap: str
    """The spaces and punctuation since the token before."""
    opens: bool
    """It begins a sentence."""


def fold(text: str) -> str:
    """Text without the differences that writers make at random: case, accents, and one spelling.

    >>> fold("Paternité LICENCE")
    'paternite license'
    """
    if not text.isascii():
        text = unicodedata.normalize("NFC", _IGNORED.sub("", unicodedata.normalize("NFKD", text)))
    return text.casefold().replace("licence", "license")


def is_unspaced(word: str) -> bool:
    """Whether this is one character of Japanese or Chinese."""
    return "\u3041" <= word[0] <= "\u9fff"


def tokenise(text: str) -> list[Token]:
    tokens: list[Token] = []
    for start, end, is_url in _spans(text):
        before = tokens[-1] if tokens else None
        gap = text[before.end if before else 0 : start]
        opens = before is None or _ends_sentence(before, gap, text[start], is_url)
        tokens.append(Token("" if is_url else fold(text[start:end]), start, end, gap, opens))
    return tokens


def _spans(text: str) -> Iterator[tuple[int, int, bool]]:
    for match in _TOKEN.finditer(text):
        word, start = match[0], match.start()
        if match["url"]:
            yield start, start + len(word.rstrip(".,;:!?")), True
            continue
        if "@" in word:
            continue
        pieces = re.findall("..", word) if _RUN_TOGETHER.fullmatch(word) else _CAMEL_CASE.split(word)
        for piece in pieces:
            yield start, start + len(piece), False
            start += len(piece)


def _ends_sentence(before: Token, gap: str, first: str, is_url: bool) -> bool:
    if gap == " " and before.key != "?":
        return False
    # What follows a colon completes it, also on the next line.
    if gap.lstrip(" ").startswith((":", "：")):
        return False
    if before.key == "?" or re.search(r"[;!|\n。；！]", gap):
        return True
    is_abbreviation = before.key in _ABBREVIATIONS or (len(before.key) == 1 and before.key.isalpha())
    is_day = before.key.isdigit() and len(before.key) <= 2 and before.gap == " "
    goes_on = (first.islower() and not is_url) or first.isdigit() or is_abbreviation or is_day
    return "." in gap and gap != "." and not goes_on
