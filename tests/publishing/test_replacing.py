"""Publishing again, failing, and keys that cannot be addresses."""

import os

import pytest
from publishing.sites import (
    BASE,
    COLLECTION,
    SETTINGS,
    broken_links,
    contents,
    page,
    publish,
    with_header,
    words,
)
from support import run, tei, write

import tei2rdf
from tei2rdf.model.errors import OutputError
from tei2rdf.publishing.folder import FILE_LIST, drafting

FILES = {"a.xml": tei(), "old/b.xml": with_header(tei(), '<author key="k"><persName>K</persName></author>')}


@pytest.fixture
def before(tmp_path):
    """The contents of a site that has a file of its keeper's too."""
    write(tmp_path / "site", {"CNAME": "library.example", "old/notes.html": "mine"})
    return contents(publish(tmp_path, FILES).output)


def test_a_second_run_removes_what_has_gone_and_touches_nothing_else(tmp_path, before):
    site = tmp_path / "site"
    os.utime(site / "a.ttl", (0, 0))
    (tmp_path / "tei/old/b.xml").unlink()
    report = publish(tmp_path)
    assert {"old/b.html", "old/b.ttl", "old/b.jsonld", "person/k.html"} <= set(report.removed)
    assert (site / "a.ttl").stat().st_mtime == 0
    fresh = contents(publish(tmp_path, output=tmp_path / "fresh").output)
    assert contents(site) == {**fresh, "CNAME": b"library.example", "old": None, "old/notes.html": b"mine"}


def test_a_file_that_breaks_loses_its_page_or_stops_the_run(tmp_path, before):
    write(tmp_path / "tei", {"a.xml": tei(title="New"), "old/b.xml": tei()[:-9]})
    with pytest.raises(tei2rdf.ReadError, match=r"old/b\.xml"):
        publish(tmp_path, on_invalid="stop")
    assert contents(tmp_path / "site") == before
    report = publish(tmp_path)
    assert (report.published, report.left_out) == (["a.xml"], ["old/b.xml"])
    assert "old/b.html" in report.removed


def test_a_run_with_nothing_to_publish_or_a_mistyped_path_leaves_the_site(tmp_path, before):
    options = {"base": BASE, "collection": COLLECTION, "output": tmp_path / "site"}
    with pytest.raises(tei2rdf.OptionError, match="odl"):
        tei2rdf.publish(tmp_path / "tei/a.xml", tmp_path / "tei/odl", **options)
    with pytest.raises(OutputError, match="no file could be published"):
        publish(tmp_path, dict.fromkeys(FILES, tei()[:-9]))
    assert contents(tmp_path / "site") == before
    with pytest.raises(OutputError):
        publish(tmp_path, output=tmp_path / "new/site")
    assert not (tmp_path / "new").exists()


def test_a_mistyped_path_is_named_before_the_settings_that_it_would_have_had(tmp_path):
    write(tmp_path / "novels", {**FILES, "tei2rdf.toml": SETTINGS})
    for path in ("novles", "novles/*.xml"):
        done = run("publish", path, "-o", "site", cwd=tmp_path)
        assert (done.returncode, done.stderr.startswith(f"Error: {path}: ")) == (2, True), done.stderr
    assert run("publish", "novels", "site", cwd=tmp_path).stderr.endswith("as in -o site\n")
    with pytest.raises(tei2rdf.OptionError, match=r'site: no such file .* as in output="site"$'):
        tei2rdf.publish(tmp_path / "novels", tmp_path / "site")
    assert tei2rdf.publish(tmp_path / "novels/*.xml", output=tmp_path / "site").published == ["a.xml"]


def test_a_site_with_another_base_is_replaced_only_when_that_is_asked_for(tmp_path, before):
    moved = "https://moved.example/"
    with pytest.raises(OutputError, match=f'"Marsh books" at {BASE}, .* is {moved}.* take_over=True'):
        publish(tmp_path, base=moved)
    write(tmp_path / "tei", {"tei2rdf.toml": SETTINGS.replace(BASE, moved)})
    done = run("publish", "tei", "-o", "site", cwd=tmp_path)
    assert (done.returncode, "add --take-over once" in done.stderr) == (2, True)
    assert contents(tmp_path / "site") == before
    assert run("publish", "tei", "-o", "site", "--take-over", cwd=tmp_path).returncode == 0
    assert publish(tmp_path, base=moved).removed == []


