"""Whether two names can be the same licence, and the fuller name that they then make."""

from __future__ import annotations

from tei2rdf.rights.catalogue import creative_commons
from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name


def refined(first: Name | None, second: Name | None, catalogue: Catalogue) -> Name | None:
    """The one licence that both names fit, or None.

    "CC BY" and "CC BY 3.0 DE" fit, as do "public domain" and "CC0". Two versions or two ports do not.
    """
    if first is None or second is None:
        return None
    if first.family != second.family:
        if _kind_of(first, catalogue) == second.family:
            return first
        return second if _kind_of(second, catalogue) == first.family else None
    if _differ(first.version, second.version) or _differ(first.port, second.port):
        return None
    return Name(
        first.family,
        first.version or second.version,
        first.port or second.port,
        first.or_later or second.or_later,
    )


def is_creative_commons(name: Name | None) -> bool:
    return name is not None and name.family.startswith(("CC-", "CC0"))


def _differ(first: str, second: str) -> bool:
    return bool(first and second and first != second)


def _kind_of(name: Name, catalogue: Catalogue) -> str:
    entry = None if creative_commons.is_family(name.family) else catalogue.entries.get(name.family)
    return entry.kind_of if entry else ""
