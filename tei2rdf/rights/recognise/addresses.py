"""What the words around them say of targets and links, which have no words of their own."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.matching import is_creative_commons, refined
from tei2rdf.rights.recognise.mentions import Mention, Saying, targets_of
from tei2rdf.rights.recognise.records import Passage
from tei2rdf.rights.recognise.scope import Kinds

_WORK: Kinds = frozenset({"work"})


def all_mentions(
    passages: Sequence[Passage], sayings: Sequence[Saying], catalogue: Catalogue
) -> Iterator[Mention]:
    """Every mention in the order of the passages, with targets and links given the scope of their words."""
    said = defaultdict(list)
    for saying in sayings:
        said[saying.passage].append(saying)
    prose = [(None if passage.is_licence else said[index]) for index, passage in enumerate(passages)]
    silent = [index for index, passage in enumerate(passages) if passage.targets and not said[index]]
    is_captioned = len(silent) > 1 and all(index + 1 < len(prose) and prose[index + 1] for index in silent)
    for index, passage in enumerate(passages):
        mentions = list(dict.fromkeys(mention for saying in said[index] for mention in saying.mentions))
        words = _distinct([mention for mention in mentions if mention.evidence == "prose"])
        before = (prose[index - 1] if index else None) or []
        after = (prose[index + 1] if index + 1 < len(prose) else None) or []
        scopes: dict[Name | None, Kinds] = {}
        for target in targets_of(passage, index, catalogue):
            if is_captioned and not said[index]:
                scopes[target.name] = after[0].kinds
            elif target.name not in scopes:
                scopes[target.name] = _target_kinds(target, said[index], before, after, catalogue)
            yield target._replace(kinds=scopes[target.name] or target.kinds)
        for mention in mentions:
            yield _as_its_words(mention, words, catalogue) if mention.evidence == "link" else mention


def _distinct(mentions: list[Mention]) -> list[Mention]:
    return list({(mention.name, mention.kinds, mention.stance): mention for mention in mentions}.values())


def _as_its_words(link: Mention, words: Sequence[Mention], catalogue: Catalogue) -> Mention:
    """A "see this address" after "the scans will be CC BY" is for the scans, and planned too."""
    same = [mention for mention in words if refined(link.name, mention.name, catalogue)]
    if link.kinds or not same or not link.is_given:
        return link
    given = [mention for mention in same if mention.is_given]
    return link._replace(kinds=_joined(given or same), stance=(given or same)[0].stance)


def _joined(mentions: Sequence[Mention]) -> Kinds:
    return frozenset(kind for mention in mentions for kind in mention.kinds or _WORK)


def _target_kinds(
    target: Mention, inside: list[Saying], before: list[Saying], after: list[Saying], catalogue: Catalogue
) -> Kinds:
    for saying in (*inside, *after):
        if _confines(saying):
            return saying.kinds
    given = _given(inside)
    if same := [mention for mention in given if refined(target.name, mention.name, catalogue)]:
        return _joined(same)
    if len(before) == 1 and scope.is_heading(before[0].clause):
        return before[0].kinds
    if rivals := [m for m in given if target.name is None or is_creative_commons(m.name)]:
        return _joined(rivals)
    # Words that only say what the licence is for: "Page images", "The scans are released under these terms".
    speaking = [s for s in inside if not s.mentions and (scope.is_heading(s.clause) or _offers(s))]
    if speaking:
        return frozenset(kind for saying in speaking for kind in saying.kinds or _WORK)
    beside = _given([*before, *after])
    return _joined([mention for mention in beside if refined(target.name, mention.name, catalogue)])


def _given(sayings: Sequence[Saying]) -> list[Mention]:
    return [mention for saying in sayings for mention in saying.mentions if mention.is_given]


def _offers(saying: Saying) -> bool:
    clause = saying.clause
    is_taken_back = clause.has(
        "negation", "exception", "forbid", "reserved", "permission", "limit", "contact"
    )
    return clause.has("grant", "licence", "applies", "allow", "vague") and not is_taken_back


def _confines(saying: Saying) -> bool:
    """As in "This licence covers the images"."""
    clause = saying.clause
    is_of_licence = clause.has("applies") and not saying.mentions and not clause.has("also", "including")
    return bool(saying.kinds) and is_of_licence and _offers(saying)
