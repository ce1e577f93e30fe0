"""Leaving a document's own title, identifier or address out of its statement.

A record numbered 2030 may be closed "until 2030", and a leaflet may be called "Not for sale". So a name is
left out only where it cannot be read as a term of use. In doubt it stays, which costs one more ruling.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from tei2rdf.mapping.rights.wording.own_names import OwnNames

# XML cannot hold these characters, so no statement can imitate them.
BREAK = "\x01"
OPEN, CLOSE = "\x02", "\x03"
NAME = "\x04"
"""Stands on both sides of the words of a `title` or `idno`."""
_BLANK = "\x05"

_TERMS_OF_USE = re.compile(
    r"licen[cszt]|lizenz|copyr|©|commerc|kommerz|comerc|deriv|attribut|share.?alike|embargo|restri|reserv"
    r"|permi[st]|prohib|proib|forbid|allow|verbot|erlaub|gestatt|interdi|vietat|autori[sz]|gemeinfrei|domain"
    r"|[a-z]-v?[0-9][.][0-9]$|禁|不|無断|許|可|запре|разреш"
    r"|(?<![a-z])(?:cc0?|by-(?:nc|nd|sa)|nc|nd|[al]?gpl|gfdl|odbl|odc|ogl|mit$|bsd|apache|commons"
    r"|[em]pl|eupl|ofl|pddl|iodl|nlod|etalab|dl-de|terms|conditions|rights?|rechte"
    r"|droits|derechos|diritti|not|non|no(?![.] ?[0-9])|never|none|nobody|anyone|everyone|only|yes|may(?! [0-9])"
    r"|must|free|freely|open|closed|public|private|granted|denied|refused|withdrawn|use|reuse|purposes?"
    r"|nicht|keine?|nur|frei|pas|libre|niet|geen|ikke|inte|ekki)(?![a-z])"
)
_LICENCE_ADDRESS = re.compile(
    r"licen[cs]|lizenz|rights|terms|legal|polic[iy]|conditions|creativecommons|opendatacommons|opensource"
    r"|publicdomain|spdx|gnu\.org|govdata|by-(?:nc|nd|sa)|cc-?(?:by|0)|commercial|restricted"
)
_WORDS_OF_A_QUANTITY = frozenset(
    """st nd rd th of de v version until from year years month months day days
    jan feb mar apr jun jul aug sep sept oct nov dec
    january february march april may june july august september october november december
    januar februar märz mai juni juli oktober dezember januari februari maart mei augustus
    janvier février mars avril juin juillet août septembre octobre novembre décembre
    enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
    gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre 年 月 日""".split()
)
_WORD = re.compile("[a-z\u00c0-\u1fff\u3040-\ud7af]+")
_SERIAL_NUMBER = re.compile(r"(?!(?:19|2[01])[0-9]{4,6}$)[0-9]{5,}|0[0-9]{2,}|10\.[0-9]{4,}/.+")
_BEFORE_A_TERM = re.compile(
    r"(?i)\b(?:under|until|unter|sous|bajo|licen[cs]e:|lizenz:)(?: the| der| la)?[ \x02\x04\"“„«]*$"
)
_NUMBER_LABEL = re.compile(r"(?i)(?:#|\b(?:no\.|nr\.?|number|id|identifier|record|item|document|ms\.?)):? ?$")
_ADDRESS = re.compile(r"https?://[^ \x01-\x05<>\"“”]+")
_SCHEME = re.compile(r"^https?://(?:(?:dx\.)?doi\.org/|hdl\.handle\.net/)?|^doi: ?")
_JOINS_ON = re.compile(r"[-_.,]?[0-9A-Za-z\u00c0-\u1fff]")
_EXTENSION = re.compile(r"\.(?:xml|html?|tei|pdf)\b")
_QUOTES = NAME + "\"'“”„‘’«»‹›「」『』"
_CLAUSE_ENDS = ("", BREAK, ".", ":", ";", "!", "=", "-", "–", "—")
_SHORTEST = 3
_LOOK_BACK = 30


def blank_words(text: str, names: OwnNames) -> str:
    """A statement's words, with a blank for each of the names."""
    pieces: list[str] = []
    end = 0
    for address in _ADDRESS.finditer(text) if "://" in text else ():
        link = address[0].rstrip(".,;:)]")
        pieces += (_blank_prose(text[end : address.start()], names), blank_link(link, names))
        end = address.start() + len(link)
    return "".join([*pieces, _blank_prose(text[end:], names)])


