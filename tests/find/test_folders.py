"""Folders, patterns, links and the root."""

import io
import os
import pickle
import sys

import pytest
from support import tei, write

from tei2rdf.find import find, from_bytes
from tei2rdf.model.errors import ReadError
from tei2rdf.model.options import Options
from tei2rdf.read import read

posix = pytest.mark.skipif(sys.platform != "linux", reason="needs links, pipes and names of any bytes")


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "work"


def touch(folder, *names):
    return write(folder, dict.fromkeys(names, tei()))


def inputs(*paths, **options):
    with find([str(path) for path in paths], Options(**options)) as found:
        return found.inputs


def names(*paths, **options):
    return [each.name for each in inputs(*paths, **options)]


def test_a_folder_gives_its_xml_in_any_letter_case_and_in_one_order(here):
    touch(here, "b/z.XML", "b/a.Tei", "A.xml", "c.xml.GZ", "notes.txt", "d.xml/e.xml")
    assert [(each.name, each.key) for each in inputs(".")] == [
        ("A.xml", "A"),
        ("b/a.Tei", "b/a.Tei"),
        ("b/z.XML", "b/z"),
        ("c.xml.GZ", "c"),
        ("d.xml/e.xml", "d.xml/e"),
    ]


def test_hidden_folders_and_litter_are_passed_over_unless_named(here):
    touch(here, "a.xml", ".git/b.xml", "._a.xml", ".#a.xml", "__MACOSX/a.xml")
    assert names(".") == ["a.xml"]
    assert names(".git") == [".git/b.xml"]


def test_a_file_counts_once_and_as_named(here):
    touch(here, "d/a.xml", "d/b.xml")
    found = inputs("d", "d/a.xml", here / "d/../d/a.xml", ".")
    assert [(each.name, each.named) for each in found] == [("d/a.xml", True), ("d/b.xml", False)]


@posix
@pytest.mark.parametrize(
    ("on_disk", "name", "key"),
    [
        ("MS 1#?%.xml", "MS 1#?%.xml", "MS%201%23%3F%25"),
        ("cafe\u0301.xml", "café.xml", "caf%C3%A9"),
        (os.fsdecode(b"caf\xe9.xml"), "caf%E9.xml", "caf%E9"),
        ("two\nlines\x1b.xml", "two%0Alines%1B.xml", "two%0Alines%1B"),
        ("[1].xml", "[1].xml", "%5B1%5D"),
        ("...xml", "...xml", "...xml"),
    ],
)
def test_odd_names_are_printable_and_give_sound_iris(here, on_disk, name, key):
    touch(here, on_disk)
    for path in (".", on_disk):
        (found,) = inputs(path)
        assert (found.name, read(found, Options()).iri) == (name, f"https://example.org/tei/{key}")


def test_the_root_is_the_working_directory_or_else_what_was_named(here, tmp_path):
    touch(here, "in/a.xml")
    touch(tmp_path, "far/x/a.xml", "far/y/b.xml")
    assert names("in") == ["in/a.xml"]
    assert names("in", root=here / "in") == ["a.xml"]
    assert names(tmp_path / "far") == ["x/a.xml", "y/b.xml"]
    assert names(tmp_path / "far/x/a.xml") == ["a.xml"]
    assert names(tmp_path / "far/x", tmp_path / "far/y/b.xml") == ["x/a.xml", "y/b.xml"]


def test_the_folders_named_are_told_from_the_root(here):
    touch(here, "in/a.xml")
    with find([".", "in/", "in/a.xml"], Options()) as found:
        assert (found.root, found.folders) == (here, (".", "in"))


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("gone.xml", "no such file"),
        ("../../gone/a.xml", "no such file"),
        ("*.tei", "matches this pattern"),
        ("https://example.org/a.xml", "nothing is ever fetched"),
        ("../outside.xml", "outside the root"),
    ],
)
def test_a_bad_path_costs_only_itself(here, path, cause):
    touch(here, "good.xml", "../outside.xml")
    bad, good = sorted(inputs(path, "good.xml", root=here), key=lambda each: not each.problem)
    assert good.name == "good.xml"
    assert ".." not in bad.name and not bad.name.startswith("/")
    with pytest.raises(ReadError, match=cause):
        read(bad, Options())


def test_patterns_are_expanded_when_the_shell_did_not(here):
    touch(here, "a.xml", "d/b.xml", "d/e/c.xml", ".git/f.xml", "v[1]/g.xml")
    assert names("*.xml") == ["a.xml"]
    assert names(here / "d" / "?.xml") == ["d/b.xml"]
    assert names("**/*.xml") == ["a.xml", "d/b.xml", "d/e/c.xml", "v[1]/g.xml"]
    assert names("v[1]/*.xml") == ["v[1]/g.xml"]
    assert names("*") == names(".")


