"""Private. The page of `tei2rdf serve`: the shipped queries as questions, with their answers. It has no script."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from hashlib import sha256
from pathlib import Path
from urllib.parse import urlencode

import jinja2
import pyoxigraph as ox

from tei2rdf.ask.queries import Shipped, shipped
from tei2rdf.model.data import read_text
from tei2rdf.model.terms import PREFIXES, iri
from tei2rdf.store.results import QueryAnswer, Rows, Value, text_of

_SOURCES = Path(__file__).parent
_MOST_ROWS = 500
_TOPIC = re.compile(r"^# topic: (.*)", re.MULTILINE)
_NUMBERS = {PREFIXES["xsd"] + name for name in ("integer", "decimal", "double")}


@dataclass(slots=True)
class Asked:
    """What the page shows, as far as it is known."""

    store: str
    fields: Mapping[str, str]
    question: Shipped | None = None
    sparql: str = ""
    rows: Rows | None = None
    error: str = ""
    notices: Sequence[str] = field(default_factory=list)


def as_page(asked: Asked) -> str:
    rows = asked.rows.rows if asked.rows else []
    return _template().render(
        asked=asked,
        topics=_by_topic(),
        shown=[list(map(_cell, row)) for row in rows[:_MOST_ROWS]],
        total=len(rows),
        csv="?" + urlencode({**asked.fields, "format": "csv"}),
        prefixes=", ".join(sorted(PREFIXES)),
        style=_style(),
    )


def as_rows(answer: QueryAnswer) -> Rows:
    """Any answer as a table."""
    if isinstance(answer, bool):
        return Rows(["answer"], [(ox.Literal(answer),)])
    if isinstance(answer, Rows):
        return answer
    return Rows(["subject", "predicate", "object"], [tuple(each) for each in sorted(set(answer), key=str)])


def content_policy() -> str:
    """It lets the browser use our style and our forms, and load or run nothing else."""
    digest = b64encode(sha256(_style().encode()).digest()).decode()
    return (
        f"default-src 'none'; style-src 'sha256-{digest}'; img-src data:; form-action 'self'; base-uri 'none'"
    )


def _by_topic() -> dict[str, list[Shipped]]:
    topics: dict[str, list[Shipped]] = {"Licences": []}
    for query in shipped():
        named = _TOPIC.search(query.text)
        topics.setdefault(named[1].strip() if named else "Licences", []).append(query)
    return topics


def _cell(value: Value) -> dict[str, object]:
    if isinstance(value, ox.NamedNode):
        is_web = value.value.startswith(("http://", "https://"))
        return {
            "text": iri(value.value).strip("<>"),
            "link": value.value if is_web else "",
            "is_number": False,
        }
    is_number = isinstance(value, ox.Literal) and value.datatype.value in _NUMBERS
    return {"text": text_of(value), "link": "", "is_number": is_number}


@cache
def _style() -> str:
    return read_text(_SOURCES / "page.css")


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined)
    return environment.from_string(read_text(_SOURCES / "page.html"))