def blank_link(link: str, names: OwnNames) -> str:
    """A blank for the subject's own address, or else the link with one for the identifier in it."""
    bare = _bare(link)
    if "/" not in bare or _LICENCE_ADDRESS.search(link.lower()):
        return link
    if any(bare == _bare(identifier) for identifier in names.identifiers):
        # The host stays: what one site's page says of its terms, another's does not.
        return bare.partition("/")[0] + _BLANK
    host_end = link.find("/", link.find("//") + 2)
    for identifier in _identifiers(names, link):
        start = link.rfind(identifier, host_end if "/" not in identifier else 0)
        before, after = link[:start], link[start + len(identifier) :]
        is_whole = before[-1:] in "/=:#" and (after[:1] in "/?&#" or _EXTENSION.match(after))
        is_part = _is_code(identifier) and not (before[-1:].isalnum() or after[:1].isalnum())
        if start >= 0 and (is_whole or is_part) and not _TERMS_OF_USE.search(identifier.lower()):
            return before + _BLANK + after
    return link


def _bare(address: str) -> str:
    return _SCHEME.sub("", address).rstrip("/")


def _identifiers(names: OwnNames, text: str) -> list[str]:
    """Those that occur in the text, the longest first. The last step of an address is one too."""
    found = {names.file_stem}
    for identifier in names.identifiers:
        if "/" not in identifier:
            found.add(identifier)
        elif "/" in (bare := _bare(identifier)) and not _LICENCE_ADDRESS.search(identifier.lower()):
            found.update((bare, _EXTENSION.sub("", bare.rpartition("/")[2])))
    return sorted((name for name in found if name and name in text), key=lambda name: (-len(name), name))


def _blank_prose(text: str, names: OwnNames) -> str:
    titles = {title for title in names.titles if title and title in text}
    for name in sorted({*titles, *_identifiers(names, text)}, key=lambda name: (-len(name), name)):
        if not _TERMS_OF_USE.search(name.lower()):
            for start in _places_from_the_end(name, text):
                before, after = text[:start], text[start + len(name) :]
                if _is_a_mention(name, before, after, is_title=name in titles):
                    text = before + _BLANK + after
    return text


def _places_from_the_end(name: str, text: str) -> Iterator[int]:
    end = len(text)
    while (end := text.rfind(name, 0, end)) >= 0:
        yield end


def _is_a_mention(name: str, before: str, after: str, *, is_title: bool) -> bool:
    """Whether the name, between these words, can only be the name."""
    if _JOINS_ON.match(before[:-3:-1]) or (_JOINS_ON.match(after) and not _EXTENSION.match(after)):
        return False
    if _BEFORE_A_TERM.search(before[-_LOOK_BACK:]):
        return False
    left, right = before.rstrip(" " + OPEN + CLOSE)[-1:], after.lstrip(" " + OPEN + CLOSE)[:1]
    if left == right == NAME:
        return True
    if _is_a_quantity(name):
        return bool(
            _SERIAL_NUMBER.fullmatch(name) or (name.isdigit() and _NUMBER_LABEL.search(before[-_LOOK_BACK:]))
        )
    if _is_code(name) and not is_title:
        return True
    if left and right and left in _QUOTES and right in _QUOTES:
        return len(name) >= _SHORTEST or not name.isascii()
    if not is_title or len(name) < _SHORTEST or name[0].islower():
        return False
    # Words that make up a paragraph, or one word that makes up a clause, may be what the statement says.
    if left in ("", BREAK) and after.lstrip(" ." + CLOSE)[:1] in ("", BREAK):
        return False
    return " " in name or _is_code(name) or not (left in _CLAUSE_ENDS and right in _CLAUSE_ENDS)


def _is_a_quantity(name: str) -> bool:
    """Whether it is a number, date, version or length of time: "2030", "4.0", "1 May 2030", "70 years"."""
    return any(digit in name for digit in "0123456789") and _WORDS_OF_A_QUANTITY.issuperset(
        _WORD.findall(name.lower())
    )


def _is_code(name: str) -> bool:
    """Whether it is made like "HD000123", "MS. 12" or "goethe_faust", and not like a word or a quantity."""
    has_sign = any(sign in name for sign in "0123456789_/:") or (name.count("-") > 1 and " " not in name)
    return has_sign and not _is_a_quantity(name)