def test_another_collection_at_the_same_base_is_refused_but_a_new_title_or_new_keys_are_not(tmp_path, before):
    site, renamed = tmp_path / "site", {**COLLECTION, "title": "Novels"}
    with pytest.raises(OutputError, match='none of the documents of "Novels"'):
        publish(tmp_path / "other", {"z.xml": tei()}, output=site, collection=renamed)
    assert contents(site) == before
    assert publish(tmp_path, collection=renamed).removed == []
    assert "a.html" in publish(tmp_path / "other", output=site, collection=renamed).removed


@pytest.mark.parametrize("error", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_at_any_move_is_undone(tmp_path, monkeypatch, error):
    def publish_files(names):
        with drafting(tmp_path) as draft:
            for name in names:
                draft.write(name, repr(names).encode())
            draft.put_in_place()

    publish_files(["kept.html", "gone/a.html"])
    before, replace, failing = contents(tmp_path), os.replace, 0

    def sometimes_failing(source, target):
        nonlocal moves
        moves += 1
        if moves == failing:
            raise error
        replace(source, target)

    monkeypatch.setattr(os, "replace", sometimes_failing)
    for failing in range(1, 5):  # noqa: B007
        moves = 0
        with pytest.raises((OutputError, KeyboardInterrupt)):
            publish_files(["kept.html", "new/deep/b.html"])
        assert contents(tmp_path) == before
    failing = 0
    publish_files(["kept.html", "new/deep/b.html"])
    assert sorted(contents(tmp_path)) == [FILE_LIST, "kept.html", "new", "new/deep", "new/deep/b.html"]


def test_a_run_that_was_killed_half_way_is_completed_by_the_next(tmp_path, before):
    # This is what a kill leaves: a draft, a file of the new state, and a list of both states.
    site = write(tmp_path / "site", {".tei2rdf-draft/1": "half", "c.html": "new"})
    (site / FILE_LIST).write_bytes(before[FILE_LIST] + b"c.html\n")
    assert contents(publish(tmp_path).output) == before


@pytest.mark.parametrize("name", ["c.html", "c.ttl/inside", "new"])
def test_a_file_of_somebody_else_is_not_replaced(tmp_path, before, name):
    theirs = contents(write(tmp_path / "site", {name: "mine"}))
    with pytest.raises(OutputError, match=name.partition("/")[0]):
        publish(tmp_path, {"c.xml": tei(), "new/d.xml": tei()})
    assert contents(tmp_path / "site") == theirs


def test_nothing_outside_the_site_is_written_or_removed(tmp_path, before):
    site, outside = tmp_path / "site", write(tmp_path / "outside", {"b.html": "mine"})
    (site / "old").rename(tmp_path / "moved")
    (site / "old").symlink_to(outside)
    with pytest.raises(OutputError, match="symbolic link"):
        publish(tmp_path)
    (tmp_path / "tei/old/b.xml").unlink()
    publish(tmp_path)
    (site / FILE_LIST).write_bytes(before[FILE_LIST] + b"../outside/b.html\n")
    with pytest.raises(OutputError, match=r"tei2rdf-site:\d+: tei2rdf did not write this line"):
        publish(tmp_path)
    assert contents(outside) == {"b.html": b"mine"}


def test_a_second_run_at_the_same_time_is_refused(tmp_path):
    with drafting(tmp_path / "site"), pytest.raises(OutputError, match="another tei2rdf"):
        publish(tmp_path, FILES)


def test_keys_that_cannot_be_addresses_cost_only_their_files(tmp_path):
    causes = {
        "index": "collides with index.html, which belongs to the collection",
        "Licences": "collides with Licences.html, which belongs to the collection",
        "dataset": "collides with dataset.ttl",
        "sitemap.xml": "collides with sitemap.xml",
        "sitemap-2.xml": "collides with sitemap-2.xml",
        "site-files/x": "collides with site-files",
        "FINE/1": "is that of 00.xml but for case",
        "fine/1.ttl": "collides with fine/1.ttl, which belongs to 00.xml",
        "fine/1.html/x": "collides with fine/1.html, which belongs to 00.xml",
        "page": "collides with page.html, which belongs to 01.xml",
        "../../out": "would lead out of the site's folder",
        "/etc/out": "would lead out of the site's folder",
        "a//b": "has a / or ? where a file's address cannot",
        "..\\out": "would make a hidden file",
        "a\\b": "has the character",
        ".git/x": "would make a hidden file",
        "x" * 250: "is too long",
    }
    usable = ["fine/1", "page.html", "fine", "fine/index", "urn:x:50% Ä?#"]
    files = {f"{n:02}.xml": tei(root=f'n="{key}"') for n, key in enumerate([*usable, *causes])}
    report = publish(tmp_path, files, id="@n")
    assert report.published == list(files)[: len(usable)]
    found = [each for each in report.findings if each.severity == "violation"]
    assert [each.file for each in found] == report.left_out
    for finding, cause in zip(found, causes.values(), strict=True):
        assert (finding.rule, cause in finding.message) == ("unusable-key", True), finding
    assert sorted(os.listdir(tmp_path)) == ["site", "tei"]
    assert (words(page(report.output / "index.html").find(".//h1")), broken_links(report.output)) == (
        "Marsh books",
        [],
    )


def test_a_name_whose_key_cannot_be_an_address_has_its_page_elsewhere(tmp_path):
    names = "".join(
        f'<author key="{key}"><persName>{key}</persName></author>' for key in ("K", "k", "a/../../b")
    )
    report = publish(tmp_path, {"a.xml": with_header(tei(), names)})
    assert (report.entities, len(report.notices), broken_links(report.output)) == (3, 2, [])
    assert f"<{BASE}person/k> will not resolve" in report.notices[1]
    links = page(report.output / "a.html").find_class("byline")[0].iter("a")
    assert [words(page(report.output / link.get("href")).find(".//h1")) for link in links] == [
        "K",
        "k",
        "a/../../b",
    ]


def test_the_command_says_what_it_needs_and_what_it_did(tmp_path):
    write(tmp_path, {**FILES, "index.xml": tei()})
    done = run("publish", ".", "-o", "site", cwd=tmp_path)
    assert (done.returncode, (tmp_path / "site").exists()) == (2, False)
    assert all(line in done.stderr for line in ('base = "', "[collection]", 'title = "', 'publisher = "'))

    write(tmp_path, {"tei2rdf.toml": SETTINGS + '[publish]\noutput = "site"\n'})
    done = run("publish", ".", cwd=tmp_path)
    assert done.returncode == 1
    assert 'index.xml: its key "index" collides with index.html' in done.stderr
    assert done.stderr.endswith(f"site: pages for 2 files and 1 name. Serve it at {BASE}\n")

    first = contents(tmp_path / "site")
    run("publish", tmp_path, env={"PYTHONHASHSEED": "7", "LC_ALL": "C"})
    assert contents(tmp_path / "site") == first


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"base": "urn:fen:"}, "is no web folder"),
        ({"base": "https://library.example/ms-"}, "is no web folder"),
        ({"output": ""}, "name the site's folder"),
        ({"collection": {**COLLECTION, "licence": "CC-O"}}, r"\[collection\] licence: unknown"),
        ({"templates": "nowhere"}, "is not a folder"),
    ],
)
def test_settings_that_cannot_give_a_site_are_refused(tmp_path, options, message):
    with pytest.raises(tei2rdf.OptionError, match=message):
        publish(tmp_path, FILES, **options)
    assert not (tmp_path / "site").exists()


