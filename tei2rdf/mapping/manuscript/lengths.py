"""A length, from attributes or from words, in millimetres."""

from __future__ import annotations

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple
from unicodedata import normalize

from tei2rdf.model.terms import Term

_MILLIMETRES = {
    name: Fraction(size)
    for size, names in {
        "1": "mm millimeter millimetre",
        "10": "cm centimeter centimetre",
        "100": "dm decimeter decimetre",
        "1000": "m meter metre",
        "25.4": 'in inch inche ins " ″',
        "304.8": "ft foot feet",
    }.items()
    for name in names.split()
}
_NUMBER = r"(?:\d{1,6}[ .])?\d{1,2}/(?:2|3|4|8|16|32)\b|\d{1,6}(?:[.,]\d{1,6})?|\.\d{1,6}"
_UNIT = r'[a-z]+\b|["″]'
_WRITTEN = re.compile(
    r"[\[(]? ?(?:(?:c|ca|circa|approx|approximately|about|env|etwa|um|~|±)\.? ?)?"
    r"(?:(?P<above>at least|min(?:imum)?\.?|more than|over|>|≥) ?|(?P<below>up to|max(?:imum)?\.?|at most|<|≤) ?)?"
    rf"(?:ca?\.? ?)?(?P<first>{_NUMBER})(?: ?(?:mm|cm)? ?(?:[-–—‒−]|to) ?(?P<last>{_NUMBER}))?[\])]?\.?"
    rf"(?P<open>\+)?(?: ?(?:\+/-|±) ?[\d.,]+)? ?(?P<unit>{_UNIT})?\.?[\])]? ?(?:\?|\([^()]*\))?[.,;]?"
)
_VULGAR = re.compile("[¼½¾⅓⅔⅛⅜⅝⅞]")
_QUANTITY = re.compile(r"\+?(?:\d{1,9}(?:\.\d{0,20})?|\.\d{1,20})(?:[eE][+-]?\d)?|\d{1,6}/[1-9]\d{0,5}")


class Length(NamedTuple):
    """Each is an `xsd:decimal` of millimetres, or None where it is not given."""

    exact: Term | None = None
    least: Term | None = None
    most: Term | None = None


@lru_cache(maxsize=2048)
def read(text: str, unit: str, quantity: str = "", least: str = "", most: str = "") -> Length:
    """The attributes' numbers, else those of words that are wholly one length or range.

    >>> read("c. 266–72", "mm")
    Length(exact=None, least='"266"^^xsd:decimal', most='"272"^^xsd:decimal')
    >>> read("6 1/8", "in").exact, read("21 cm", "mm").exact, read("21", "").exact
    ('"155.575"^^xsd:decimal', '"210"^^xsd:decimal', None)
    """
    if unit == "mm" and text.isascii() and text.isdigit() and quantity in ("", text) and not (least or most):
        return Length(f'"{text.lstrip("0")}"^^xsd:decimal' if text.strip("0") else None)
    written, written_unit = _in_words(text)
    given = [_attribute(quantity), _attribute(least), _attribute(most)]
    if any(given):
        numbers, factor = given, _factor(unit or written_unit)
        if not given[0] and written[0] and _factor(written_unit or unit) == factor:
            numbers[0] = written[0]
    else:
        numbers, factor = written, _factor(written_unit or unit)
    # Zero is what templates hold until somebody measures.
    return Length(*(_decimal(number * factor) if number and factor else None for number in numbers))


def _in_words(text: str) -> tuple[list[Fraction | None], str]:
    text = _VULGAR.sub(lambda sign: " " + normalize("NFKC", sign[0]).replace("⁄", "/"), text.lower())
    match = _WRITTEN.fullmatch(" ".join(text.split()))
    if not match or (match["unit"] and not _factor(match["unit"])):
        return [None, None, None], ""
    first, unit = _number(match["first"]), match["unit"] or ""
    if match["last"]:
        last = _number(match["last"])
        if first and last and last < first and (match["first"] + match["last"]).isdecimal():
            # 266–72 is 266 to 272.
            whole = Fraction(match["first"][: -len(match["last"])] + match["last"])
            last = whole if whole > first else last
        return ([None, min(first, last), max(first, last)] if first and last else [None, None, None]), unit
    if match["above"] or match["open"]:
        return [None, first, None], unit
    return ([None, None, first] if match["below"] else [first, None, None]), unit


def _number(text: str) -> Fraction | None:
    if "/" in text:
        return sum(map(Fraction, text.replace(".", " ").split()), Fraction())
    # 1,250 may be a thousand times 1.25.
    return None if re.search(r",\d{3}$", text) else Fraction(text.replace(",", "."))


def _attribute(value: str) -> Fraction | None:
    value = value.strip()
    if _QUANTITY.fullmatch(value):
        return Fraction(value)
    return _number(value) if re.fullmatch(_NUMBER, value) else None


def _factor(unit: str) -> Fraction | None:
    unit = unit.strip(" #.").lower()
    return _MILLIMETRES.get(unit) or (_MILLIMETRES.get(unit.removesuffix("s")) if len(unit) > 3 else None)


def _decimal(number: Fraction) -> Term:
    """In the one spelling that every store gives back."""
    return f'"{Decimal(round(number * 1000)).scaleb(-3).normalize():f}"^^xsd:decimal'
