"""Finding the licences that a passage names, in words and by links.

Each becomes one cue tagged "name", in place of the cues that spelled it. It may also be tagged "link",
"partial" (only partly understood) or "by_text" (known by its wording). "vague" is Creative Commons alone.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence

from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.catalogue.urls import is_at_licence_site, name_at
from tei2rdf.rights.recognise.cc_names import DASH, read_run, version_in
from tei2rdf.rights.recognise.clauses import SUBJECTS, holds
from tei2rdf.rights.recognise.lexicon import Cue, cues_in
from tei2rdf.rights.recognise.records import Link

_SPDX_ID = re.compile(r"(?<![\w/.-])(?!CC)[A-Z][A-Za-z]*(?:-[A-Za-z]+)*-\d(?:[\w.-]*\w)?\+?")
# As in "CC BY-…" or "CC BY-*", where conditions are left to be filled in.
_BLANK = re.compile(r"(?:BY|NC|ND|SA)-(?:[*…]|\.\.\.)", re.IGNORECASE)
# How far apart a name and the "version 3 of the License, or any later version" that belongs to it may stand.
_REACH = 16
_IN_NAMES = frozenset({*SUBJECTS, "purposes", "commercial", "copy", "grant", "plan"})


def named_cues(text: str, links: Sequence[Link], catalogue: Catalogue) -> list[Cue]:
    """A passage's cues, with every licence's name as one."""
    cues = list(_with_names(text, _without_holders(cues_in(text, catalogue)), catalogue)) if text else []
    starts = [cue.start for cue in cues]
    after = defaultdict(list)
    for link in links:
        if cue := _address(Cue(frozenset(), link.url, link.end, link.end, "", False), catalogue):
            after[bisect_left(starts, link.end)].append(cue)
    linked = after[0]
    for count, cue in enumerate(cues, 1):
        linked += [cue._replace(opens=False) if count == 1 and linked else cue, *after[count]]
    return linked


def _without_holders(cues: list[Cue]) -> list[Cue]:
    """The words in a rights holder's name mean nothing: "© Fen Image Archive", "by Heron Software"."""
    is_holder = False
    for number, cue in enumerate(cues):
        if cue.has("copyright") or cue.text == "by":
            is_holder = True
        elif cue.opens or not (cue.text.istitle() or cue.has("number", "article", "and", "common")):
            is_holder = False
        elif is_holder and cue.tags and cue.tags <= _IN_NAMES:
            pairs = (
                (cues[number - 1], cue.gap),
                *((after, after.gap) for after in cues[number + 1 : number + 2]),
            )
            if any(gap == " " and other.text.istitle() and not other.tags for other, gap in pairs):
                cues[number] = cue._replace(tags=frozenset())
    return cues


def _address(cue: Cue, catalogue: Catalogue) -> Cue | None:
    if name := name_at(cue.text, catalogue):
        return cue._replace(tags=frozenset({"name", "link"}), name=name)
    if is_at_licence_site(cue.text):
        return cue._replace(tags=frozenset({"name", "link", "partial"}))
    return None


def _with_names(text: str, cues: list[Cue], catalogue: Catalogue) -> Iterator[Cue]:
    identifiers = {match.start(): match for match in _SPDX_ID.finditer(text)}
    index = 0
    while index < len(cues):
        cue = cues[index]
        end, name, tags = _read_name(cues, index, catalogue)
        if (match := identifiers.get(cue.start)) and (found := catalogue.find(match[0])):
            last = bisect_left(cues, match.end(), index, key=lambda cue: cue.start)
            if last > end or not name or "partial" in tags or found.or_later:
                end, name, tags = last, found, {"name"}
        if cue.has("url"):
            yield _address(cue, catalogue) or cue
        elif tags:
            stop = cues[end - 1].end
            if _BLANK.search(text, cue.start, stop + 4):
                tags.add("partial")
            if name and name.version and name.family in catalogue.entries and text.startswith("+", stop):
                name = catalogue.name(name.family, name.version, or_later=True)
            yield Cue(frozenset(tags), text[cue.start : stop], cue.start, stop, cue.gap, cue.opens, "", name)
        else:
            yield cue
        index = end


