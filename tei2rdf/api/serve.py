"""`tei2rdf serve`: an embedded store as a read-only endpoint, with a page of questions."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from contextlib import closing
from functools import partial
from pathlib import Path

from tei2rdf.api.intake import Intake
from tei2rdf.api.query import ask_store, prepare
from tei2rdf.ask.answers import formatted
from tei2rdf.ask.queries import shipped
from tei2rdf.ask.questions import Asked, as_page, as_rows, content_policy
from tei2rdf.model.data import check_keys
from tei2rdf.model.errors import OptionError, Tei2RdfError
from tei2rdf.model.options import Options
from tei2rdf.store import Location, serving
from tei2rdf.store.front import Reply, listening
from tei2rdf.store.sparql import Query, parse

_FIRST_QUERY = """SELECT ?file ?title
WHERE { ?document t2r:file ?file ; dcterms:title ?title }
ORDER BY ?file
LIMIT 100"""


def serve(store: str, port: int) -> Generator[str, None, None]:
    """Serve until closed. Yields the URL at the start, and again whenever a load has changed the store."""
    location = Location(store)
    if location.is_server:
        raise OptionError("--store names a server already; serve is for an embedded store's folder")
    path = Path(store).expanduser()
    with (
        listening(port, partial(_page, path.name)) as front,
        closing(serving.serve(path, front, location.timeout)) as urls,
    ):
        yield from urls


def _page(store: str, fields: Mapping[str, str], oxigraph: str) -> Reply:
    asked = Asked(store, fields, sparql=fields.get("sparql", _FIRST_QUERY))
    # Options are made for each request, so that "today" moves on while the server runs.
    intake = Intake(Options(), "keep")
    try:
        if query := _query(asked, intake.options):
            answer, _ = ask_store(intake, Location(oxigraph), query)
            asked.rows = as_rows(answer)
            asked.notices = [notice.replace(oxigraph, store) for notice in intake.notices]
    except Tei2RdfError as error:
        asked.error = str(error).replace(oxigraph, store).replace("--param ", "")
    if asked.rows and fields.get("format") == "csv":
        name = asked.question.name if asked.question else "results"
        headers = {
            "Content-Type": "text/csv; charset=utf-8",
            "Content-Disposition": f'attachment; filename="{name}.csv"',
        }
        # Excel needs the byte order mark to read UTF-8.
        return Reply(200, headers, "".join(formatted(asked.rows, "csv")).encode("utf-8-sig"))
    headers = {"Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": content_policy()}
    return Reply(400 if asked.error else 200, headers, as_page(asked).encode())


def _query(asked: Asked, options: Options) -> Query | None:
    """What is typed in the page is SPARQL, and never the name of a file."""
    fields = asked.fields
    if "sparql" in fields:
        return parse(fields["sparql"], "query")
    if "question" not in fields:
        return None
    questions = {each.name: each for each in shipped()}
    check_keys([fields["question"]], questions, "question", "name")
    asked.question = questions[fields["question"]]
    values = {
        name.removeprefix("p."): value.strip() for name, value in fields.items() if name.startswith("p.")
    }
    query = prepare(asked.question.name, {name: value for name, value in values.items() if value}, options)
    asked.sparql = query.text
    return query
