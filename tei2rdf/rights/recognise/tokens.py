"""Text as words, numbers, addresses and signs, each with the punctuation that comes before it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tei2rdf.rights.recognise.records import Mention

# Japanese and Chinese have no spaces, so each of their characters is a word.
_UNSPACED = "\u3041-\u30fa\u30fc\u3400-\u9fff"
_INVISIBLE = "\u0300-\u036f\u00ad\u200b-\u200d\u2060\ufeff"
# A word processor turns the hyphens of "by-nc" into dashes, and the address goes on after them.
_ADDRESS = (
    r"(?:https?://|www\.|(?<![\w./-])(?:creativecommons|rightsstatements|opensource|spdx|gnu)\.org/)"
    r"(?:[!#-&*-;=?-Z_a-z~]|[‐-―−](?=(?i:nc|nd|sa)\b))+|[\w.+-]{1,64}(?:@|\(at\))(?:[\w.-]|\(dot\))+"
    r"|\b10\.\d{4,9}/[\w./-]+|\burn:[\w:.-]+|(?<![\w.-])[a-zA-Z][\w.-]{2,80}\.(?:org|com|edu|net|eu|de|fr|uk)\b"
)
_LETTER = rf"[^\W\d_{_UNSPACED}]"
# Any sign but plain punctuation is a word, so that a question mark or a currency sign is not passed over.
_SIGN = rf"\.\.\.|\([cC]\)|[^\s_.,;:!|/+()\[\]<>'\"«»‘-‟‐-―−\-·•・、。，；：！（）「」『』－´`{_INVISIBLE}]"
_TOKEN = re.compile(rf"(?P<address>{_ADDRESS})|\d+(?:[.,·]\d+)*|(?=\w)(?:{_LETTER}|[{_INVISIBLE}])+|{_SIGN}")
# Hyphens get lost, above all in text taken from PDF: "CCBYNC", "AttributionNonCommercial".
_RUN_TOGETHER = re.compile(r"(?i:(?:cc)?(?:by|nc|nd|sa){1,4})")
_CAMEL_CASE = re.compile(r"(?<=[a-zà-ÿ]{2})(?=[A-Z][A-Za-zà-ÿ])|(?<=PL|DL)(?=v$)")
# A converter may paste a web page's licence line as text, tags and all. Only a link's address matters.
_HTML = re.compile(r"""</?(?:a|br|img|span)\b(?:[^<>]{0,200}?\bhref="(?P<address>[^"<>]*)")?[^<>]{0,300}>""")
_IGNORED = re.compile(f"[{_INVISIBLE}]")
_ABBREVIATIONS = frozenset("ver vers cf vgl bzw ggf ca dr prof st ed eds hg hrsg lic ms inc ltd univ".split())
_PAUSE = re.compile(r"[,:()\[\]、，：（）–—]|\s-|-\s|\.\s")


class Token(NamedTuple):
    key: str
    """The word as the lists spell it, or the empty string for an address or a licence's name."""
    text: str
    start: int
    end: int
    gap: str
    """The spaces and punctuation since the token before."""
    opens: bool
    """It begins a sentence."""
    licences: tuple[Mention, ...] = ()

    @property
    def follows_pause(self) -> bool:
        return self.gap != " " and _PAUSE.search(self.gap) is not None


def fold(text: str) -> str:
    """Text without the differences that writers make at random: case, accents, and one spelling.

    >>> fold("Paternité LICENCE")
    'paternite license'
    """
    if not text.isascii():
        text = unicodedata.normalize("NFC", _IGNORED.sub("", unicodedata.normalize("NFKD", text)))
    return text.casefold().replace("licence", "license")


def is_unspaced(word: str) -> bool:
    """Whether this begins with a character of Japanese or Chinese."""
    return "\u3041" <= word[:1] <= "\u9fff"


def tokenise(text: str) -> list[Token]:
    tokens: list[Token] = []
    if "<" in text:
        text = _HTML.sub(lambda tag: (tag["address"] or "").center(len(tag[0])), text)
    for start, end, is_address in _spans(text):
        before = tokens[-1] if tokens else None
        gap, word = text[before.end if before else 0 : start].removeprefix("(s)"), text[start:end]
        opens = before is None or _ends_sentence(before, gap, word, is_address)
        key = "" if is_address else "©" if word in ("(c)", "(C)", "ⓒ", "Ⓒ") else fold(word) or word
        tokens.append(Token(key, word, start, end, gap, opens))
    return tokens


def sentences(tokens: Sequence[Token]) -> list[Sequence[Token]]:
    starts = [index for index, token in enumerate(tokens) if token.opens or not index]
    return [tokens[start:end] for start, end in zip(starts, [*starts[1:], len(tokens)], strict=False)]


def as_written(text: str, tokens: Sequence[Token]) -> str:
    """The tokens' words with the brackets, quotation marks and full stop that belong to them."""
    opening = re.search(r"[(\[\"“„«「（]*$", tokens[0].gap)
    closing = re.compile(r"[)\]\"”“»’」）.!。]*(?: ?:(?=\s*$))?").match(text, tokens[-1].end)
    start = tokens[0].start - (len(opening[0]) if opening else 0)
    return text[start : closing.end() if closing else tokens[-1].end]


def _spans(text: str) -> Iterator[tuple[int, int, bool]]:
    for match in _TOKEN.finditer(text):
        word, start = match[0], match.start()
        if word == "s" and text.startswith("(s)", start - 1):
            continue  # As in "the author(s)".
        if match["address"]:
            yield start, start + len(word.rstrip(".,;:!?")), True
            continue
        pieces = re.findall("..", word) if _RUN_TOGETHER.fullmatch(word) else _CAMEL_CASE.split(word)
        for piece in pieces:
            yield start, start + len(piece), False
            start += len(piece)


def _ends_sentence(before: Token, gap: str, word: str, is_address: bool) -> bool:
    if gap == " " and before.key != "?":
        return False
    # What follows a colon completes it, also on the next line.
    if gap.lstrip(" ").startswith((":", "：")):
        return False
    if before.key == "?" or re.search(r"[;!|\n。；！]", gap):
        return True
    is_initial = len(before.key) == 1 and before.key.isalpha() and before.gap not in ("'", "’")
    is_day = before.key.isdigit() and len(before.key) <= 2 and before.gap == " "
    goes_on = (word[0].islower() and not is_address) or word[0].isdigit() or is_day
    return "." in gap and gap != "." and not (goes_on or is_initial or before.key in _ABBREVIATIONS)
