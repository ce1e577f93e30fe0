"""Each behaviour of `load`, on the embedded store, Oxigraph and Virtuoso."""

import shutil
import zipfile
from pathlib import Path

import pytest
from store.rights_corpus import BY, NC, licence
from support import tei, with_rights, write

from tei2rdf.store import open_store

FILES = {"tei/a.xml": with_rights(licence(BY)), "tei/b.xml": tei(), "tei/sub/café c.xml": tei(title="Çà 青")}
A = "https://example.org/tei/tei/a"


def counts(added=0, changed=0, unchanged=0, removed=0):
    return f"{added} added, {changed} changed, {unchanged} unchanged, {removed} removed"


@pytest.fixture
def load(cli, store, tmp_path):
    """Load into a store that holds FILES already."""
    write(tmp_path, FILES)
    first = cli("load", "tei", "--store", store)
    assert first.status == 0 and counts(added=3) in first.err, first.err
    return lambda *arguments: cli("load", *arguments, "--store", store)


def test_the_store_holds_what_convert_exports_and_a_reload_writes_nothing(
    load, store, held, exported, monkeypatch
):
    assert held(store) == exported("tei")
    for backend in ("embedded.Embedded", "server.Server"):
        for method in ("put", "drop", "update", "amend_ledger", "writing"):
            monkeypatch.delattr(f"tei2rdf.store.{backend}.{method}")
    assert counts(unchanged=3) in load("tei", "--prune").err


def test_an_edit_leaves_no_stale_triple_nor_licence(load, store, held, exported):
    Path("tei/a.xml").write_text(with_rights(licence(NC), title='New \\u0041 "title"'))
    assert counts(changed=1, unchanged=2) in load("tei").err
    assert held(store) == exported("tei")


def test_on_invalid_stop_writes_nothing_and_keep_writes_all(load, store, held, exported, tmp_path):
    before = held(store)
    write(tmp_path, {"tei/0.xml": tei(), "tei/z.xml": with_rights("<p/>", 'status="gratis"')})
    assert load("tei", "--on-invalid", "stop").status == 1
    assert held(store) == before
    assert load("tei", "--on-invalid", "keep").status == 0
    assert held(store) == exported("tei", "--on-invalid", "keep")


def test_a_deleted_file_stays_until_its_folder_is_pruned(load, store, held, exported):
    before = held(store)
    Path("tei/a.xml").unlink()
    assert "--prune" in load("tei").err
    assert counts(unchanged=1) in load("tei/sub", "--prune").err
    assert counts(unchanged=1) in load("tei", "--prune", "--exclude", "[ab].xml").err
    assert held(store) == before
    assert counts(unchanged=2, removed=1) in load("tei", "--prune").err
    assert held(store) == exported("tei")


def test_prune_refuses_an_empty_input(load, store, held):
    before = held(store)
    Path("tei/sub/café c.xml").unlink()
    for paths in (["tei/sub"], ["tei/sub", "tei/a.xml"], ["tei/a.xml"], ["missing"]):
        assert load(*paths, "--prune").status == 2
    assert held(store) == before


def test_prune_spares_graphs_that_are_not_this_corpuss(load, store, held, tmp_path):
    write(tmp_path, {"other/tei/x.xml": with_rights(licence(NC))})
    assert load("other/tei", "--root", "other").status == 0
    with open_store(store, "write") as opened:
        opened.update("INSERT DATA { GRAPH <https://example.org/tei/tei/y> { <a:s> t2r:file 'tei/y.xml' } }")
    before = held(store)
    assert counts(unchanged=3) in load("tei", "--prune").err
    assert held(store) == before

    Path("tei/y.xml").write_text(tei())
    refused = load("tei")
    assert refused.status == 2 and "which tei2rdf did not load" in refused.err
    assert held(store) == before


def test_a_dry_run_prints_the_plan_and_writes_nothing(load, store, held, tmp_path):
    before = held(store)
    Path("tei/b.xml").unlink()
    write(tmp_path, {"tei/a.xml": tei(), "tei/d.xml": tei()})
    done = load("tei", "--prune", "--dry-run")
    steps = [line.split()[:2] for line in done.out.splitlines()]
    assert steps == [["add", "tei/d.xml"], ["change", "tei/a.xml"], ["remove", "tei/b.xml"]]
    assert counts(1, 1, 1, 1) in done.err
    assert held(store) == before


def test_another_corpus_is_refused_and_a_moved_one_carries_on(load, store, held, exported, tmp_path):
    before = held(store)
    shutil.copytree("tei", "clone/tei")
    write(tmp_path, {"clone/tei/0.xml": tei(), "clone/tei/a.xml": tei(title="Another")})
    Path("clone/tei/b.xml").unlink()
    clone = ("clone/tei", "--root", "clone")
    refused = load(*clone)
    assert refused.status == 2 and f"tei/a.xml would overwrite <{A}>" in refused.err
    assert held(store) == before

    name = refused.err.partition("add --corpus ")[2].partition(". ")[0]
    assert counts(1, 1, 1, 1) in load(*clone, "--corpus", name, "--prune").err
    assert held(store) == exported(*clone)


def test_take_over_replaces_another_corpuss_graphs(load):
    assert counts(changed=3) in load("tei", "--corpus", "new name", "--take-over").err
    assert counts(unchanged=3) in load("tei", "--corpus", "new name").err
    assert load("tei").status == 2


def test_a_file_with_a_new_iri_leaves_no_old_graph(load, store, held, exported):
    base = ("--base", "https://example.org/new/")
    assert counts(added=3, removed=3) in load("tei", *base).err
    assert held(store) == exported("tei", *base)


def test_two_files_with_one_id_clash_across_runs_unless_one_was_renamed(load, tmp_path):
    write(tmp_path, dict.fromkeys(["one/x.xml", "two/y.xml"], tei(root='xml:id="same"')))
    assert load("one", "--id", "xml:id").status == 0
    assert "was loaded from one/x.xml" in load("two", "--id", "xml:id").err
    Path("one/x.xml").unlink()
    assert counts(changed=1) in load("two", "--id", "xml:id").err


def test_a_graph_that_someone_dropped_is_written_again(load, store, held, exported):
    with open_store(store, "write") as opened:
        opened.update(f"DROP SILENT GRAPH <{A}>; DROP SILENT GRAPH t2r:Licences")
    assert counts(added=1, unchanged=2) in load("tei").err
    assert held(store) == exported("tei")


def test_a_second_writer_is_told_so(load, store):
    with open_store(store, "write"):
        second = load("tei")
    assert second.status == 2 and "one writer at a time" in second.err
    assert load("tei").status == 0


def test_an_archive_is_pruned_like_a_folder(cli):
    for members in (["a", "b"], ["a"]):
        with zipfile.ZipFile("dump.zip", "w") as archive:
            for name in members:
                archive.writestr(f"records/{name}.xml", tei())
        done = cli("load", "dump.zip", "--prune")
    assert counts(unchanged=1, removed=1) in done.err
