"""`tei2rdf convert -f edm`"""

from __future__ import annotations

from functools import partial
from pathlib import Path

from tei2rdf.api import europeana
from tei2rdf.api.exporting import is_folder
from tei2rdf.cli.digest import Digest
from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import emit, say
from tei2rdf.model.wording import counted

_NAMED = 200


def deliver(tally: Tally, paths: tuple[str, ...], output: str | None) -> int:
    """Write the records, name the documents that have none, and return the exit status."""
    if output and is_folder(output, paths):
        delivery = europeana.to_folder(tally.intake, paths, Path(output))
    else:
        delivery = europeana.to_stream(tally.intake, paths, output, partial(emit, output=output))
    status = tally.finish()
    digest = Digest(verbose=tally.verbose or len(delivery.refusals) <= _NAMED, err=True)
    for refusal in delivery.refusals:
        digest.add(refusal)
    digest.print()
    tally.name_old_outputs(output, delivery.old)
    if not tally.quiet:
        lacking = (
            f"; {counted(len(delivery.refusals), 'document')} cannot have one" if delivery.refusals else ""
        )
        say(f"Wrote {counted(delivery.written, 'Europeana record')}{lacking}.")
    return 1 if delivery.refusals else status
