"""What a ruling that names no licence leaves of our own reading. docs/rulings.md gives these rules."""

from __future__ import annotations

from tei2rdf.mapping.rights.statements import Statement
from tei2rdf.rights.catalogue import Licence
from tei2rdf.rights.decide.answer import USES
from tei2rdf.rights.rulings import Ruling


def completed(ruling: Ruling, statements: list[Statement]) -> Ruling:
    """The ruling with each no that it does not answer, and with the licences that bear it out."""
    if ruling.licences:
        return ruling
    grants = (grant for one in statements for grant in one.reading.grants)
    given = dict.fromkeys(grant.licence for grant in grants if not (grant.other_scope or grant.denied))
    refused = [use for use in ruling.left_blank if _is_refused(use, list(given), statements)]
    ruling = ruling._replace(
        commercial="no" if "commercial" in refused else ruling.commercial,
        derivatives="no" if "derivatives" in refused else ruling.derivatives,
    )
    return ruling._replace(licences=tuple(each for each in given if _bears_out(each, ruling)))


def allowed(ruling: Ruling) -> list[str]:
    return [use for use in USES if getattr(ruling, use) == "yes"]


def stands_against(licence: Licence, ruling: Ruling) -> bool:
    return any(getattr(licence, use) == "no" for use in allowed(ruling))


def _is_refused(use: str, given: list[Licence], statements: list[Statement]) -> bool:
    """Whether the licences or the plain words rule the use out, and no licence allows it on any day."""
    said = {getattr(licence, use) for licence in given}
    forbidden = any(use in one.reading.restricts and not one.reading.doubts for one in statements)
    return said == {"no"} or (forbidden and "yes" not in said)


def _bears_out(licence: Licence, ruling: Ruling) -> bool:
    if all(getattr(licence, use) == getattr(ruling, use) for use in USES):
        return True
    return any(getattr(licence, use) == "yes" for use in allowed(ruling)) and not stands_against(
        licence, ruling
    )
