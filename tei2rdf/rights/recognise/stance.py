"""Whether a clause gives the licence that it names, or only denies, plans, recalls or mentions it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from typing import Literal, TypeAlias

from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise.clauses import FAIR_TERMS, SUBJECTS, Chunk, Clause, holds
from tei2rdf.rights.recognise.lexicon import Cue
from tei2rdf.rights.recognise.records import Passage
from tei2rdf.rights.recognise.timing import depends_on_date, term_at
from tei2rdf.rights.recognise.tokens import is_unspaced

Stance: TypeAlias = Literal[
    "given",
    "qualified",
    "unclear",
    "metadata",
    "denied",
    "planned",
    "past",
    "uncertain",
    "compared",
    "mentioned",
]

GRANTING = ("given", "qualified", "unclear", "metadata")
REASONS: dict[Stance, str] = {
    "unclear": "the words around the licence are not all understood",
    "qualified": "the licence is given with a reservation",
    "metadata": "the licence is given to the metadata, which may not be the whole document",
    "denied": "the words say that the licence named does not apply",
    "planned": "the licence named is only planned, or depends on a date given in words",
    "past": "the licence named applied only in the past",
    "uncertain": "the words are not sure of the licence named",
    "compared": "the licence named is only an example or a comparison",
    "mentioned": "a licence is mentioned, but not given",
}
_USES = ("commercial", "modify", "use", "copy", "purposes")
# What begins an account of a licence or of the text's making, and no reservation.
_GLOSSES = (
    *FAIR_TERMS,
    "allow",
    "deed",
    "note",
    "enquiry",
    "copyright",
    "derived",
    "including",
    "url",
    "nc",
    "nd",
)
_BEYOND_SPARING = (
    *_USES,
    "and",
    "part",
    "forbid",
    "permission",
    "only",
    "limit",
    "copyright",
    "reserved",
    "plan",
    "time",
    "condition",
)


def stances(clause: Clause, passage: Passage, is_dated: bool) -> Iterator[tuple[Cue, Stance]]:
    """Each name in a clause with its stance."""
    if not clause.has("name"):
        return
    whole = _of_clause(clause, passage, is_dated)
    is_negated, is_spared = False, spares_public_domain(clause)
    for chunk in clause.chunks:
        names = [cue for cue in chunk if cue.has("name")]
        denial = _denial(chunk, is_negated) if names and not is_spared else None
        for cue in names:
            if cue.has("by_text") and not clause.has("revoked", "likeness"):
                yield cue, "given"
            else:
                yield cue, denial if denial and whole in GRANTING else whole
        is_negated = is_negated or holds(chunk, "negation")


def is_strange(cue: Cue) -> bool:
    """Whether this is a whole word that no list has."""
    return cue.is_unknown_word and cue.text.isalpha() and not is_unspaced(cue.text)


def spares_public_domain(clause: Clause) -> bool:
    """As in "the licence does not apply to the public-domain text", which denies neither."""
    cues = clause.cues
    names = [number for number, cue in enumerate(cues) if cue.has("name")]
    if len(names) != 1 or cues[names[0]].name != Name("public-domain") or clause.has(*_BEYOND_SPARING):
        return False
    negations = [number for number, cue in enumerate(cues) if cue.has("negation")]
    if len(negations) != 1 or negations[0] > names[0]:
        return False
    at, between = names[0], cues[negations[0] + 1 : names[0]]
    is_epithet = holds(cues[at + 1 : at + 2], *SUBJECTS)
    is_said_of_it = all(
        cue.has(*SUBJECTS, "applies", "article", "common", "relative", "copula") for cue in between
    )
    is_of_licence = holds(cues[: negations[0]], "licence") and holds(cues[:at], "applies")
    return is_of_licence and (is_epithet or is_said_of_it)


def _of_clause(clause: Clause, passage: Passage, is_dated: bool) -> Stance:
    cues = _around_names(clause)
    at = next(number for number, cue in enumerate(cues) if cue.has("name"))
    near = _without_asides(clause, cues)
    if holds(cues, "revoked") or (holds(near, "past") and not is_dated):
        return "past"
    if not is_dated and (holds(cues, "plan", "embargo") or depends_on_date(cues)):
        return "planned"
    if holds(cues, "hedge") or passage.is_unsure:
        return "uncertain"
    if holds(near, "likeness") or (at and cues[at - 1].has("modify") and cues[at].gap == " "):
        return "compared"
    if not passage.is_licence and not _is_granting(clause):
        return "mentioned"
    if not is_dated and clause.has("number", "period") and (limited := _for_a_term(cues, at)):
        return limited
    if clause.has("condition") and not clause.has("credit", "by", "sa", "commercial", "nc"):
        return "qualified"
    return "unclear" if _is_unclear(clause, passage) else "given"


def _for_a_term(cues: Sequence[Cue], at: int) -> Stance | None:
    """As in "CC BY (2015–2020)". After other words, the years may be those of a project instead."""
    if term_at(cues[:at]) == 0 and not holds(cues[:at], *SUBJECTS):
        return "qualified"
    after = cues[at + 1 :]
    if (start := term_at(after)) is None or cues[at].name == Name("public-domain"):
        return None
    return "planned" if all(cue.tags for cue in after[:start]) else "qualified"


def _is_part_of_it(subject: Sequence[Cue]) -> bool:
    """As "the wrapper of this file": what is licensed is the noun that we do not know."""
    head = list(takewhile(lambda cue: not cue.has(*SUBJECTS), subject))
    words = [cue for cue in head if cue.has("genitive") or not cue.has("article", "this")]
    is_of = len(head) < len(subject) and len(words) > 1 and words[-1].has("genitive")
    return is_of and head[0].has("article") and not words[-2].tags


def _has_strange_subject(leading: Sequence[Cue]) -> bool:
    """As in "the treebank is CC BY", which may be the document or something else."""
    subject = list(takewhile(lambda cue: not cue.has("copula", "grant", "under", "licence"), leading))
    # "The 1890 edition" is another book.
    if len(subject) > 2 and subject[0].has("article") and subject[1].has("number") and subject[2].has("work"):
        return True
    if len(subject) > 2 and _is_part_of_it(subject):
        return True
    if len(subject) == len(leading) or holds(subject, *SUBJECTS, "this", "copyright", "and", "relative"):
        return False
    # German has capitals for all nouns: after an article, one word alone is no title.
    is_lone_noun = len(subject) == 2 and subject[0].has("article") and not subject[1].tags
    return (is_lone_noun and subject[1].text.istitle()) or any(cue.is_unknown_word for cue in subject)


def _has_strange_words(chunk: Chunk) -> bool:
    """Whether any word that we do not know could change what is said, as "lacks" or "for staff" would."""
    first, second = chunk[0], chunk[1] if len(chunk) > 1 else None
    is_title = second is None or not second.text.islower() or second.has("copula") or second.text == "by"
    if first.opens and not first.tags and first.text.istitle() and not is_title:
        return True
    # What qualifies a known subject changes nothing: "the texts of the archive are CC BY".
    subject = list(takewhile(lambda cue: not cue.has("copula", "grant", "name"), chunk))
    head = list(takewhile(lambda cue: cue.tags or cue.text[0].isupper(), subject[:3]))
    is_known = holds(head, *SUBJECTS, "this") and not chunk[len(subject)].has("name")
    rest = chunk[len(subject) :] if is_known else chunk
    # In Japanese only particles tell a sentence from a name, and unknown kana are endings.
    is_sentence = any(cue.has("common", "possessive") and is_unspaced(cue.text) for cue in chunk)
    return any(is_strange(cue) or (is_sentence and not cue.tags and cue.text >= "\u3400") for cue in rest)


def _has_strange_rider(clause: Clause) -> bool:
    """As in "CC BY (to check)", "CC BY, hopefully" or "CC BY for partners"."""
    last = max(number for number, chunk in enumerate(clause.chunks) if holds(chunk, "name"))
    rest = list(takewhile(lambda cue: not cue.has("name"), reversed(clause.chunks[last])))[::-1]
    for chunk in (rest, *clause.chunks[last + 1 :]):
        if holds(chunk, *_GLOSSES):
            return False
        words = [cue for cue in chunk if not cue.has("article")]
        if any(first.has("audience") and not second.tags for first, second in pairwise(words)):
            return True
        if chunk is not rest and any(is_strange(cue) and len(cue.text) > 3 for cue in chunk):
            return True
    return False


def _is_unclear(clause: Clause, passage: Passage) -> bool:
    """An address shows that a licence is meant. Without one, the words must all be understood."""
    chunk = next(chunk for chunk in clause.chunks if holds(chunk, "name"))
    leading = list(takewhile(lambda cue: not cue.has("name"), chunk))
    # In "the wrapper has an open licence (CC BY)", the subject stands before the brackets.
    if _has_strange_subject(leading or ([] if chunk is clause.chunks[0] else clause.chunks[0])):
        return True
    if clause.has("by_text") or spares_public_domain(clause):
        return False
    if _has_strange_rider(clause):
        return True
    if passage.targets:
        return False
    if clause.has("link"):
        # A link shows which licence is meant, but "we wanted" one does not give it.
        is_offered = clause.has("grant", "under", "applies", "copula", "allow", "copyright")
        return not is_offered and any(is_strange(cue) or cue.has("duty") for cue in leading)
    # A name in brackets is an aside: the sentence goes on after it.
    resumed = [other for other in clause.chunks if ")" in other[0].gap and "," not in other[0].gap]
    return _has_strange_words(chunk) or any(is_strange(cue) for other in resumed for cue in other)


def _around_names(clause: Clause) -> list[Cue]:
    """The cues that bear on the grant. What a licence "will allow" or "which requires" does not."""
    cues: list[Cue] = []
    is_named = False
    for chunk in clause.chunks:
        is_gloss = holds(chunk, "allow", "credit", "use", "copy", "modify") and not holds(
            chunk, "name", "time"
        )
        if not (is_named and is_gloss):
            cues += chunk
        is_named = is_named or holds(chunk, "name")
    return cues


def _without_asides(clause: Clause, cues: list[Cue]) -> list[Cue]:
    """In "the text, originally printed in 1850, is CC BY", the aside does not put the licence in the past."""
    chunk = next(chunk for chunk in clause.chunks if holds(chunk, "name"))
    if chunk[0].has("relative") or not holds(chunk, "copula"):
        return cues
    return [cue for cue in cues if cue.start >= chunk[0].start]


def _is_granting(clause: Clause) -> bool:
    if clause.has("grant", "applies", "licence", "under", "link", "by_text", "copyright", "use", "allow"):
        return True
    cues = clause.cues
    for number, cue in enumerate(cues):
        if cue.has("name") and (holds(cues[max(number - 4, 0) : number], "copula") or cue.gap.strip(" ")):
            return True
    return not any(cue.is_unknown_word for cue in takewhile(lambda cue: not cue.has("name"), cues))


def _denial(chunk: Chunk, follows_negation: bool) -> Stance | None:
    at = next(number for number, cue in enumerate(chunk) if cue.has("name"))
    if holds(chunk[:at], "negation", "forbid", "instead"):
        return "denied"
    # "CC BY does not apply" denies it; "CC BY not for sale" gives it with a restriction.
    if holds(chunk[at:], "negation") and not holds(chunk[at:], *_USES):
        return "denied"
    if follows_negation:
        return "qualified" if holds(chunk[:at], "grant", "under") else "denied"
    return None
