"""Reading the name of a Creative Commons licence: its elements, version and port, in any order and language."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from tei2rdf.rights.catalogue import creative_commons
from tei2rdf.rights.catalogue.creative_commons import ELEMENTS
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise.clauses import holds
from tei2rdf.rights.recognise.lexicon import Cue
from tei2rdf.rights.recognise.tokens import fold

DASH = re.compile(r"[-‐-―−_/+]")
_FILLERS = ("licence", "version", "edition", "article")


@dataclass
class Run:
    """The cues of one name, up to but not including `end`."""

    end: int
    has_brand: bool = False
    elements: list[str] = field(default_factory=list)
    is_spelled_out: bool = False
    version: str = ""
    port: str = ""
    is_partial: bool = False
    """It holds a word that we do not know, which may be one more condition."""

    def name(self) -> Name | None:
        # Since version 2.0 every licence requires attribution, and writers leave it unsaid.
        elements = self.elements if self.version == "1.0" else ["by", *self.elements]
        return creative_commons.name_of(elements, self.version, self.port) if self.elements else None


def version_in(cue: Cue) -> str:
    """A number that can be a version, with a dot."""
    match = re.fullmatch(r"(\d)(?:[.,·](\d\d?))?", fold(cue.text))
    return f"{match[1]}.{match[2] or 0}" if match else ""


def read_run(cues: Sequence[Cue], start: int) -> Run | None:
    """The name that begins here, if one does."""
    first = cues[start]
    if not first.has("cc") and _element(first) != "by":
        return None
    run = Run(start + 1, has_brand=first.has("cc"))
    if not run.has_brand:
        _add_element(run, first, "by")
    skipped = 0
    for index in range(start + 1, min(start + 30, len(cues))):
        cue = cues[index]
        if _extend(run, cues, index):
            run.is_partial |= "+" in cue.gap and not _element(cue)
            run.end, skipped = index + 1, 0
        elif cue.opens or skipped == 3 or not _may_skip(run, cue):
            break
        else:
            skipped += 1
    if not run.has_brand and not _stands_without_brand(run, cues, start):
        return None
    if run.elements:
        is_impossible = bool(run.version) and not creative_commons.is_version(run.version)
        run.is_partial |= is_impossible or run.name() is None or _goes_on(run, cues)
    return run


def _element(cue: Cue) -> str:
    code = fold(cue.text)
    return code if code in ELEMENTS else next((element for element in ELEMENTS if element in cue.tags), "")


def _is_code(cue: Cue) -> bool:
    return fold(cue.text) in ELEMENTS


def _add_element(run: Run, cue: Cue, element: str) -> None:
    run.elements.append(element)
    run.is_spelled_out = not _is_code(cue)


def _may_skip(run: Run, cue: Cue) -> bool:
    if cue.has("cc"):
        return False
    if not run.elements:
        return cue.has(*_FILLERS, "common", "under") and cue.text != "by" and len(cue.text) < 12
    return cue.has(*_FILLERS, "and")


def _extend(run: Run, cues: Sequence[Cue], index: int) -> bool:
    """Take the cue into the name if it belongs there."""
    cue = cues[index]
    if element := _element(cue):
        if element in run.elements or not _is_element_here(run, cues, index):
            return False
        _add_element(run, cue, element)
    elif cue.opens and not cue.gap.startswith("!"):  # the Hungarian names end in one
        return False
    elif version := version_in(cue):
        # A lone digit after other words is more often a count or a day.
        is_apart = len(cue.text) == 1 and (index != run.end or "," in cue.gap)
        if run.version or (is_apart and not cues[index - 1].has("version")):
            return False
        run.version = version
    elif run.elements and not run.port and (port := _port(run, cue)):
        run.port = port
    else:
        return bool(run.version) and cue.has("edition", "later")
    return True


def _is_element_here(run: Run, cues: Sequence[Cue], index: int) -> bool:
    cue, following = cues[index], cues[index + 1] if index + 1 < len(cues) else None
    is_attached = not cue.gap or bool(DASH.fullmatch(cue.gap))
    if _is_code(cue):
        if cue.text.isupper() or is_attached:
            return not (cue.opens and run.version)
        # "by" and "sa" are words too: "licensed under Creative Commons by the editor".
        return not cue.opens and (
            following is None
            or following.opens
            or following.has("licence")
            or following.gap.strip() != ""
            or bool(_element(following) or version_in(following))
        )
    if is_attached:
        return True
    is_prose = following is not None and following.gap == " " and following.has("use", "purposes", "copula")
    is_apart = cue.opens or "," in cue.gap or "(" in cue.gap or cues[index - 1].has("and")
    return not (is_apart and (is_prose or bool(run.version and run.elements)))


def _port(run: Run, cue: Cue) -> str:
    if "," in cue.gap:
        return ""
    if cue.has("port"):
        return cue.value
    is_code = bool(run.version) and (cue.text.isupper() or bool(DASH.fullmatch(cue.gap)))
    return cue.text.lower() if is_code and cue.text.lower() in creative_commons.ports() else ""


def _stands_without_brand(run: Run, cues: Sequence[Cue], start: int) -> bool:
    """Whether "Attribution" or "BY" with what follows is a licence's name, and not a chance word."""
    first = cues[start]
    if len(run.elements) > 1:
        second = cues[start + 1]
        return first.text != "by" or (_is_code(second) and second.gap != " ")
    before = cues[start - 1] if start and not first.opens and first.gap == " " else None
    is_other_brand = before is not None and not before.tags and before.text[0].isupper()
    has_version = creative_commons.is_version(run.version) and any(
        len(cue.text) > 1 and version_in(cue) for cue in cues[start : run.end]
    )
    if holds(cues[start : run.end], "edition", "port"):
        return has_version
    goes_on = (
        run.end < len(cues) and cues[run.end].gap == " " and not cues[run.end].has("licence", "url", "cc")
    )
    return has_version and first.text != "by" and not is_other_brand and not goes_on


def _goes_on(run: Run, cues: Sequence[Cue]) -> bool:
    """Whether the name seems to go on in words that we do not know."""
    rest = cues[run.end : run.end + 6]
    if not rest or rest[0].opens or rest[0].has("url", "cc", "licence", "grant", "copyright", "number"):
        return False
    first = rest[0]
    if DASH.fullmatch(first.gap) and not first.has("entry", "entry_code", "public_domain"):
        return not run.version or first.gap not in "/–—"
    if run.version:
        return False
    if first.gap.strip() == "" and not first.tags and re.fullmatch("[A-Z]{2,3}", first.text):
        return True
    is_strange = not first.tags or first.has("negation", "commercial", "modify", "copy", "only", "purposes")
    is_joined = DASH.search(first.gap) or (first.gap == " " and not first.text[0].islower())
    if run.is_spelled_out and is_strange and is_joined:
        return True
    for cue in rest:
        if cue.opens or cue.has("cc", "url", "entry", "entry_code", "public_domain", "and", "under"):
            return False
        if creative_commons.is_version(cue.text) or (cue.has("nc", "nd", "sa") and DASH.search(cue.gap)):
            return is_strange or bool(DASH.search(first.gap))
    return False
