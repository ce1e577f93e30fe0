"""What became of one file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, Literal, TypeAlias, TypeVar

from tei2rdf.model.errors import NotTeiError, ReadError
from tei2rdf.model.findings import NOT_TEI, Finding
from tei2rdf.model.graph import Graph, Nodes

if TYPE_CHECKING:
    from tei2rdf.mapping import Builder

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class WithTei(Generic[T]):
    """Marks a render that needs the TEI elements behind the graph too."""

    render: Callable[[Builder], T]


Render: TypeAlias = Callable[[Graph], T] | WithTei[T]
"""Makes of a graph what the command needs. It runs in the worker, so it and its result must pickle."""

Status: TypeAlias = Literal["converted", "invalid", "unreadable", "skipped"]


@dataclass(slots=True)
class Outcome(Generic[T]):
    file: str
    status: Status
    findings: list[Finding] = field(default_factory=list)
    iri: str | None = None
    payload: T | None = None
    """The rendered graph of a converted or invalid file."""
    licences: Nodes = field(default_factory=dict)
    wordings: frozenset[str] = frozenset()
    """The ids of its rights statements, if the run has rulings."""


def refused(file: str, error: ReadError, *, skip_non_tei: bool = False) -> Outcome[T]:
    """The outcome of a file that gave no graph."""
    if skip_non_tei and isinstance(error, NotTeiError):
        rule = "nearly-tei" if error.near_miss else NOT_TEI
        return Outcome(
            file,
            "skipped",
            [Finding("info", rule, file, error.line, None, f"skipped, as it is {error.cause}")],
        )
    return Outcome(
        file, "unreadable", [Finding("violation", error.rule, error.file, error.line, None, error.cause)]
    )
