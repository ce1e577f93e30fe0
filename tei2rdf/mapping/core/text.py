"""One reading of an element's words.

White space is collapsed and the result is NFC. Paragraphs and address lines stand one a line. Markup
inside a word never splits it, and names in neighbouring elements never run together.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias
from unicodedata import normalize

from tei2rdf.model.tei import TEI, Element, tags

Omitted: TypeAlias = "frozenset[str | Element]"
"""What to leave out of an element's words: tags, and single elements."""

# XML cannot hold these characters, so they can mark places in its text.
_LINE = "\x01"
_JOIN = "\x02"
LINK_START = "\x03"
LINK_END = "\x04"

LINKS = tags("ptr ref")
_LINES = tags(
    "ab addrLine address availability binding bindingDesc condition decoNote div head item l lg licence "
    "license list listBibl p publicationStmt row sp summary table"
)
_ONE_LINE_EACH = tags("address availability binding bindingDesc publicationStmt")
_ALWAYS_APART = tags("cell dimensions email label note postBox postCode")
_NAME_PARTS = tags("addName forename nameLink surname")
_DIMENSIONS = TEI + "dimensions"
_BREAKS = tags("cb gb lb pb")
_WITHIN_WORDS = tags(
    "abbr add am anchor app c choice corr damage emph ex expan g gap hi m milestone orig pc rb reg restore "
    "retrace ruby sic subst supplied surplus unclear"
)
_ALTERNATIVES = {
    TEI + "choice": tags("corr expan reg ex"),
    TEI + "app": tags("lem"),
    TEI + "subst": tags("add"),
    TEI + "ruby": tags("rb"),
}
_NOTHING: Omitted = frozenset()

_UNIT = re.compile(r"\s*(?:mm|cm|inch|in\.)")
_JOINED = re.compile(f" ?{_JOIN} ?")


def collapse(text: str) -> str:
    """NFC, with XML's white space collapsed. A no-break space is not white space to XML."""
    if text.isascii():
        return " ".join(text.split())
    # Bytes are split at ASCII's white space only, and several times as quickly as by a pattern.
    return normalize(
        "NFC", b" ".join(text.encode(errors="surrogatepass").split()).decode(errors="surrogatepass")
    )


def attribute(element: Element, name: str) -> str:
    """An attribute's value, collapsed, or the empty string."""
    value = element.get(name)
    if not value:
        return ""
    return " ".join(value.split()) if value.isascii() else collapse(value)


def keyword(element: Element, name: str) -> str:
    """An attribute's value in lower case and less punctuation, to look up in a table."""
    value = element.get(name)
    return as_keyword(value) if value else ""


@lru_cache(maxsize=1024)
def as_keyword(value: str) -> str:
    """The value in lower case and less punctuation."""
    return "".join(filter(str.isalnum, value.lower()))


def words(element: Element, without: Omitted = _NOTHING, links: list[Element] | None = None) -> str:
    """The element's words, less those of what is in `without`.

    Given a list of `links`, each `ptr` and `ref` is put on it, and its words stand between two marks.
    """
    if not len(element):
        text = element.text or ""
        return " ".join(text.split()) if text.isascii() else collapse(text).strip()
    pieces: list[str] = []
    _gather(element, pieces, without, links)
    text = collapse("".join(pieces))
    if _JOIN in text:
        text = normalize("NFC", _JOINED.sub("", text))
    return lines(map(str.strip, text.split(_LINE))) if _LINE in text else text.strip()


def one_line(element: Element, without: Omitted = _NOTHING) -> str:
    """The words of a name or title."""
    if not len(element):
        text = element.text or ""
        return " ".join(text.split()) if text.isascii() else collapse(text).strip()
    return words(element, without).replace("\n", " ")


def lines(texts: Iterable[str]) -> str:
    return "\n".join(filter(None, texts))


def loose_text(text: str | None) -> str:
    """Text that stands between elements, or the empty string if it is only layout."""
    return "" if not text or (text.isascii() and text.isspace()) else collapse(text)


def has_loose_text(element: Element) -> bool:
    """Whether anything but layout stands directly in the element."""
    text = element.text or ""
    for child in element:
        text += child.tail or ""
    return text != "" and not (text.isascii() and text.isspace())


def _gather(element: Element, pieces: list[str], without: Omitted, links: list[Element] | None) -> None:
    own_tag = element.tag
    if own_tag in _ALTERNATIVES and len(element):
        for child in _chosen(element, _ALTERNATIVES[own_tag], without):
            _gather(child, pieces, without, links)
        return
    if own_tag == _DIMENSIONS and len(element) and not has_loose_text(element):
        pieces.append(_measurements(element))
        return
    text = element.text
    if text:
        pieces.append(text)
    one_line_each = own_tag in _ONE_LINE_EACH
    after_word = False
    for child in element:
        tag = child.tag
        if without and (tag in without or child in without):
            pieces.append(" ")
        elif tag in _BREAKS:
            pieces.append(_JOIN if child.get("break") == "no" else " ")
        else:
            is_word = tag not in _WITHIN_WORDS and child.get("part") is None
            if one_line_each or tag in _LINES:
                before = after = _LINE
            elif tag in _ALWAYS_APART:
                before, after = _space_after(pieces), _space_before(child.tail)
            else:
                before, after = _space_between(pieces, child) if after_word and is_word else "", ""
            if links is not None and tag in LINKS:
                links.append(child)
                before, after = before + LINK_START, LINK_END + after
            pieces.append(before)
            _gather(child, pieces, without, links)
            pieces.append(after)
            after_word = is_word
        text = child.tail
        if text:
            pieces.append(text)
            after_word = False


def _measurements(dimensions: Element) -> str:
    """Such as "210 × 140 mm": catalogues leave the sign and the unit to a stylesheet."""
    sizes = []
    for side in dimensions:
        least, most = side.get("min") or side.get("atLeast"), side.get("max") or side.get("atMost")
        size = words(side) or attribute(side, "quantity") or (f"{least}–{most}" if least and most else "")
        if size.strip("0"):
            unit = attribute(side, "unit") or attribute(dimensions, "unit")
            sizes.append((size, "" if size.rstrip(".")[-1:].isalpha() else unit))
    if sizes and len({unit for _, unit in sizes}) == 1:
        unit = "" if _UNIT.match(dimensions.tail or "") else sizes[0][1]
        return f"{' × '.join(size for size, _ in sizes)} {unit}".rstrip()
    return " × ".join(f"{size} {unit}".strip() for size, unit in sizes)


def _chosen(element: Element, preferred: frozenset[str], without: Omitted) -> list[Element]:
    """The reading that an editor would print: the corrected, expanded or regular one, else the first."""
    offered = [child for child in element if child.tag not in without]
    best = [child for child in offered if child.tag in preferred]
    return best if best and element.tag == TEI + "subst" else (best or offered)[:1]


def _space_between(pieces: list[str], following: Element) -> str:
    """Neighbouring elements are separate words, unless punctuation joins them, as in d’Arvenne."""
    last = next(filter(None, reversed(pieces)), " ")
    joined = following.tag in _NAME_PARTS and last[-1] in "'’-‐"
    return "" if joined else " "


def _space_after(pieces: list[str]) -> str:
    last = next(filter(None, reversed(pieces)), " ")
    return "" if last[-1] in "([<" else " "


def _space_before(tail: str | None) -> str:
    return "" if tail and tail[0] in ".,;:!?)]>" else " "
