"""Which store a command means."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import Any

from tei2rdf.api.keywords import Call, Keywords, StrPath
from tei2rdf.model.errors import OptionError
from tei2rdf.store.location import DEFAULT_STORE, DEFAULT_TIMEOUT, Location

__all__ = ["DEFAULT_STORE", "DEFAULT_TIMEOUT", "Location"]

_ENDPOINTS = ("query_endpoint", "update_endpoint", "graph_endpoint")
STORE_DEFAULTS: dict[str, Any] = {
    "store": DEFAULT_STORE,
    "timeout": DEFAULT_TIMEOUT,
    **dict.fromkeys(_ENDPOINTS),
}


class StoreKeywords(Keywords, total=False):
    """Those for reading TEI, and those that name a store."""

    store: StrPath | None
    query_endpoint: str
    update_endpoint: str
    graph_endpoint: str
    timeout: float


def location_from(values: Mapping[str, Any], is_given: Callable[[str], bool]) -> Location:
    """`is_given` tells an option that the user gave from one that the settings or a default gave."""
    store, timeout = values["store"], values["timeout"]
    if not store or not isinstance(store, str | os.PathLike):
        raise OptionError(
            f"--store is {repr(store) if store else 'empty'}; it takes a folder or a server's URL"
        )
    if not isinstance(timeout, int | float) or not 0 < timeout <= 86400:
        raise OptionError(f"timeout: expected a number of seconds, but found {timeout!r}")
    # Endpoints in tei2rdf.toml belong to the store named there.
    endpoints = {name: values[name] for name in _ENDPOINTS if is_given(name) or not is_given("store")}
    if endpoints.get("query_endpoint") and store == DEFAULT_STORE:
        store = endpoints["query_endpoint"]
    return Location(os.fspath(store), timeout=timeout, **endpoints)


def location_of(call: Call) -> Location:
    return location_from(call.values, call.given.__contains__)


def refuse_paths_with_store(has_paths: bool, is_given: Callable[[str], bool]) -> None:
    """For a command that asks files or a store. Paths win over a store in tei2rdf.toml."""
    if has_paths and (is_given("store") or is_given("query_endpoint")):
        raise OptionError("give TEI paths or --store, not both; tei2rdf load puts files into a store")
