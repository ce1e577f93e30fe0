"""A store never says yes from a graph that it knows to be out of date."""

import itertools
from pathlib import Path

import httpx
import pytest
from store.rights_corpus import BY, NC, licence
from store.servers import relay
from support import with_rights, write

import tei2rdf
from tei2rdf.store import open_store
from tei2rdf.store.embedded import Embedded
from tei2rdf.store.ledger import parse_line

OPEN, CLOSED = with_rights(licence(BY)), with_rights(licence(NC))
INVALID = with_rights(licence(NC), 'status="gratis"')
SHORT = "SELECT ?file { GRAPH ?g { ?d t2r:file ?file ; t2r:verdict ?v . ?v t2r:commercial 'yes' } }"
WITHOUT_VERDICTS = """SELECT ?file { GRAPH ?g { ?d t2r:file ?file ; t2r:grant ?grant . ?grant t2r:licence <%s>
    FILTER NOT EXISTS { ?%s t2r:doubt ?doubt } } }"""


def corpus(*members):
    includes = "".join(
        f'<include xmlns="http://www.w3.org/2001/XInclude" href="{each}"/>' for each in members
    )
    start, end = OPEN.index("<teiHeader>"), OPEN.index("<text>")
    return f'<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">{OPEN[start:end]}{includes}</teiCorpus>'


def saying_yes(
    store, queries=("reusable-commercially", SHORT, *(WITHOUT_VERDICTS % (BY, x) for x in ("d", "grant")))
):
    """The files for which the report or any query says yes."""
    files = {row["file"] for row in tei2rdf.licences(store=store) if row["commercial"] == "yes"}
    return files | {str(row["file"]) for text in queries for row in tei2rdf.query(text, store=store)}


def reasons(store, file):
    """Those of the report and of the shipped query."""
    rows = [*tei2rdf.licences(store=store), *tei2rdf.query("verdicts", store=store)]
    rows = [row for row in rows if str(row["file"]) == file]
    assert {str(row[use]) for row in rows for use in ("commercial", "derivatives")} == {"unknown"}
    return {str(row["reason"]).removeprefix("the stored graph is out of date: ") for row in rows}


@pytest.fixture
def load(cli, store, tmp_path):
    write(tmp_path, {"tei/a.xml": OPEN, "tei/b.xml": OPEN})
    assert cli("load", "tei", "--store", store).status == 0
    return lambda *arguments: cli("load", "tei", *arguments, "--store", store)


def test_a_file_that_breaks_keeps_its_data_and_loses_its_yes_until_it_is_mended(load, cli, store, held):
    before = held(store)
    for content, status, cause in [
        (INVALID, 1, "the file has become invalid"),
        ("<TEI", 1, "the file can no longer be read"),
        ("<html/>", 0, "the file is no longer TEI"),
    ]:
        Path("tei/a.xml").write_text(content)
        done = load("--prune")
        assert done.status == status
        assert (
            f"tei/a.xml was not loaded, and keeps its old graph, marked as out of date: {cause}" in done.err
        )
        assert saying_yes(store) == {"tei/b.xml"}
        assert reasons(store, "tei/a.xml") == {cause}
        assert f"tei/a.xml ({cause})" in cli("query", "documents-by-licence", "--store", store).err
        assert {quad.predicate.value.rpartition("#")[2] for quad in before - held(store)} == {"verdict"}
    Path("tei/a.xml").write_text(OPEN)
    assert "1 changed" in load().err
    assert held(store) == before


def test_a_mark_is_written_once_and_never_in_a_dry_run(load, store, monkeypatch):
    Path("tei/a.xml").write_text(INVALID)
    assert load("--dry-run").out.split()[:2] == ["keep", "tei/a.xml"]
    assert saying_yes(store) == {"tei/a.xml", "tei/b.xml"}
    load()
    for backend in ("embedded.Embedded", "server.Server"):
        monkeypatch.delattr(f"tei2rdf.store.{backend}.update")
    assert "marked as out of date" in load().err


def test_a_file_that_joins_a_corpus_is_marked_or_pruned(load, store, held, exported, tmp_path):
    write(tmp_path, {"tei/a.xml": CLOSED, 'tei/"Çà".xml': corpus("a.xml")})
    load()
    assert reasons(store, "tei/a.xml") == {'the file is now read only as part of tei/"Çà".xml'}
    write(tmp_path, {"tei/whole.xml": corpus("%22Çà%22.xml")})
    load()
    assert reasons(store, "tei/a.xml") == {"the file is now read only as part of tei/whole.xml"}
    assert reasons(store, 'tei/"Çà".xml') == reasons(store, "tei/a.xml")
    assert "2 removed" in load("--prune").err
    assert held(store) == exported("tei")


