"""`tei2rdf load`"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import click

from tei2rdf import pipeline
from tei2rdf.cli import options as shared
from tei2rdf.cli.store_options import store_options
from tei2rdf.cli.tally import StoppedError, Tally, refuse_if_all_missing
from tei2rdf.cli.terminal import say, with_progress
from tei2rdf.model.options import Options
from tei2rdf.model.wording import counted
from tei2rdf.store import Location, open_store
from tei2rdf.store.document import Document, render
from tei2rdf.store.interface import Mode
from tei2rdf.store.plan import Plan, Scope, default_corpus
from tei2rdf.store.presence import Presence
from tei2rdf.store.sync import Load, loading

_NAMED = 10


@click.command(cls=shared.Command)
@shared.paths_argument()
@store_options
@click.option("--prune/--no-prune", help="Remove the graphs of files that have gone from the folders named.")
@click.option("--dry-run", is_flag=True, help="Print what would be done, and write nothing.")
@click.option(
    "--corpus",
    metavar="NAME",
    help="The name that the store knows these files by, wherever they lie.  [default: from the root's path]",
)
@click.option(
    "--take-over", is_flag=True, help="Replace graphs with our IRIs even if they are not this corpus's."
)
@shared.on_invalid_option("skip")
@shared.reading_options
@shared.message_options
@shared.settings_options
def load(
    paths: tuple[str, ...],
    location: Location,
    prune: bool,
    dry_run: bool,
    corpus: str | None,
    take_over: bool,
    on_invalid: str,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Keep a triple store in step with TEI files: one named graph for each, written only when it differs.

    A server's login is read from TEI2RDF_STORE_USER and TEI2RDF_STORE_PASSWORD, or TEI2RDF_STORE_TOKEN.

    \b
    Examples:
      tei2rdf load catalogue/
      tei2rdf load catalogue/ --store http://localhost:7878 --prune --corpus catalogue
    """
    tally = Tally(on_invalid, quiet=quiet, verbose=verbose)
    with pipeline.run(paths, options, render) as run:
        refuse_if_all_missing(paths, run)
        presence = Presence(run.root, options.exclude)
        scope = Scope(corpus or default_corpus(run.root), presence, run.folders, prune, take_over)
        mode: Mode = "plan" if dry_run or not run.inputs else "write"
        with open_store(location, mode) as store, loading(store, scope) as work:
            try:
                _offer(work, tally, run)
            except StoppedError:
                return tally.finish(use="load")
            status = tally.finish(use="load")
            plan = work.plan()
            if not dry_run:
                work.apply(plan, lambda documents, total: with_progress(documents, total, quiet))
    if dry_run or verbose:
        for line in _steps(plan):
            say(line, err=not dry_run)
    for entry, cause in plan.refused.items():
        left = "" if store.is_atomic else "; the store has no graph for it now"
        say(f"{entry.file} was not loaded: {cause}{left}", "red")
    if not quiet:
        _report(plan, store.name, dry_run)
    if plan.added:
        tally.hint_at_base(options)
    return 1 if plan.refused else status


def _offer(work: Load, tally: Tally, run: pipeline.Run[Document]) -> None:
    def noting_skipped() -> Iterator[pipeline.Outcome[Document]]:
        for outcome in run.outcomes:
            if outcome.status == "skipped":
                work.leave_out(outcome.file, is_tei=False)
            yield outcome

    for outcome in tally.follow(replace(run, outcomes=noting_skipped())):
        if tally.keeps(outcome) and outcome.payload:
            work.offer(outcome.payload, outcome.licences)
        else:
            work.leave_out(outcome.file)


def _steps(plan: Plan) -> Iterator[str]:
    steps = {"add": plan.added, "change": plan.changed, "remove": plan.removed, "keep": plan.kept}
    return (
        f"{step:6}  {entry.file}  <{entry.graph}>" for step, entries in steps.items() for entry in entries
    )


def _report(plan: Plan, store: str, dry_run: bool) -> None:
    for entry in plan.kept[:_NAMED]:
        say(f"{entry.file} was not loaded, and keeps its old graph.", "yellow")
    if more := len(plan.kept[_NAMED:]):
        say(f"So it is with {counted(more, 'more file')}; --verbose names them.", "yellow")
    counts = {
        "added": plan.added,
        "changed": plan.changed,
        "unchanged": plan.unchanged,
        "removed": plan.removed,
    }
    summary = ", ".join(f"{len(entries):,} {word}" for word, entries in counts.items())
    say(f"{store}: {summary}{' (a dry run; nothing was written)' if dry_run else ''}.")
    if plan.gone:
        say(
            f"The store still holds {counted(len(plan.gone), 'file')} no longer there. To remove, add --prune."
        )
