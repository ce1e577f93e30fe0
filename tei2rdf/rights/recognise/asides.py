"""Clauses beside a licence that name none: which are harmless, and which may hide a term of use."""

from __future__ import annotations

from tei2rdf.rights.recognise.clauses import FAIR_TERMS, SUBJECTS, Chunk, Clause, holds
from tei2rdf.rights.recognise.stance import is_strange

_GENEROUS = ("name", "allow", "courtesy", *FAIR_TERMS)
_STANDARD = ("deed", "disclaimer")
# What else a header says here: who made, paid for or holds the text, and where to learn more.
_INFORMATIVE = ("note", "enquiry", "copyright", "derived", "contains", "url", "vague")


def is_obscure(clause: Clause, is_in_licence: bool) -> bool:
    """Whether a clause may set terms in words that we do not know.

    Whatever a licence element says is likely a term, so there the clause must show that it is not.
    """
    if clause.has(*_GENEROUS):
        return False
    if (
        clause.has("condition")
        and clause.has("copyright")
        and clause.has("contact")
        and not clause.has("use", "copy")
    ):
        return False  # "if you hold a copyright in it, contact us"
    is_demand = clause.has("duty", "request")
    if any(_speaks_of_use(chunk, is_demand) and any(map(is_strange, chunk)) for chunk in clause.chunks):
        return True
    if (
        clause.has("applies")
        and not clause.has(*SUBJECTS, *_STANDARD)
        and not all(cue.tags for cue in clause.cues)
    ):
        return True  # it applies to something that we cannot place
    if (
        clause.has("enquiry", *_STANDARD)
        or any(map(_waives_rights, clause.chunks))
        or (clause.has(*_INFORMATIVE) and not is_demand)
    ):
        return False
    if _names_audience(clause) or (clause.has("duty") and not clause.has("note")):
        return True
    # The short words that no list has are the particles of names: "van", "af", "y".
    is_unread = any(is_strange(cue) and len(cue.text) > 3 for cue in clause.cues)
    return is_unread and (is_in_licence or is_demand or clause.has("contact"))


def _speaks_of_use(chunk: Chunk, is_demand: bool) -> bool:
    if holds(chunk, *_STANDARD) or _waives_rights(chunk):
        return False
    # "The licence was added in May" and "published with support from" only tell a history.
    is_history = holds(chunk, "enquiry", "note") and not is_demand
    if any(cue.has("rights", "duty", "use", "copy") and not cue.has("grant") for cue in chunk):
        return True
    is_condition = holds(chunk, "under") and not holds(chunk, "embargo")
    return (is_condition or holds(chunk, "licence", "grant")) and not is_history


def _waives_rights(chunk: Chunk) -> bool:
    return holds(chunk, "waives") and holds(chunk, "rights", "copyright")


def _names_audience(clause: Clause) -> bool:
    """As "For project partners" or "Within Norway", standing alone."""
    cues = clause.cues
    is_fragment = clause.opens and 1 < len(cues) <= 6 and not clause.has("copula", *SUBJECTS)
    return is_fragment and cues[0].has("audience") and not all(cue.has("common", "audience") for cue in cues)
