"""The report by wording, for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tei2rdf.ask.licences.as_table import cut_to, note
from tei2rdf.ask.licences.rows import DISCLAIMER, Row
from tei2rdf.ask.licences.wordings import Wording, by_wording
from tei2rdf.ask.tables import table_lines
from tei2rdf.model.wording import counted, listed

_HEADER = ("Documents", "Wording id", "Commercial", "Derivatives", "Licence")


def as_wording_table(rows: Sequence[Row], scope: str, width: int, *, details: bool = False) -> Iterator[str]:
    """Without `details`, the words of a settled wording are cut to two lines."""
    wordings = by_wording(rows)
    yield f"{counted(len(wordings), 'wording')} in {counted(len(rows), 'document')}{scope}\n"
    if wordings:
        lines = cut_to(width, table_lines(_HEADER, map(_cells, wordings)))
        yield "\n" + next(lines) + next(lines)
        for wording, line in zip(wordings, lines, strict=True):
            yield line
            brief = wording.is_settled and not details
            yield from (note(label, text, width, brief) for label, text in notes(wording) if text)
    if unreadable := sum(row.standing == "unreadable" for row in rows):
        yield f"\n{counted(unreadable, 'file')} could not be read, which no ruling can mend.\n"
    if stale := sum(row.is_out_of_date for row in rows):
        yield (
            f"\nThe store is out of date for {counted(stale, 'document')}, which no ruling can mend. "
            "Mend the files, and run tei2rdf load again.\n"
        )
    if waiting := sum(wording.needs_ruling for wording in wordings):
        yield (
            f"\n{counted(waiting, 'wording')} to settle. For a file to fill in, add -o rulings.toml; "
            "then run with --rulings rulings.toml\n"
        )
    yield f"\n{DISCLAIMER}\n"


def _cells(wording: Wording) -> tuple[str, ...]:
    terms = wording.terms
    return f"{len(wording.rows):,}", terms.wording_id or "", terms.commercial, terms.derivatives, terms.label


def notes(wording: Wording) -> Iterator[tuple[str, str | None]]:
    """What a person needs in order to rule on the wording, each with its label."""
    terms = wording.terms
    yield "wording", terms.wording
    yield "or", next(iter(wording.variants[1:]), None)
    yield "status", terms.status
    if wording.stated_for != ("document",):
        yield "said of", listed((f"the {each}" for each in wording.stated_for), "and")
    yield from (("unread", words) for words in terms.unread if words.rstrip(".") not in (terms.reason or ""))
    yield "reason", terms.reason
    if wording.withheld:
        yield "caution", f"--allows withholds {wording.withheld:,} of these for a stricter source or part"
    more = len(wording.rows) - len(wording.examples)
    yield "files", ", ".join(wording.examples) + (f" and {more:,} more" if more else "")