def test_prune_keeps_a_member_whose_corpus_was_not_loaded(load, store, tmp_path):
    write(tmp_path, {"tei/a.xml": INVALID, "tei/all.xml": corpus("a.xml")})
    assert "0 removed" in load("--prune").err
    assert reasons(store, "tei/a.xml") == {"the file is now read only as part of tei/all.xml"}


def test_a_stopped_load_loads_nothing_and_marks_what_it_found_changed(load, store, tmp_path):
    write(tmp_path, {"tei/a.xml": CLOSED, "tei/new.xml": OPEN, "tei/z.xml": INVALID})
    done = load("--on-invalid", "stop")
    assert done.status == 1 and "1 old graph that this load would have changed" in done.err
    assert saying_yes(store) == {"tei/b.xml"}
    assert "stopped" in reasons(store, "tei/a.xml").pop()


@pytest.mark.parametrize("store", ["embedded"], indirect=True)
def test_wherever_a_load_is_cut_short_no_old_yes_is_left(load, store, held, exported, tmp_path, monkeypatch):
    def failing(method):
        def write_or_fail(*arguments):
            if next(writes) > 0:
                raise tei2rdf.Tei2RdfError("cut short")
            return method(*arguments)

        return write_or_fail

    before = held(store)
    for allowed in range(1, 100):
        write(tmp_path, {"tei/a.xml": CLOSED, "tei/b.xml": INVALID})
        writes = itertools.count(1 - allowed)
        with monkeypatch.context() as patched:
            for name in ("amend_ledger", "update", "drop"):
                patched.setattr(Embedded, name, failing(getattr(Embedded, name)))
            done = load()
        assert saying_yes(store, ["reusable-commercially"]) == set()
        if "Error: cut short" not in done.err:
            break
        write(tmp_path, {"tei/a.xml": OPEN, "tei/b.xml": OPEN})
        load()
        assert held(store) == before
    assert 5 < allowed < 99


def test_graphs_that_a_servers_load_never_reached_are_unknown_to_any_client(
    cli, server, tmp_path, monkeypatch
):
    monkeypatch.setattr("tei2rdf.store.server.Server.batch_size", 1)
    puts = []

    def failing(request, forward):
        puts.extend([request] * (request.method == "PUT"))
        return None if len(puts) > 4 else forward(request)

    with relay(server, failing) as url:
        for content, status in ((OPEN, 0), (CLOSED, 2)):
            write(tmp_path, {f"tei/{n}.xml": content for n in range(3)})
            assert cli("load", "tei", "--store", url).status == status
    with open_store(server) as store:
        assert store._protocol.select(tei2rdf.store.sparql.Query(SHORT).with_prefixes())[0].rows == []
    rows = tei2rdf.licences(store=server)
    assert [row["commercial"] for row in rows] == ["no", "unknown", "unknown"]
    assert "cut short" in rows[2]["reason"]


@pytest.mark.parametrize("store", ["embedded"], indirect=True)
def test_a_graph_that_only_the_ledger_calls_unfinished_is_not_trusted(load, cli, store):
    with open_store(store, "write") as opened:
        opened.amend_ledger([parse_line(min(opened.ledger()), "").unfinished().text()], [])
    assert saying_yes(store, ["reusable-commercially"]) == {"tei/b.xml"}
    assert "cut short" in tei2rdf.licences(store=store)[0]["reason"]
    assert "1 graph may be out of date" in cli("query", "ASK {}", "--store", store).err


def test_a_refused_graph_leaves_no_old_yes(cli, server, tmp_path):
    def picky(request, forward):
        return (
            httpx.Response(413)
            if request.method == "PUT" and NC.encode() in request.body
            else forward(request)
        )

    with relay(server, picky) as url:
        for content, status in ((OPEN, 0), (CLOSED, 1)):
            write(tmp_path, {"tei/a.xml": content})
            assert cli("load", "tei", "--store", url).status == status
    assert saying_yes(server) == set()
    assert "cut short" not in cli("query", "ASK {}", "--store", server).err
