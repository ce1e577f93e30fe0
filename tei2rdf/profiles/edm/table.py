"""What `mappings/profiles/edm.toml` says."""

from __future__ import annotations

from functools import cache
from typing import Any

from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.model.terms import Term


@cache
def _table() -> dict[str, Any]:
    return read_toml(MAPPINGS / "profiles" / "edm.toml")


def properties() -> dict[str, list[Term]]:
    return dict(_table()["properties"])


@cache
def accepted_rights() -> frozenset[str]:
    rights = _table()["rights"]
    licences = (
        f"http://creativecommons.org/licenses/{family}/{version}/{port}/".removesuffix("-/")
        for version, ports in rights["ports"].items()
        for family in rights["families"] + rights["only-in-first-version"] * (version == "1.0")
        for port in ports.split()
    )
    return frozenset([*rights["others"], *licences])
