"""Words that sound generous, but give a use only to some people, for some purpose or in some place.

Nobody can list the audiences, so a permission counts as narrow unless all its words are known.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import dropwhile, pairwise, takewhile

from tei2rdf.rights.recognise.clauses import FAIR_TERMS, SUBJECTS, Chunk, Clause, holds
from tei2rdf.rights.recognise.lexicon import Cue, permission_words
from tei2rdf.rights.recognise.tokens import fold, is_unspaced

_USES = ("use", "copy", "modify")


def is_narrow(clause: Clause) -> bool:
    """As "you may share it among friends", "free access for Fen College" or "CC BY in Germany"."""
    if not clause.has("allow", "audience", "place", "recipient"):
        return False
    if any(_licenses_narrowly(c) if holds(c, "name") else _offers_narrowly(c) for c in clause.chunks):
        return True
    return clause.has("allow") and not clause.has("by_text") and _permits_narrowly(clause)


def _licenses_narrowly(chunk: Chunk) -> bool:
    """As "for partners it is CC BY", "CC BY in Germany" or "under CC BY to Heron Press"."""
    if chunk[0].opens and (_names_audience(chunk[:2]) or _names_place(chunk[:3])):
        return True
    named = dropwhile(lambda cue: not cue.has("name"), chunk)
    rest = list(takewhile(lambda cue: not cue.has("note", "applies", *FAIR_TERMS), named))
    return _names_place(rest) or any(a.has("recipient") and not b.tags for a, b in _pairs(rest))


def _offers_narrowly(chunk: Chunk) -> bool:
    """As "free for Fen College". "Published for the Marsh Society" offers nothing."""
    if holds(chunk, "note", "enquiry", "waives", *FAIR_TERMS):
        return False
    offer = list(dropwhile(lambda cue: not cue.has("use", "grant") or cue.has("copy"), chunk))
    return _names_audience(offer) or _names_place(offer)


def _permits_narrowly(clause: Clause) -> bool:
    if not clause.has(*_USES, "name") and clause.has("enquiry", "url", "credit", "disclaimer", "deed"):
        return False  # "it may be cited as ..."
    words = list(_permission(clause))
    if clause.has("name") and holds(words[:1], "lets"):
        return _names_audience(words)  # "which allows ..." describes the licence, in any words
    if any(map(_is_unread, words)):
        return True
    if not clause.has(*_USES):
        return any(fold(cue.text) in permission_words("view") for cue in words)
    is_capped = any(a.has("time") and b.has("number") for a, b in _pairs(words))
    # An audience may also follow the request for credit, where capitals are the names to be credited.
    unnamed = (cue for cue in clause.cues if cue.text.islower())
    plain = [cue for cue in unnamed if cue.has("audience") or not cue.has("common")]
    return is_capped or _names_place(words) or _names_audience(plain)


def _permission(clause: Clause) -> Iterator[Cue]:
    """The words that say who may do what. Those that ask for credit, or tell where to get it, do not."""
    is_deed = clause.has("modify") and clause.has("copy", "use")
    for number, chunk in enumerate(dropwhile(lambda chunk: not holds(chunk, "allow"), clause.chunks)):
        if number and holds(chunk, *FAIR_TERMS, "enquiry", "note", "copyright"):
            return
        if number and is_deed and sum(not cue.has("and") for cue in chunk) == 1:
            continue  # one more verb, as in "copy, tweak and adapt"
        words = chunk if number else _without_subject(chunk)
        yield from takewhile(lambda cue: not cue.has(*FAIR_TERMS, "origin"), words)


def _without_subject(chunk: Chunk) -> Chunk:
    """A subject that is the work, its licence or their giver is no audience, whatever else is said of it."""
    at = next(number for number, cue in enumerate(chunk) if cue.has("allow"))
    subject = chunk[:at]
    head = list(takewhile(lambda cue: cue.tags, subject))
    is_title = at > 1 and all(cue.text.istitle() for cue in subject) and holds(chunk[at : at + 2], "copula")
    is_known = holds(head, *SUBJECTS, "licence", "name") and not holds(subject, "use", "copy", "audience")
    return chunk[at:] if is_title or is_known or chunk[at].has("lets") else chunk


def _names_audience(cues: Chunk) -> bool:
    """As "for pupils" does, and "the Centre for Fen Studies" does not."""
    names = {
        b.start
        for a, b in pairwise(cues)
        if a.text.istitle() and not a.opens and not a.has(*_USES, *SUBJECTS)
    }
    return any(a.has("audience") and _is_unread(b) and a.start not in names for a, b in _pairs(cues))


def _names_place(cues: Chunk) -> bool:
    """As "in Germany" and "within the library" do. "At the University of Ely" is an imprint."""
    return any(
        a.has("audience", "place") and (b.has("port", "territory") or (b.has("venue") and b.text.islower()))
        for a, b in _pairs(cues)
    )


def _pairs(cues: Iterable[Cue]) -> Iterator[tuple[Cue, Cue]]:
    return pairwise(cue for cue in cues if not cue.has("article", "this"))


def _is_unread(cue: Cue) -> bool:
    # Unknown kana are endings, and the shortest words are particles.
    if cue.tags or (cue.text < "\u3400" if is_unspaced(cue.text) else len(cue.text) <= 2):
        return False
    return not any(fold(cue.text) in permission_words(kind) for kind in ("harmless", "view"))
