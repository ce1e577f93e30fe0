"""Reading a rights statement."""

from __future__ import annotations

import re
from functools import lru_cache

from tei2rdf.licensing import creative_commons
from tei2rdf.licensing.catalogue import Catalogue
from tei2rdf.licensing.records import About, Evidence, Grant, Licence, Passage, Reading
from tei2rdf.licensing.urls import name_at
from tei2rdf.model.terms import is_valid_iri


@lru_cache(maxsize=1024)
def recognise(
    passages: tuple[Passage, ...], catalogue: Catalogue, about: About = "document", prose_form: bool = False
) -> Reading:
    """The licences that a statement grants by address or by Creative Commons code."""
    grants: dict[str, Grant] = {}

    def add(licence: Licence, index: int, evidence: Evidence) -> None:
        if evidence != "prose" or not any(g.licence.iri.startswith(licence.iri) for g in grants.values()):
            grants.setdefault(licence.iri, Grant(licence, index, evidence))

    for index, passage in enumerate(passages):
        for target in passage.targets:
            if name := name_at(target, catalogue):
                add(catalogue.licence(name), index, "target")
            elif is_valid_iri(target):
                add(Licence(target), index, "target")
        for link in passage.links:
            if name := name_at(link.url, catalogue):
                add(catalogue.licence(name), index, "link")
        for code, version in re.findall(r"CC[ -](BY(?:[ -](?:NC|ND|SA))*)(?:[ -](\d\.\d))?", passage.text):
            if name := creative_commons.name_of(re.split("[ -]", code.lower()), version):
                add(catalogue.licence(name), index, "prose")
    return Reading(tuple(grants.values()))
