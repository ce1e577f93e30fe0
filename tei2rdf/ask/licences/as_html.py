"""The report as one page that needs no network. Its script draws the rows, from data in the page."""

from __future__ import annotations

import json
from base64 import b64encode
from collections.abc import Iterator, Sequence
from hashlib import sha256
from html import escape
from pathlib import Path
from string import Template

from tei2rdf.ask.licences.as_table import as_table
from tei2rdf.ask.licences.rows import DISCLAIMER, Row, Terms
from tei2rdf.ask.licences.summary import by_attention
from tei2rdf.model.data import read_text
from tei2rdf.model.wording import counted

_SOURCES = Path(__file__).parent / "page"
_PLAIN_WIDTH = 100


def as_html(rows: Sequence[Row], scope: str) -> Iterator[str]:
    page, style, script = (read_text(_SOURCES / f"page.{kind}") for kind in ("html", "css", "js"))
    plain = "".join(as_table(rows, scope, _PLAIN_WIDTH)).removesuffix(f"\n{DISCLAIMER}\n")
    yield Template(page).substitute(
        style=style,
        style_hash=_digest(style),
        script=script,
        script_hash=_digest(script),
        scope=escape(f"{counted(len(rows), 'document')}{scope}"),
        disclaimer=DISCLAIMER,
        plain=escape(plain),
        data=_data(rows),
    )


def _digest(source: str) -> str:
    """By this the page's policy lets our own script and style run, and no other."""
    return "sha256-" + b64encode(sha256(source.encode()).digest()).decode()


def _data(rows: Sequence[Row]) -> str:
    """Each value stands once, and rows hold its number: a catalogue repeats one wording in every record."""
    numbers: dict[object, int] = {}

    def packed(terms: Terms, *more: str) -> list[int]:
        return [numbers.setdefault(value, len(numbers)) for value in (*terms, terms.label, *more)]

    documents = [
        [
            packed(row.terms, row.name, row.standing),
            *(packed(each.terms, each.relation) for each in row.related if each.terms.says_something),
        ]
        for row in by_attention(rows)
    ]
    content = {
        "documentKeys": [*Terms._fields, "label", "name", "standing"],
        "relatedKeys": [*Terms._fields, "label", "relation"],
        "values": list(numbers),
        "documents": documents,
    }
    # With no "<" in it, nothing that a file says can end the element that holds it.
    return json.dumps(content, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
