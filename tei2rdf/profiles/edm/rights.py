"""`edm:rights`: the rights in the digital object, selected from the verdict and never worked out again."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tei2rdf.model.graph import Graph
from tei2rdf.model.terms import Term, value_of
from tei2rdf.model.wording import listed
from tei2rdf.profiles.edm.table import accepted_rights
from tei2rdf.rights.decide.verdicts import licences_beyond_doubt, verdict_on

_EXAMPLE = '<availability><licence target="…"/></availability>'


class Rights(NamedTuple):
    """Either a value, or why there is none and what would supply it."""

    value: str = ""
    lack: str = ""


def of_edition(graph: Graph, document: Term, day: str) -> Rights:
    return _of(graph, document, day, "licence", "its publicationStmt")


def of_images(graph: Graph, surrogates: Sequence[Term], day: str) -> Rights:
    """A catalogue record's own licence covers its words, and says nothing of pictures of the object."""
    place = "the bibl that describes them in msDesc/additional/surrogates"
    found = [_of(graph, each, day, "licence for the images", place) for each in surrogates]
    values = {each.value for each in found}
    if not values:
        return Rights(
            lack=f"a licence for the images, as it is a catalogue record; put {_EXAMPLE} in {place}"
        )
    if "" in values:
        return next(each for each in found if each.lack)
    if len(values) > 1:
        return Rights(
            lack=f"one licence for the images, as its surrogates give {listed(sorted(values), 'and')}"
        )
    return found[0]


def _of(graph: Graph, subject: Term, day: str, noun: str, place: str) -> Rights:
    certain = licences_beyond_doubt(graph, subject, day)
    verdict = verdict_on(graph, subject, day)
    if certain and all(value_of(licence) in accepted_rights() for licence in certain):
        # Licences that stand together without conflict all hold. The one that asks most misleads nobody.
        return Rights(value_of(max(certain, key=lambda licence: (_demands(graph, licence), licence))))
    if certain:
        names = listed(verdict.licences or map(value_of, certain), "and")
        return Rights(
            lack=f"a {noun} that Europeana accepts, as it has {names}; "
            "Europeana takes a Creative Commons licence with its version, or one of six RightsStatements.org "
            f"values, named by {_EXAMPLE} in {place}"
        )
    if verdict.withheld_for:
        return Rights(
            lack=f"a {noun} that is in no doubt, as {verdict.caution}; "
            "correct that statement, or settle its wording with --rulings"
        )
    why = f" ({verdict.reason})" if verdict.reason else ""
    doubt = " that is in no doubt" if verdict.grants else ""
    return Rights(
        lack=f"a {noun}{doubt}{why}; put {_EXAMPLE} in {place}, or settle its wording with --rulings"
    )


def _demands(graph: Graph, licence: Term) -> tuple[int, int]:
    description = graph.licences.get(licence, {})
    limits = len(description.get("cc:prohibits", ())) - len(description.get("cc:permits", ()))
    return limits, len(description.get("cc:requires", ()))
