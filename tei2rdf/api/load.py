"""`load`: keep a triple store in step with TEI files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Unpack

from tei2rdf.api.intake import Intake, OnInvalid, Progress
from tei2rdf.api.keywords import Paths, completed, require_paths
from tei2rdf.api.stores import STORE_DEFAULTS, StoreKeywords, location_of
from tei2rdf.model.findings import Finding
from tei2rdf.pipeline import Outcome, Run
from tei2rdf.store import Location, open_store
from tei2rdf.store.document import Document, render
from tei2rdf.store.interface import Mode
from tei2rdf.store.ledger import Entry
from tei2rdf.store.plan import Scope, default_corpus
from tei2rdf.store.presence import Presence
from tei2rdf.store.sync import Load, loading


@dataclass(frozen=True, slots=True)
class LoadReport:
    """What a load did, or with `dry_run` would do. Each list names files, by their paths from the root."""

    store: str
    added: list[str]
    changed: list[str]
    unchanged: list[str]
    removed: list[str]
    kept: list[str]
    """Files that could not be loaded this time, whose old graphs stay."""
    gone: list[str]
    """Files that are no longer there, whose graphs `prune` would remove."""
    refused: dict[str, str]
    """Files that a server would not take, each with the cause."""
    findings: list[Finding] = field(repr=False)
    _steps: list[tuple[str, str, str]] = field(repr=False)
    """What is done to each graph that is not unchanged, with its file and its IRI."""


class _Keywords(StoreKeywords, total=False):
    prune: bool
    dry_run: bool
    corpus: str
    take_over: bool
    on_invalid: OnInvalid


def load(*paths: Paths, progress: Progress | None = None, **options: Unpack[_Keywords]) -> LoadReport:
    """Put one named graph for each file in a store, which is a folder or a server's URL.

    Only what differs is written. `progress` counts the files as they are read, and then those that are written.
    """
    own = {"prune": False, "dry_run": False, "corpus": None, "take_over": False}
    call = completed("load", paths, options, on_invalid="skip", **own, **STORE_DEFAULTS)
    require_paths(call)
    intake = Intake(call.options, call.values["on_invalid"], progress)
    return load_files(intake, call.paths, location_of(call), **{key: call.values[key] for key in own})


def load_files(
    intake: Intake,
    paths: Sequence[str],
    location: Location,
    *,
    prune: bool,
    dry_run: bool,
    corpus: str | None,
    take_over: bool,
) -> LoadReport:
    with intake.run(paths, render, must_exist=True) as run:
        presence = Presence(run.root, intake.options.exclude)
        scope = Scope(corpus or default_corpus(run.root), presence, run.folders, prune, take_over)
        mode: Mode = "plan" if dry_run or not run.inputs else "write"
        with open_store(location, mode) as store, loading(store, scope) as work:
            _offer(work, intake, run)
            plan = work.plan()
            if not dry_run:
                work.apply(plan, intake.with_progress)
    left = "" if store.is_atomic else "; the store has no graph for it now"
    steps = {"add": plan.added, "change": plan.changed, "remove": plan.removed, "keep": plan.kept}
    return LoadReport(
        store=store.name,
        added=_files(plan.added),
        changed=_files(plan.changed),
        unchanged=_files(plan.unchanged),
        removed=_files(plan.removed),
        kept=_files(plan.kept),
        gone=_files(plan.gone),
        refused={entry.file: cause + left for entry, cause in plan.refused.items()},
        findings=intake.findings,
        _steps=[(step, entry.file, entry.graph) for step, entries in steps.items() for entry in entries],
    )


def _files(entries: Iterable[Entry]) -> list[str]:
    return [entry.file for entry in entries]


def _offer(work: Load, intake: Intake, run: Run[Document]) -> None:
    def noting_skipped() -> Iterator[Outcome[Document]]:
        for outcome in run.outcomes:
            if outcome.status == "skipped":
                work.leave_out(outcome.file, is_tei=False)
            yield outcome

    for outcome in intake.follow(replace(run, outcomes=noting_skipped())):
        if intake.keeps(outcome) and outcome.payload:
            work.offer(outcome.payload, outcome.licences)
        else:
            work.leave_out(outcome.file)
