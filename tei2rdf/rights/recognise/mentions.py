"""All that names a licence in a statement. A target has no words, and takes its meaning from those around it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.kinds import Kind
from tei2rdf.rights.recognise.licence_names import named_by_targets
from tei2rdf.rights.recognise.matching import is_creative_commons, refined
from tei2rdf.rights.recognise.records import About, Mention, Passage, Subjects
from tei2rdf.rights.recognise.sentences import Part, Sentence, parts_of

# So many mentions nearby are compared with a target, which keeps the time linear in any input.
_NEARBY = 32


def mentions_in(
    passages: Sequence[Passage], sentences: Sequence[Sentence], catalogue: Catalogue, about: About
) -> Iterator[Mention]:
    """Every mention in the order of the passages."""
    said: dict[int, list[Part]] = defaultdict(list)
    for sentence, part in parts_of(sentences):
        said[sentence.passage].append(part)
    prose = {index: said[index] for index, passage in enumerate(passages) if not passage.is_licence}
    silent = [index for index, passage in enumerate(passages) if passage.targets and not said[index]]
    is_captioned = len(silent) > 1 and all(prose.get(index + 1) for index in silent)
    unread = [s.parts[0] for s in sentences if not s.is_read and scope.is_own(s.parts[0].subjects, about)]
    denying = [part for part in unread if part.has(Kind.DENIAL, Kind.REFUSAL)][:_NEARBY]
    for index, passage in enumerate(passages):
        inside = said[index][:_NEARBY]
        before, after = (prose.get(index + step, [])[:_NEARBY] for step in (-1, 1))
        for target in named_by_targets(passage, catalogue):
            is_caption = is_captioned and not inside
            subjects = (
                after[0].subjects if is_caption else _subjects(target, inside, before, after, catalogue)
            )
            yield target._replace(
                passage=index,
                subjects=subjects or scope.of_label(passage.label),
                is_denied=any(_denies(part, target, inside, catalogue) for part in denying),
            )
        if not passage.is_unsure:
            yield from dict.fromkeys(mention for part in said[index] for mention in part.mentions)


def _denies(part: Part, target: Mention, inside: Sequence[Part], catalogue: Catalogue) -> bool:
    """As in "This licence does not apply", or "To be confirmed" as all that the element says."""
    if part.mentions:
        return any(m.is_denied and refined(target.name, m.name, catalogue) for m in part.mentions)
    is_of_licence = part.has(Kind.THIS_LICENCE, Kind.LICENCE_WORD) or (
        part.has(Kind.LICENSED) and not part.has(Kind.COPYRIGHT)
    )
    return not part.means("prohibition") and (is_of_licence or list(inside) == [part])


def _subjects(
    target: Mention, inside: list[Part], before: list[Part], after: list[Part], catalogue: Catalogue
) -> Subjects:
    given = _given(inside)
    if same := [mention for mention in given if refined(target.name, mention.name, catalogue)]:
        return _joined([mention.subjects for mention in same])
    if len(before) == 1 and before[0].means("heading") and before[0].subjects:
        return before[0].subjects
    if rivals := [m for m in given if target.name is None or m.name is None or is_creative_commons(m.name)]:
        return _joined([mention.subjects for mention in rivals])
    # Words that only say what the licence is for: "Page images", "The scans are released under these terms".
    offers = [p for p in inside if p.means("heading") or (not p.mentions and _is_offer(p))]
    if offers:
        return _joined([part.subjects for part in offers])
    beside = _given([*before, *after])
    return _joined([m.subjects for m in beside if refined(target.name, m.name, catalogue)])


def _is_offer(part: Part) -> bool:
    is_taken_back = part.means("prohibition") or part.means("other terms") or part.has(Kind.DENIAL)
    return (
        part.has(Kind.THIS_LICENCE, Kind.AVAILABLE, Kind.LICENSED, Kind.MAY, Kind.WAIVER)
        and not is_taken_back
    )


def _given(parts: Sequence[Part]) -> list[Mention]:
    return [mention for part in parts for mention in part.mentions if not mention.is_denied]


def _joined(subjects: Sequence[Subjects]) -> Subjects:
    if not any(subjects):
        return scope.UNSTATED
    return frozenset(kind for each in subjects for kind in each or [Kind.WORK])
