"""`tei2rdf convert -f edm`: a Europeana record for each document."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from tei2rdf.api.guards import missing_paths, refuse_to_overwrite_tei
from tei2rdf.api.intake import Intake
from tei2rdf.export.destination import write_folder
from tei2rdf.export.folder import OutputNames
from tei2rdf.find.root import on_disk
from tei2rdf.model.errors import OptionError
from tei2rdf.model.findings import Finding
from tei2rdf.model.options import Options
from tei2rdf.pipeline import Run, WithTei
from tei2rdf.profiles.edm import Record, records
from tei2rdf.settings.required import require_collection


@dataclass(slots=True)
class Delivery:
    """What a run made of its documents."""

    written: int = 0
    refusals: list[Finding] = field(default_factory=list)
    old: list[str] = field(default_factory=list)
    """The records of an earlier run that this one did not renew."""


def to_folder(intake: Intake, paths: Sequence[str], folder: Path) -> Delivery:
    delivery, names = Delivery(), OutputNames(".xml")

    def files(run: Run[list[Record]]) -> Iterator[tuple[str, bytes]]:
        for file, record in _records(intake, run, delivery):
            name = names.take(file, record.part)
            # A record has the suffix of its TEI file, and so may have its very name.
            refuse_to_overwrite_tei(str(folder / on_disk(name)))
            yield name, record.xml

    with intake.run(paths, _render(intake.options, paths)) as run:
        write_folder(folder, files(run), all_or_none=intake.on_invalid == "stop")
        delivery.old = names.not_renewed(folder, run.inputs, run.folders)
    return delivery


def to_stream(
    intake: Intake, paths: Sequence[str], output: str | None, write: Callable[[Iterable[bytes]], None]
) -> Delivery:
    delivery = Delivery()
    with intake.run(paths, _render(intake.options, paths), output=output) as run:
        found = [] if len(run.inputs) > 1 else list(_records(intake, run, delivery))
        if len(run.inputs) > 1 or len(found) > 1:
            raise OptionError(
                "a Europeana record describes one document; name a folder with -o, as in -o edm/"
            )
        if found:
            write([found[0][1].xml])
    return delivery


def _render(options: Options, paths: Sequence[str]) -> WithTei[list[Record]]:
    # A mistyped path has no settings either, and must not be told to add some.
    if len(missing := missing_paths(paths, options)) == len(paths):
        raise OptionError(missing[0])
    require_collection(options, "a Europeana record", ["publisher"])
    return WithTei(partial(records, options))


def _records(intake: Intake, run: Run[list[Record]], delivery: Delivery) -> Iterator[tuple[str, Record]]:
    for outcome, made in intake.kept(run):
        for record in made:
            if record.refusal:
                delivery.refusals.append(record.refusal)
            else:
                delivery.written += 1
                yield outcome.file, record
