"""Zip, tar and gzip."""

import gzip
import io
import os
import random
import sys
import tarfile
import zipfile

import pytest
from support import tei, write

from tei2rdf.find import find
from tei2rdf.model.errors import NotTeiError, ReadError
from tei2rdf.model.limits import Limits
from tei2rdf.model.options import Options
from tei2rdf.read import read

INCLUDE = '<include xmlns="http://www.w3.org/2001/XInclude" href="../name.txt" parse="text"/>'
FILES = {
    "plays/é 1.xml": tei(f"<publisher>{INCLUDE}</publisher>").encode(),
    "plays/b.xml.gz": gzip.compress(tei().encode()),
    "name.txt": b"Bittern Books",
    "__MACOSX/plays/._b.xml": b"\0",
}
KINDS = ["zip", "tar", "tar.gz", "tar.bz2", "tar.xz"]


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def pack(kind, files):
    packed = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in files.items():
                archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    else:
        with tarfile.open(fileobj=packed, mode=f"w:{kind[4:]}") as archive:
            for name, data in files.items():
                info = tarfile.TarInfo(name)
                info.size = len(data)
                archive.addfile(info, io.BytesIO(data))
    return packed.getvalue()


def outcomes(*paths, **limits):
    """Each input's IRI and publisher, or else the cause of its refusal."""
    options = Options(limits=Limits(**limits))
    results = {}
    with find(paths, options) as found:
        for each in found.inputs:
            try:
                tree = read(each, options)
                results[each.name] = (tree.iri, tree.root.findtext(".//{*}publisher"))
            except ReadError as error:
                results[each.name] = error.cause
    return results


@pytest.mark.parametrize("kind", KINDS)
def test_an_archive_reads_as_though_unpacked_where_it_lies(here, kind):
    write(here, {f"in/all.{kind}": pack(kind, FILES)})
    packed = outcomes(f"in/all.{kind}")
    write(here / "in", FILES)
    assert packed == outcomes("in/plays")
    assert packed["in/plays/é 1.xml"] == ("https://example.org/tei/in/plays/%C3%A9%201", "Bittern Books")


@pytest.mark.parametrize("kind", KINDS)
def test_an_archive_on_standard_input(monkeypatch, kind):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(pack(kind, FILES))))
    assert list(outcomes("-")) == ["plays/b.xml.gz", "plays/é 1.xml"]


def test_gzip_on_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(FILES["plays/b.xml.gz"])))
    assert outcomes("-") == {"stdin.xml": ("https://example.org/tei/stdin", "Heron Press")}


def test_the_unpacked_files_go_and_only_the_archives_own_folders_may_be_pruned(here):
    write(here, {"all.zip": pack("zip", FILES)})
    with find(["all.zip"], Options(exclude=("*.gz",))) as found:
        (member,) = found.inputs
        assert os.path.exists(member.path)
    assert not os.path.exists(member.root)
    assert found.folders == ("plays",)


def test_an_archive_met_in_a_folder_is_skipped_by_name(here):
    write(here, {"all.zip": pack("zip", FILES)})
    with find(["."], Options()) as found, pytest.raises(NotTeiError, match=r"all\.zip: .* named itself"):
        read(found.inputs[0], Options())
    assert outcomes(".", "all.zip") == outcomes("all.zip")


@pytest.mark.parametrize("kind", ["zip", "tar"])
def test_no_member_lands_outside(here, kind):
    files = dict.fromkeys(["../../up.xml", f"{here}/absolute.xml", "ok.xml"], tei().encode())
    write(here, {f"a.{kind}": pack(kind, files)})
    results = outcomes(f"a.{kind}")
    assert "outside the archive" in results[f"a.{kind}/up.xml"]
    assert results["ok.xml"][1] == "Heron Press"
    assert os.listdir(here) == [f"a.{kind}"]


def test_a_link_in_an_archive_is_not_followed(here):
    write(here, {"secret.xml": tei()})
    with tarfile.open("a.tar", "w") as archive:
        info = tarfile.TarInfo("link.xml")
        info.type, info.linkname = tarfile.SYMTYPE, str(here / "secret.xml")
        archive.addfile(info)
    assert outcomes("a.tar") == {"link.xml": "this member is a link or a device, not a file"}


@pytest.mark.parametrize("kind", KINDS)
def test_an_archive_cut_short_is_reported_and_prunes_nothing(here, kind):
    whole = pack(kind, {f"d/{n}.xml": tei().encode() for n in range(3)})
    write(here, {f"a.{kind}": whole[: 2048 if kind == "tar" else len(whole) - 6]})
    assert "damaged or cut short" in outcomes(f"a.{kind}")[f"a.{kind}"]
    with find([f"a.{kind}"], Options()) as found:
        assert found.folders == ()


def test_a_large_gzip_file(here):
    write(here, {"a.xml.gz": gzip.compress(tei(title="x" * 9_000_000).encode())})
    assert outcomes(".")["a.xml.gz"][1] == "Heron Press"
    assert "--max-file-size" in outcomes(".", max_file_size=9_000_000)["a.xml.gz"]


def test_a_damaged_gzip_file(here):
    write(here, {"a.xml.gz": FILES["plays/b.xml.gz"][:-20]})
    assert "damaged or cut short" in outcomes(".")["a.xml.gz"]


@pytest.mark.parametrize("kind", ["zip", "tar.gz"])
def test_the_limits_on_an_archive_and_on_a_member(here, kind):
    write(
        here, {f"a.{kind}": pack(kind, {"big.xml": tei(body="x" * 9000).encode(), "ok.xml": tei().encode()})}
    )
    assert "--max-archive-size" in outcomes(f"a.{kind}", max_archive_size=5000)[f"a.{kind}"]
    results = outcomes(f"a.{kind}", max_file_size=5000)
    assert "--max-file-size" in results["big.xml"]
    assert results["ok.xml"][1] == "Heron Press"


@pytest.mark.parametrize("name", ["a.zip", "a.tar.gz", "a.xml.gz"])
def test_a_compression_bomb_is_refused_by_its_ratio(here, name):
    data = tei().encode() + b" " * (65 << 20)
    write(here, {name: gzip.compress(data) if name == "a.xml.gz" else pack(name[2:], {"a.xml": data})})
    assert "--max-compression-ratio" in outcomes(name)[name]


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_byte_never_gives_a_traceback_or_silence(here, kind):
    chance, whole = random.Random(5), pack(kind, FILES)
    for _ in range(80):
        data = bytearray(whole)
        data[chance.randrange(min(len(data), 4096))] = chance.randrange(256)
        write(here, {f"a.{kind}": bytes(data)})
        assert outcomes(f"a.{kind}")
