"""Following a run: its progress, its findings, what --on-invalid leaves, and its closing count."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

from tei2rdf.cli.digest import Digest
from tei2rdf.cli.terminal import say, with_progress
from tei2rdf.model.errors import OptionError
from tei2rdf.model.findings import SEVERITIES, Severity
from tei2rdf.model.options import DEFAULT_BASE, Options
from tei2rdf.model.wording import counted

if TYPE_CHECKING:
    from tei2rdf.pipeline import Outcome, Run

T = TypeVar("T")


class StoppedError(Exception):
    """Raised after the last file under `--on-invalid stop`, so that what was being written is dropped."""


def refuse_if_all_missing(paths: Sequence[str], run: Run[T]) -> None:
    """A mistyped path must not replace a report, or make a store."""
    if run.inputs and all(each.problem for each in run.inputs) and not any(map(os.path.lexists, paths)):
        raise OptionError(f"{run.inputs[0].name}: {run.inputs[0].problem}")


class Tally:
    def __init__(
        self,
        on_invalid: str,
        *,
        quiet: bool,
        verbose: bool,
        shown: tuple[Severity, ...] | None = None,
        findings_are_data: bool = False,
    ) -> None:
        """`shown` overrides which severities are printed. They go to standard output if `findings_are_data`."""
        self.on_invalid = on_invalid
        self.quiet = quiet
        self.files: Counter[str] = Counter()
        self.findings: Counter[str] = Counter()
        self._shown = SEVERITIES[: 1 if quiet else 3 if verbose else 2] if shown is None else shown
        self._digest = Digest(verbose=verbose, err=not findings_are_data)

    def follow(self, run: Run[T], *, may_be_empty: bool = False) -> Iterator[Outcome[T]]:
        """The outcome of every TEI file, unreadable ones too. Raises OptionError if there is none."""
        for outcome in with_progress(run.outcomes, len(run.inputs), self.quiet):
            self.files[outcome.status] += 1
            for finding in outcome.findings:
                self.findings[finding.severity] += 1
                if finding.severity in self._shown or (
                    outcome.status == "skipped" and self._shown and not self.quiet
                ):
                    self._digest.add(finding, unreadable=outcome.status == "unreadable")
            if outcome.status != "skipped":
                yield outcome
        if self.files.total() == self.files["skipped"] and not may_be_empty:
            other = (
                f" ({counted(self.files['skipped'], 'other XML file')} skipped)"
                if self.files["skipped"]
                else ""
            )
            raise OptionError(f"found no TEI file{other}; a folder is searched for .xml and .tei files")
        if self.on_invalid == "stop" and self.failed:
            raise StoppedError

    def keeps(self, outcome: Outcome[T]) -> bool:
        """Whether this file's graph is to be used."""
        return outcome.status == "converted" or (outcome.status == "invalid" and self.on_invalid == "keep")

    def kept(self, run: Run[T]) -> Iterator[tuple[Outcome[T], T]]:
        """The outcomes to use, each with its payload."""
        for outcome in self.follow(run):
            if self.keeps(outcome) and outcome.payload is not None:
                yield outcome, outcome.payload

    @property
    def failed(self) -> bool:
        return bool(self.files["unreadable"] or (self.files["invalid"] and self.on_invalid != "keep"))

    def finish(self, done: str = "converted", use: str = "export") -> int:
        """Print the findings and the closing count, and return the exit status."""
        self._digest.print()
        files = self.files
        if not self.quiet:
            kept = " (kept)" if files["invalid"] and self.on_invalid == "keep" else ""
            warnings = f"; {counted(self.findings['warning'], 'warning')}" if self.findings["warning"] else ""
            say(
                f"{counted(files.total(), 'file')}: {files['converted']:,} {done}, {files['invalid']:,} invalid{kept}, "
                f"{files['unreadable']:,} unreadable, {files['skipped']:,} skipped"
                f"{' (not TEI)' if files['skipped'] else ''}{warnings}."
            )
        if self.on_invalid == "stop" and self.failed:
            say("Nothing was written, because of --on-invalid stop.")
        elif files["invalid"] and self.on_invalid == "skip" and not self.quiet:
            say(f"Invalid files were left out. To {use} them all the same, add --on-invalid keep.")
        return int(self.failed)

    def hint_at_base(self, options: Options) -> None:
        if options.base == DEFAULT_BASE and not self.quiet:
            say(f"The IRIs start with {DEFAULT_BASE}, a placeholder. Set your own with --base.")