@pytest.mark.parametrize(
    ("pattern", "left"),
    [
        ("drafts", ["a.xml", "x/a.xml"]),
        ("drafts/*", ["a.xml", "x/a.xml"]),
        ("**/drafts/**", ["a.xml", "x/a.xml"]),
        ("x\\drafts\\", ["a.xml", "drafts/b.xml", "x/a.xml"]),
        ("/drafts", ["a.xml", "x/a.xml", "x/drafts/c.xml"]),
        ("./a.xml", ["drafts/b.xml", "x/a.xml", "x/drafts/c.xml"]),
        ("x/**/*.xml", ["a.xml", "drafts/b.xml"]),
        ("[ab].xml", ["x/drafts/c.xml"]),
    ],
)
def test_exclude(here, pattern, left):
    files = ["a.xml", "drafts/b.xml", "x/a.xml", "x/drafts/c.xml"]
    touch(here, *files)
    assert names(".", exclude=(pattern,)) == names(*files, exclude=(pattern,)) == left


@posix
def test_loops_and_second_names_add_nothing(here):
    touch(here, "real/a.xml")
    for link, target in {
        "real/up": "..",
        "real/out": "../..",
        "alias": "real",
        "0.xml": "real/a.xml",
    }.items():
        (here / link).symlink_to(target)
    (here / "self").symlink_to("self")
    assert names(".") == names("**/*.xml") == names("real") == ["real/a.xml"]


@posix
def test_a_link_is_followed_inside_the_root_only(here, tmp_path):
    touch(tmp_path, "secret/s.xml", "work/store/a.xml", "work/in/b.xml")
    links = {"a.xml": "../store/a.xml", "s.xml": "../../secret/s.xml", "out": "../../secret", "x.xml": "gone"}
    for link, target in links.items():
        (here / "in" / link).symlink_to(target)
    problems = {each.name: (each.problem or "").partition(";")[0] for each in inputs("in")}
    assert problems == {
        "in/a.xml": "",
        "in/b.xml": "",
        "in/out": "this link leads out of the root",
        "in/s.xml": "this link leads out of the root",
        "in/x.xml": "this link leads to no file",
    }


@posix
def test_a_link_that_the_user_names_is_followed_with_its_includes(here, tmp_path):
    include = '<include xmlns="http://www.w3.org/2001/XInclude" href="p.txt" parse="text"/>'
    write(tmp_path, {"disk/a.xml": tei(f"<publisher>{include}</publisher>"), "disk/p.txt": "Heron"})
    (here / "data").symlink_to(tmp_path / "disk")
    (found,) = inputs("data")
    assert (found.name, read(found, Options()).root.findtext(".//{*}publisher")) == ("data/a.xml", "Heron")
    assert names(tmp_path / "disk", root=here / "data") == ["a.xml"]


@posix
def test_a_pipe_in_a_folder_is_reported_and_not_waited_for(here):
    os.mkfifo(here / "pipe.xml")
    assert "not a file" in inputs(".")[0].problem


@posix
def test_a_named_pipe_is_read_once_and_kept():
    out, into = os.pipe()
    os.write(into, tei().encode())
    os.close(into)
    (found,) = inputs(f"/dev/fd/{out}")
    os.close(out)
    assert found.data == tei().encode()


def test_a_folder_that_cannot_be_listed_is_reported(here, monkeypatch):
    touch(here, "a.xml", "locked/b.xml")
    scandir = os.scandir

    def refuse(path):
        if path.endswith("locked"):
            raise PermissionError(13, "Permission denied")
        return scandir(path)

    with monkeypatch.context() as patch:
        patch.setattr(os, "scandir", refuse)  # Permissions do not bind root, who runs many CI jobs.
        found = inputs(".")
    assert [each.problem for each in found] == [None, "this folder cannot be listed: Permission denied"]


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(tei().encode())))
    (found,) = inputs("-", "-")
    assert read(pickle.loads(pickle.dumps(found)), Options()).iri == "https://example.org/tei/stdin"


def test_the_name_of_bytes_cannot_lead_anywhere():
    assert from_bytes(b"", "../../etc/a b.xml")[:2] == ("etc/a b.xml", "etc/a%20b")
    assert from_bytes(b"", "C:\\tei\\a.xml").name == "tei/a.xml"
