"""The shipped queries, for a store that holds graphs from before there were verdict nodes."""

from __future__ import annotations

from textwrap import indent

from tei2rdf.model.data import MAPPINGS, read_text

_QUERIES = MAPPINGS / "queries"
_PLACE = "# (the shipped query)\n"


def including_old_graphs(text: str) -> str:
    """A shipped query, joined with the one that answers for such graphs. Any other text stays as it is."""
    for path in sorted((_QUERIES / "before-verdicts").glob("*.rq")):
        if text == read_text(_QUERIES / path.name):
            before, _, after = read_text(path).partition(_PLACE)
            lines, _, margin = before.rpartition("\n")
            subquery = text[text.index("\nSELECT ") + 1 : text.rindex("ORDER BY")]
            return f"{lines}\n{indent(subquery, margin)}{after}"
    return text
