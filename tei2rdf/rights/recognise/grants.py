"""From mentions to grants: those that name one licence become one, and those that disagree a conflict."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Licence, Name
from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.matching import is_creative_commons, refined
from tei2rdf.rights.recognise.records import About, Grant, Mention, Passage

_STRENGTH = {"target": 0, "link": 1, "prose": 2}
# Each mention is compared with so many grants at most, which keeps the time linear in any input.
_NEARBY = 32


@dataclass(eq=False)
class _Draft:
    first: Mention
    """The strongest mention."""
    name: Name | None
    is_own: bool
    is_confirmed: bool = False
    """Words name the licence that the address names."""
    is_overruled: bool = False
    rivals: list[_Draft] = field(default_factory=list)


def grants_of(
    mentions: Sequence[Mention], passages: Sequence[Passage], catalogue: Catalogue, about: About
) -> tuple[Grant, ...]:
    """The grants that these mentions make, in the order of the passages."""

    def rank(mention: Mention) -> tuple[bool, int, bool]:
        is_vague = mention.name is not None and not mention.name.version
        return not passages[mention.passage].is_licence, _STRENGTH[mention.evidence], is_vague

    drafts: list[_Draft] = []
    by_passage: dict[int, list[_Draft]] = defaultdict(list)
    for mention in sorted(_without_shorter_texts(mentions, catalogue), key=rank):
        here = by_passage[mention.passage]
        elsewhere = [] if passages[mention.passage].is_licence else drafts
        candidates = [*here[-_NEARBY:], *elsewhere[-_NEARBY:]]
        if not _merge(mention, scope.is_own(mention.subjects, about), candidates, catalogue):
            drafts.append(_Draft(mention, mention.name, scope.is_own(mention.subjects, about)))
            here.append(drafts[-1])
    drafts.sort(key=lambda draft: draft.first.passage)
    for draft in drafts:
        index = draft.first.passage
        beside = (
            [] if passages[index].is_licence else [*by_passage[index - 1][:4], *by_passage[index + 1][:4]]
        )
        for other in (*by_passage[index][:_NEARBY], *beside):
            if _contradicts(draft, other):
                draft.is_overruled = True
                draft.rivals.append(other)
                other.rivals.append(draft)
    numbers = {draft: number for number, draft in enumerate(drafts)}
    return tuple(
        Grant(
            catalogue.licence(draft.name) if draft.name else Licence(draft.first.words),
            draft.first.passage,
            draft.first.evidence,
            not draft.is_own,
            tuple(sorted(numbers[rival] for rival in draft.rivals)),
            draft.is_overruled,
            draft.first.is_denied,
        )
        for draft in drafts
    )


def _without_shorter_texts(mentions: Sequence[Mention], catalogue: Catalogue) -> list[Mention]:
    """The three-clause BSD text holds the two-clause one, and so only the last of a kind counts."""

    def kind(mention: Mention) -> str:
        family = mention.name.family if mention.name else ""
        return catalogue.entries[family].kind_of or family

    order = (
        {family: n for n, family in enumerate(catalogue.entries)} if any(m.by_text for m in mentions) else {}
    )
    texts = sorted((m for m in mentions if m.by_text), key=lambda m: order[m.name.family] if m.name else 0)
    longest = {kind(mention): mention.name for mention in texts}
    return [mention for mention in mentions if not mention.by_text or longest[kind(mention)] == mention.name]


def _merge(mention: Mention, is_own: bool, drafts: Sequence[_Draft], catalogue: Catalogue) -> bool:
    """Add the mention to a grant of the same licence, if there is one."""
    for draft in sorted(drafts, key=lambda draft: draft.is_own != is_own):
        name = refined(draft.name, mention.name, catalogue)
        if name is None and not (mention.name is None and draft.first.words == mention.words):
            continue
        if draft.is_own == is_own:
            draft.name = name
        elif is_own and mention.subjects:
            # "Images: CC BY 4.0. Text: CC BY" are two grants.
            continue
        elif not is_own and name != draft.name:
            continue
        elif not is_own and mention.name and draft.name and mention.name.family != draft.name.family:
            # A source in the public domain is not the edition's CC0.
            continue
        draft.is_confirmed |= mention.evidence == "prose"
        return True
    return False


def _contradicts(weaker: _Draft, stronger: _Draft) -> bool:
    """Whether words, or a link, name another licence than the address that they stand for."""
    if _STRENGTH[weaker.first.evidence] <= _STRENGTH[stronger.first.evidence]:
        return False
    if (
        weaker.name is None
        or stronger.name is None
        or weaker.is_own != stronger.is_own
        or weaker.first.is_extra
    ):
        return False
    if (
        weaker.first.subjects
        and stronger.first.subjects
        and weaker.first.subjects.isdisjoint(stronger.first.subjects)
    ):
        return False
    are_alike = weaker.name.family == stronger.name.family or (
        is_creative_commons(weaker.name) and is_creative_commons(stronger.name)
    )
    if weaker.first.passage != stronger.first.passage:
        return are_alike and stronger.first.evidence == "target" and not stronger.is_confirmed
    return are_alike or not stronger.is_confirmed
