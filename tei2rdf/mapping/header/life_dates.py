"""When a person was born and died, from markup or from the years that catalogues write after a name."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from tei2rdf.mapping.core import dates
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.model.tei import TEI, Element
from tei2rdf.model.terms import Term

_ABOUT = r"(?:(?:approximately|circa|ca?\.?|um|vers|before|after) ?)?"
_ERA = r"(?: ?(?:B\.? ?C\.?(?: ?E\.?)?|A\.? ?D\.?|C\.? ?E\.?))?"
_YEAR = rf"{_ABOUT}[0-9][0-9?.]{{0,3}}\??(?:(?:/| or )[0-9]{{1,4}})?\??{_ERA}"
_SPAN = rf"(?P<start>{_YEAR}|\?+)? ?[-–—‒‑]{{1,2}} ?(?P<end>{_YEAR}|\?+|\.+)?"
_EVENT = r"(?P<event>b\.|d\.|born|died|[*†]|(?<=fl\. )|(?<=active ))"
_DATES = rf"(?:(?P<active>fl\.?|active) ?)?(?:{_SPAN}|{_EVENT} ?(?P<year>{_YEAR}))"
_AFTER_NAME = re.compile(
    rf"(?P<name>.*?[^\W\d_].*?)(?:,? ?[(\[] ?(?=.*[)\]][.,]?$)|, ?){_DATES} ?[)\]]?[.,]?"
)
_ALONE = re.compile(rf"[(\[]?{_DATES}[)\]]?[.,]?")
_PLAIN_YEAR = re.compile(r"[0-9]{3,4}")
_LONGEST_NAME = 300
_ADULT_LIFE = range(19, 111)


class Life(NamedTuple):
    """Only a date that is stated without doubt is given."""

    born: Term | None = None
    died: Term | None = None


@lru_cache(maxsize=4096)
def split_off(text: str, is_person: bool) -> tuple[str, Life] | None:
    """The name less the life dates at its end, if it has any.

    Meetings and firms have years too. So what is not known to be a person needs an inverted name or an adult's span.

    >>> split_off("Behn, Aphra (1640?-1689)", False)
    ('Behn, Aphra', Life(born=None, died='"1689"^^xsd:gYear'))
    >>> split_off("Council of Basel (1431-1449)", False) is None
    True
    """
    found = _AFTER_NAME.fullmatch(text) if len(text) < _LONGEST_NAME else None
    if not found or not (found["start"] or found["end"] or found["year"]):
        return None
    years = _PLAIN_YEAR.findall(text, found.end("name"))
    if len(years) == 2 and abs(span := int(years[1]) - int(years[0])) >= _ADULT_LIFE.stop and not is_person:
        return None
    if is_person or "," in found["name"] or found["event"] or (len(years) == 2 and span in _ADULT_LIFE):
        return found["name"].rstrip(" ,"), _life(found)
    return None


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
    found = _ALONE.fullmatch(one_line(element))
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