def _read_name(cues: list[Cue], index: int, catalogue: Catalogue) -> tuple[int, Name | None, set[str]]:
    """Where the name that begins here ends, the name, and its tags. No tags means no name."""
    cue = cues[index]
    if cue.has("entry_text"):
        return index + 1, catalogue.name(cue.value), {"name", "by_text"}
    if cue.has("cc0", "public_domain_mark") and not _is_shelfmark(cues[index + 1 : index + 2]):
        return _read_entry(cues, index, "CC0" if cue.has("cc0") else "CC-PDM", catalogue)
    if cue.has("entry") or (cue.has("entry_code") and _is_meant_as_licence(cues, index, catalogue)):
        return _read_entry(cues, index, cue.value, catalogue)
    if cue.has("public_domain") and not _is_in_proper_name(cues, index):
        return index + 1, Name("public-domain"), {"name"}
    if run := read_run(cues, index):
        if run.elements:
            return run.end, run.name(), {"name", "partial"} if run.is_partial else {"name"}
        return run.end, None, {"vague"}
    return index + 1, None, set()


def _is_shelfmark(following: Sequence[Cue]) -> bool:
    """As in "MS CC0 45": a number follows that is neither a version nor a year."""
    return any(cue.gap == " " and cue.text.isdigit() and len(cue.text) in (2, 3) for cue in following)


def _is_in_proper_name(cues: list[Cue], index: int) -> bool:
    """As in "The Public Domain Review"."""
    following = cues[index + 1] if index + 1 < len(cues) else None
    return (
        following is not None
        and cues[index].text.istitle()
        and " " in cues[index].text
        and following.gap == " "
        and following.text.istitle()
        and not following.has("licence", "cc", "cc0", "text", "work", "edition")
    )


def _is_meant_as_licence(cues: list[Cue], index: int, catalogue: Catalogue) -> bool:
    """Whether a code such as MIT or Apache stands for the licence, and not for a press or a people."""
    cue = cues[index]
    if cue.text.islower() and len(cues) > 1 and cue.value not in catalogue.own:
        return False
    before = cues[index - 1] if index and not cue.opens else None
    if (
        before is not None
        and before.text.isupper()
        and not before.has("under", "article", "licence", "and", "entry")
    ):
        return False
    after = cues[index + 1] if index + 1 < len(cues) and not cues[index + 1].opens else None
    if after is None or after.gap.strip(" -") or after.has("and", "url"):
        if before is not None and before.has("article") and index > 1:
            before = cues[index - 2]
        is_alone = before is None and (after is None or after.has("url", "and"))
        return is_alone or (before is not None and before.has("licence", "under", "and", "also"))
    if after.has("licence", "version") or version_in(after):
        return True
    is_proper_name = after.text[0].isupper() and not after.has("entry", "entry_code")
    return before is not None and before.has("licence", "under") and not is_proper_name


def _read_entry(
    cues: list[Cue], start: int, family: str, catalogue: Catalogue
) -> tuple[int, Name | None, set[str]]:
    end, version, or_later = start + 1, _version_before(cues, start), False
    for index in range(start + 1, min(start + _REACH, len(cues))):
        cue = cues[index]
        if cue.has("entry", "entry_code", "cc", "cc0") and cue.value != family:
            break
        if cue.opens and not (";" in cue.gap and not version and holds(cues[index : index + 3], "version")):
            break
        is_next = all(between.has("licence", "version", "article") for between in cues[end:index])
        if not version and version_in(cue) and (cues[index - 1].has("version") or _is_beside(cue, is_next)):
            version, end = version_in(cue), index + 1 if is_next else end
        elif cue.has("later") and version:
            or_later = True
            end = index + 1 if is_next else end
        elif is_next and (cue.has("edition") or (cue.has("only") and cues[index - 1].has("number"))):
            end = index + 1
    name = catalogue.name(family, version, or_later)
    following = cues[end] if end < len(cues) else None
    goes_on = (
        following is not None
        and following.gap != "/"
        and DASH.fullmatch(following.gap)
        and not following.has("licence", "grant")
    )
    return end, name or Name(family), {"name", "partial"} if goes_on or name is None else {"name"}


def _is_beside(number: Cue, is_next: bool) -> bool:
    return is_next and (len(number.text) > 1 or "," not in number.gap)


def _version_before(cues: list[Cue], start: int) -> str:
    """As in "version 2 of the GNU General Public License"."""
    for index in range(start - 1, max(start - 5, 0), -1):
        if cues[index - 1].has("version") and version_in(cues[index]):
            return version_in(cues[index]) if index < start - 1 else ""
        if not cues[index].has("article", "common"):
            break
    return ""
