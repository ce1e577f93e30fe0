"""What a passage's attributes and pictures say against its words."""

from __future__ import annotations

from collections.abc import Iterator

from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.urls import name_at
from tei2rdf.rights.recognise.clauses import holds
from tei2rdf.rights.recognise.names import named_cues
from tei2rdf.rights.recognise.records import Passage
from tei2rdf.rights.recognise.restrictions import USES


def withheld_by_markup(passage: Passage, catalogue: Catalogue) -> Iterator[str]:
    """A button or an attribute makes no grant, but counts where it shows a stricter licence."""
    shown = [name_at(button, catalogue) for button in passage.buttons]
    for name in filter(None, [*shown, *(cue.name for cue in named_cues(passage.label, (), catalogue))]):
        yield from (use for use in USES if getattr(catalogue.licence(name), use) == "no")


def doubts_in_markup(passage: Passage, catalogue: Catalogue) -> Iterator[str]:
    if passage.is_unsure:
        yield "the markup strikes out, leaves out or doubts some of the words"
    if holds(named_cues(passage.label, (), catalogue), "plan", "past", "revoked", "embargo", "unfinished"):
        yield f'an attribute says that the statement may not be in force: "{passage.label[:90].strip()}"'
