"""Reading the name of a Creative Commons licence: its elements, version and port, in any order and language."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from tei2rdf.rights.catalogue import creative_commons
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise.kinds import Kind
from tei2rdf.rights.recognise.phrases import Hit, Hits, longest
from tei2rdf.rights.recognise.tokens import Token

DASH = re.compile(r"[-‐-―−_/+]")
_ELEMENTS = (Kind.BY, Kind.NC, Kind.ND, Kind.SA)
_FILLERS = (Kind.LICENCE_WORD, Kind.VERSION, Kind.UNPORTED, Kind.ARTICLE)
_MOST_FILLERS = 3


@dataclass
class CreativeCommonsName:
    """The tokens of one name, up to but not including `end`."""

    end: int
    has_brand: bool
    elements: list[str] = field(default_factory=list)
    version: str = ""
    port: str = ""

    def name(self) -> Name | None:
        # Since version 2.0 every licence requires attribution, and writers leave it unsaid.
        elements = self.elements if self.version == "1.0" else ["by", *self.elements]
        return creative_commons.name_of(elements, self.version, self.port) if self.elements else None


def version_in(token: Token) -> str:
    """A number that can be a version, with a dot."""
    match = re.fullmatch(r"(\d)(?:[.,·](\d\d?))?", token.key)
    return f"{match[1]}.{match[2] or 0}" if match else ""


def read_name(tokens: Sequence[Token], hits: Hits, start: int) -> CreativeCommonsName | None:
    """The name that begins here, if one does. "Creative Commons" alone has no elements."""
    first = longest(hits, start, Kind.CC, Kind.BY)
    if first is None:
        return None
    found = CreativeCommonsName(first.end, first.kind is Kind.CC, [] if first.kind is Kind.CC else ["by"])
    at, fillers = first.end, 0
    while at < len(tokens) and fillers <= _MOST_FILLERS and not _ends_before(tokens[at], found):
        if end := _extend(found, tokens, hits, at):
            at, found.end, fillers = end, end, 0
        elif filler := longest(hits, at, *_FILLERS) or _joins_elements(hits, at):
            at, fillers = filler.end, fillers + 1
        else:
            break
    # "Attribution" and "by" are everyday words.
    is_numbered = creative_commons.is_version(found.version) and tokens[start].text != "by"
    is_numbered &= any(len(token.key) > 1 and version_in(token) for token in tokens[start : found.end])
    return found if found.has_brand or len(found.elements) > 1 or is_numbered else None


def goes_on(found: CreativeCommonsName, tokens: Sequence[Token], hits: Hits) -> bool:
    """Whether the name seems to go on in words that we do not know, such as "Attribution-Nocommerz"."""
    if found.version and not creative_commons.is_version(found.version):
        return True
    if found.end == len(tokens) or (token := tokens[found.end]).opens or not token.key:
        return False
    if longest(hits, found.end, Kind.CC, Kind.CC0, Kind.LICENCE_WORD, Kind.LICENSED, Kind.AND):
        return False
    if DASH.fullmatch(token.gap):
        return not (found.version and token.gap in "/–—")
    rest = tokens[found.end : found.end + 5]
    has_late_version = any(creative_commons.is_version(each.key) for each in rest[1:])
    is_code = token.gap == " " and re.fullmatch("[A-Z]{1,2}", token.text) is not None
    return not found.version and (is_code or (has_late_version and not hits[found.end]))


def _joins_elements(hits: Hits, at: int) -> Hit | None:
    word = longest(hits, at, Kind.AND)
    return word if word and longest(hits, word.end, *_ELEMENTS[1:]) else None


def _ends_before(token: Token, found: CreativeCommonsName) -> bool:
    # The Hungarian elements end in an exclamation mark.
    return token.opens and not token.gap.startswith("!") and ("\n" in token.gap or bool(found.version))


def _extend(found: CreativeCommonsName, tokens: Sequence[Token], hits: Hits, at: int) -> int:
    """Take the phrase here into the name if it belongs there, and say where it ends."""
    token = tokens[at]
    is_attached = not token.gap or DASH.fullmatch(token.gap) is not None
    if element := longest(hits, at, *_ELEMENTS):
        is_repeated = element.kind in found.elements
        if not is_attached and (is_repeated or not _is_element(found, tokens, hits, at, element.end)):
            return 0
        found.elements += [] if is_repeated else [element.kind.value]
        return element.end
    if token.opens and not token.gap.startswith("!"):
        return 0
    if version := version_in(token):
        # A lone digit after other words is more often a count or a day.
        is_apart = len(token.key) == 1 and (at != found.end or "," in token.gap)
        if found.version or (is_apart and not longest(hits, at - 1, Kind.VERSION)):
            return 0
        found.version = version
        return at + 1
    if found.elements and (not token.follows_pause or (found.port and ":" in token.gap)):
        if port := longest(hits, at, Kind.PORT):
            found.port = found.port or port.port
            return port.end
        is_code = found.version and not found.port and (token.text.isupper() or is_attached)
        if is_code and token.key in creative_commons.ports():
            found.port = token.key
            return at + 1
    # "Erkännande 3.0, Sverige". Version 4.0 has no ports, so a country after it may be a territory.
    if "" < found.version < "4" and not found.port and (port := longest(hits, at, Kind.PORT)):
        found.port = port.port
        return port.end
    ending = longest(hits, at, Kind.UNPORTED, *[Kind.LATER] * bool(found.version))
    return ending.end if ending else 0


def _is_element(found: CreativeCommonsName, tokens: Sequence[Token], hits: Hits, at: int, end: int) -> bool:
    """Whether a word that stands apart is an element, and not the start of other words."""
    token = tokens[at]
    if token.key in creative_commons.ELEMENTS and token.text.isupper():
        return True
    is_last = end == len(tokens) or tokens[end].opens or tokens[end].gap != " " or not tokens[end].key
    is_continued = is_last or bool(version_in(tokens[end]) or longest(hits, end, *_ELEMENTS, *_FILLERS[:3]))
    if token.key in creative_commons.ELEMENTS:
        # As in "licensed under Creative Commons by the editor".
        return is_continued and not token.opens
    if token.follows_pause or token.opens or at != found.end:
        return not found.elements or (is_continued and not found.version)
    return True
