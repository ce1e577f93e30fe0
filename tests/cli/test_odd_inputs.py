"""What the commands say of skipped files, and what they never print raw."""

import json

import pytest
import rdflib
from support import run, tei, with_rights, write

import tei2rdf


def test_a_near_miss_is_always_named_and_other_xml_when_asked(tmp_path):
    write(tmp_path, {"a.xml": tei(), "lower.xml": tei().lower(), "build.xml": "<project/>"})
    plain, verbose = (run("convert", ".", *flags, cwd=tmp_path) for flags in ([], ["-v"]))
    assert (plain.returncode, "build.xml" in plain.stderr) == (0, False)
    assert "lower.xml:1: info: skipped, as it is nearly TEI" in plain.stderr
    assert "build.xml: info: skipped, as it is not TEI: its root element is project" in verbose.stderr
    assert [finding.rule for finding in tei2rdf.validate(tmp_path)] == ["nearly-tei"]


def test_a_folder_of_near_misses_says_what_is_wrong(tmp_path):
    done = run("convert", write(tmp_path, {"lower.xml": tei().lower()}))
    assert (done.returncode, "<tei> where TEI has <TEI>" in done.stderr) == (2, True)


@pytest.mark.parametrize("format", ["turtle", "ntriples", "nquads", "trig", "json-ld", "rdfxml"])
def test_control_characters_are_escaped_and_survive(format):
    text = tei2rdf.convert(tei(title="Reed &#x9b;31m &#x7f; §").encode()).serialize(format)
    assert not {"\x9b", "\x7f"} & set(text)
    parsed = rdflib.Dataset().parse(data=text, format={"rdfxml": "xml"}.get(format, format))
    assert "Reed \x9b31m \x7f §" in {str(triple[2]) for triple, _ in parsed.store.triples((None, None, None))}


def test_sarif_says_on_the_screen_what_it_left_out(tmp_path):
    write(tmp_path, {"a.xml": with_rights("<p/>", body="<address/>" * 5003)})
    done = run("validate", "a.xml", "-f", "sarif", cwd=tmp_path)
    assert len(json.loads(done.stdout)["runs"][0]["results"]) == 5000
    assert "It leaves out 3: 3 violations of address-part" in done.stderr
