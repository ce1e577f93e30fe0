"""When a person was born and died, from markup or from the years that catalogues write after a name."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from tei2rdf.mapping.core import dates
from tei2rdf.mapping.core.scheme import shipped_tables
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.model.tei import TEI, Element
from tei2rdf.model.terms import Term

_ABOUT = r"(?:(?:approximately|circa|ca?\.?|um|vers|before|after|\?) ?)?"
_ERA = r"(?: ?(?:B\.? ?C\.?(?: ?E\.?)?|A\.? ?D\.?|C\.? ?E\.?))?"
_YEAR = rf"{_ABOUT}[0-9][0-9?.]{{0,3}}\??(?:(?:/| or )[0-9]{{1,4}})?\??{_ERA}"
# A "d." before a span is what is left of MARC's subfield for dates.
_SPAN = rf"(?:d\. ?)?(?P<start>{_YEAR}|\?+)? ?[-–—‒‑]{{1,2}} ?(?P<end>{_YEAR}|\?+|\.+)?"
_EVENT = r"(?P<event>b\.|d\.|born|died|[*†]|(?<=fl\. )|(?<=active ))"
_DATES = rf"(?:(?P<active>fl\.?|active) ?)?(?:{_SPAN}|{_EVENT} ?(?P<year>{_YEAR}))"
_OPENING = r"(?:,? ?(?P<bracket>[(\[]) ?|[,،] ?| (?=†))"
# Hebrew and Arabic catalogues run the name in its own script on after the dates.
_OTHER_SCRIPT = r"(?: ?(?P<other>[\u0400-\u06ff\u3040-\u9fff].*))?"
_AFTER_NAME = (
    rf"(?P<name>[\W\d]*[^\W\d].*?){_OPENING}(?P<dates>{_DATES})(?(bracket) ?[)\]])[.,]?{_OTHER_SCRIPT}"
)
_ALONE = rf"[(\[]?{_DATES}[)\]]?[.,]?"
_PLAIN_YEAR = re.compile(r"[0-9]{3,4}")
_DIGIT = re.compile(r"[0-9]")
_DIRECTION_MARKS = dict.fromkeys(map(ord, "\u200e\u200f"))
_OFFICES = shipped_tables()[1]["people"]["office"]
_RULER = re.compile(r"\b(?:[Kk]ing|[Qq]ueen|[Dd]uke) of\b|\b[IVX]{2,}\b")
_LONGEST_NAME = 300
_ADULT_LIFE = range(19, 111)


class Life(NamedTuple):
    """Only a date that is stated without doubt is given."""

    born: Term | None = None
    died: Term | None = None


class Heading(NamedTuple):
    """A name as a catalogue writes it, taken apart."""

    name: str
    life: Life
    other_name: str


def has_digits(text: str) -> bool:
    return _DIGIT.search(text) is not None


@lru_cache(maxsize=4096)
def split_off(text: str, is_person: bool) -> Heading | None:
    """The name less the life dates that follow it, if it has any.

    Meetings and firms have years too, in brackets. So those need an inverted name or the span of an adult's life.

    >>> split_off("Behn, Aphra (1640?-1689)", False)[:2]
    ('Behn, Aphra', Life(born=None, died='"1689"^^xsd:gYear'))
    >>> split_off("Council of Basel (1431-1449)", False) is None
    True
    """
    found = re.fullmatch(_AFTER_NAME, text.translate(_DIRECTION_MARKS)) if len(text) < _LONGEST_NAME else None
    if not found or not has_digits(found["dates"]):
        return None
    years = [int(year) for year in _PLAIN_YEAR.findall(f"{found['start']} {found['end']}")]
    span = abs(years[1] - years[0]) if len(years) == 2 else None
    looks_personal = not found["bracket"] or "," in found["name"] or found["year"] or found["active"]
    if not is_person and not (span in _ADULT_LIFE if span is not None else looks_personal):
        return None
    if found["bracket"] and span is not None and _names_an_office(found["name"]):
        return None
    other = found["other"] or ""
    again = split_off(other, True) if has_digits(other) else None
    # So few years are those of an office or of a person's activity.
    life = _life(found) if span is None or span >= _ADULT_LIFE.start else Life()
    return Heading(found["name"].rstrip(" ,"), life, again.name if again else other)


def _names_an_office(name: str) -> bool:
    """King and Pope are surnames too, so a ruler is known by "of" or by a number."""
    words = re.findall(r"\w+", name.lower())
    return not _OFFICES.isdisjoint(words[1:]) or _RULER.search(name) is not None


def in_markup(element: Element) -> Life:
    """What a `birth`, a `death`, or a `date` beside a name says."""
    kind = keyword(element, "type")
    if element.tag == TEI + "birth" or kind in ("birth", "born"):
        return Life(born=_day(element))
    if element.tag == TEI + "death" or kind in ("death", "died"):
        return Life(died=_day(element))
    if kind not in ("", "life", "lifespan", "lifedates") or not _is_plain(element):
        return Life()
    start, end = (dates.period(element.get(name, "").strip()) for name in ("from", "to"))
    if start or end:
        return Life(start and start.value, end and end.value)
    found = re.fullmatch(_ALONE, one_line(element))
    return _life(found) if found else Life()


def _day(element: Element) -> Term | None:
    date = element.find(TEI + "date")
    for each in (element, date):
        if each is not None and (dating := dates.dating(each)):
            return dating.value if each.get("cert") not in ("low", "unknown") else None
    holder = element if date is None else date
    return dates.read_words(one_line(holder)).value if _is_plain(holder) else None


def _is_plain(date: Element) -> bool:
    return keyword(date, "calendar") in ("", "gregorian") and date.get("cert") not in ("low", "unknown")


def _life(found: re.Match[str]) -> Life:
    if found["active"] or "B" in (found["end"] or ""):
        return Life()
    if found["event"]:
        year = _year(found["year"])
        return Life(born=year) if found["event"][0] in "b*" else Life(died=year)
    return Life(_year(found["start"]), _year(found["end"]))


def _year(text: str | None) -> Term | None:
    text = (text or "").removesuffix(".")
    period = dates.period(text.zfill(4)) if _PLAIN_YEAR.fullmatch(text) else None
    return period.value if period else None
