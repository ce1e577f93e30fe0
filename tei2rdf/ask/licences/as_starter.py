"""A rulings file to fill in, with a blank ruling for each wording that needs one."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterator, Sequence

from tei2rdf.ask.licences.wording_table import notes
from tei2rdf.ask.licences.wordings import Wording
from tei2rdf.ask.tables import one_line
from tei2rdf.model.wording import counted

_WIDTH = 100
_HEAD = """\
# Rulings for tei2rdf: what a person has decided that each wording means.
# Give this file to any command with --rulings. A ruling that is left blank decides nothing.
#
#   licences      the licences that the words grant, if any, such as ["CC-BY-4.0"];
#                 left empty, the conditions of those that were found still hold
#   commercial    "yes", "no" or "unknown"; left blank, what the licences that you list say,
#                 and if you list none, a "no" stays and anything else is "unknown"
#   derivatives   the same
#   note          who decided, when, and on what ground; it is published with the answer
"""
# The first two lines are no comments, or an answer filled in below them would join the ruling above.
_BLANK = """\
[[ruling]]
wording = {}
licences = []
commercial = ""
derivatives = ""
note = ""
"""


def as_starter(wordings: Sequence[Wording]) -> Iterator[str]:
    yield _HEAD
    waiting = [wording for wording in wordings if wording.needs_ruling]
    if not waiting:
        yield "\n# No wording needs a ruling.\n"
    for wording in waiting:
        yield f"\n# {counted(len(wording.rows), 'document')}\n"
        yield from (_comment(label, text) for label, text in notes(wording) if text)
        terms = wording.terms
        found = terms.label if terms.licence_iris else "no licence"
        yield _comment("now", f"commercial {terms.commercial}, derivatives {terms.derivatives}; {found}")
        yield _BLANK.format(json.dumps(wording.terms.wording_id))


def _comment(label: str, text: str) -> str:
    head = f"# {label}:".ljust(12)
    lines = textwrap.fill(
        one_line(text),
        _WIDTH,
        initial_indent=head,
        subsequent_indent="#".ljust(len(head)),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return lines + "\n"