def test_a_project_overrides_a_block_and_keeps_the_rest(tmp_path):
    own = {
        "document.html": '{% extends "shipped/document.html" %}{% block aside %}<p id="own">{{ page.title.text }}</p>'
        "{{ super() }}{% endblock %}",
        "site.css": '{% include "shipped/site.css" %}:root { --accent: teal; }',
    }
    files = {"a.xml": tei(title="&lt;b>Bold")}
    site = publish(tmp_path, files, templates=write(tmp_path / "templates", own)).output
    tree = page(site / "a.html")
    assert (tree.get_element_by_id("own").text, len(tree.find_class("rights"))) == ("<b>Bold", 1)
    style = (site / "site-files/site.css").read_text("utf-8")
    assert (".masthead" in style, style.endswith("teal; }")) == (True, True)


@pytest.mark.parametrize(
    ("name", "template", "message"),
    [
        ("document.html", "\n{% if %}", r"document\.html:2: Expected an expression"),
        ("index.html", "\n\n{{ part.titel }}", r"index\.html:3: .* no attribute 'titel'"),
        ("entity.html", '{% include "x.html" %}', r"entity\.html:1: there is no template x\.html"),
        ("document.html", "{{ page.__class__.__mro__ }}", r"document\.html:1: .* unsafe"),
        ("documents.html", "", r'holds none of .* \(did you mean "document\.html"\?\)'),
    ],
)
def test_a_fault_in_a_template_is_named_and_leaves_the_site(tmp_path, before, name, template, message):
    with pytest.raises(tei2rdf.OptionError, match=message):
        publish(
            tmp_path, {"a.xml": tei(title="New")}, templates=write(tmp_path / "templates", {name: template})
        )
    assert contents(tmp_path / "site") == before
