import json
import re

import pytest
from support import run, tei, with_rights, write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("command", ["convert b.xml", "validate b.xml", "licences b.xml -f csv", "shapes"])
def test_no_command_replaces_a_tei_file(tmp_path, command, encoding):
    write(tmp_path, {"a.xml": tei().encode(encoding), "b.xml": tei()})
    done = run(*command.split(), "-o", "a.xml", cwd=tmp_path)
    assert (done.returncode, (tmp_path / "a.xml").read_text(encoding)) == (2, tei())
    assert "a.xml is a TEI file" in done.stderr


@pytest.mark.parametrize("command", ["convert a.xml", "validate a.xml", "query people a.xml"])
@pytest.mark.parametrize("kept", ["tei2rdf.toml", "rulings.toml", "house.ttl"])
def test_no_command_replaces_settings_rulings_or_shapes(tmp_path, command, kept):
    shape = "[] a <http://www.w3.org/ns/shacl#NodeShape> ."
    files = {"tei2rdf.toml": 'shapes = ["house.ttl"]', "rulings.toml": "# None yet.", "house.ttl": shape}
    done = run(*command.split(), "-o", kept, cwd=write(tmp_path, {"a.xml": tei(), **files}))
    assert (done.returncode, (tmp_path / kept).read_text()) == (2, files[kept])
    assert f"{kept} may hold your settings, rulings or rules" in done.stderr


def test_a_query_says_that_it_wrote_no_spreadsheet(tmp_path):
    write(tmp_path, {"a.xml": tei()})
    said = [run("query", "people", "a.xml", "-o", name, cwd=tmp_path).stderr for name in ("a.xlsx", "a.csv")]
    assert ["holds plain text" in each for each in said] == [True, False]


@pytest.mark.parametrize("command", ["convert -o out.xml", "convert -o out.nt", "licences -o out.html"])
def test_our_own_output_is_replaced_even_if_it_quotes_tei(tmp_path, command):
    write(tmp_path, {"a.xml": tei(title="On &lt;TEI&gt;")})
    assert [run(*command.split(), "a.xml", cwd=tmp_path).returncode for _ in range(2)] == [0, 0]


@pytest.mark.parametrize("command", ["licences -o report.csv", "load"])
def test_a_mistyped_path_writes_nothing(tmp_path, command):
    done = run(*command.split(), "tie", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (2, "Error: tie: no such file or folder\n")
    assert list(tmp_path.iterdir()) == []


def test_the_suffix_picks_a_reports_format_and_is_not_ignored_for_rdf(tmp_path):
    write(tmp_path, {"a.xml": tei()})
    run("validate", "a.xml", "-o", "out.sarif", cwd=tmp_path)
    assert json.loads((tmp_path / "out.sarif").read_bytes())["version"] == "2.1.0"
    assert "convert writes RDF" in run("convert", "a.xml", "-o", "out.csv", cwd=tmp_path).stderr


def test_an_input_is_not_replaced_even_if_it_is_no_tei(tmp_path):
    write(tmp_path, {"a.xml": tei(), "b.xml": "<notes/>"})
    assert "b.xml is one of the inputs" in run("convert", ".", "-o", "b.xml", cwd=tmp_path).stderr


def test_old_outputs_that_were_not_renewed_are_named_and_kept(tmp_path):
    names = ["fine", "invalid", "broken", "gone", "joined", "sub/other"]
    write(tmp_path, {f"tei/{name}.xml": tei() for name in names})
    command = ["convert", "--root", "tei", "-o", "rdf/", "--quiet"]
    assert run(*command, "tei", cwd=tmp_path).stderr == ""
    include = '<include xmlns="http://www.w3.org/2001/XInclude" href="joined.xml"/>'
    edits = {"invalid": with_rights("<p/>", 'status="open"'), "broken": "<TEI", "fine": tei(body=include)}
    write(tmp_path, {"rdf/notes.txt": "", **{f"tei/{name}.xml": text for name, text in edits.items()}})
    (tmp_path / "tei/gone.xml").unlink()

    def named(*paths):
        return re.findall(
            r"^rdf/(.*)\.ttl is out of date", run(*command, *paths, cwd=tmp_path).stderr, re.MULTILINE
        )

    assert named("tei") == ["broken", "gone", "invalid", "joined"]
    assert named("tei/invalid.xml", "tei/sub") == ["invalid"]
    assert len(list((tmp_path / "rdf").rglob("*.ttl"))) == len(names)
