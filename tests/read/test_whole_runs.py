"""The command line on collections as people keep them."""

import json
import os
import sys

import pytest
from support import run, tei, with_rights, write

import tei2rdf

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'
CC0 = '<licence target="https://creativecommons.org/publicdomain/zero/1.0/"/>'


def report(*arguments, **more):
    return {
        each["file"]: each
        for each in json.loads(run("validate", *arguments, "--format", "json", **more).stdout)["files"]
    }


def test_an_included_file_is_not_counted_twice_and_keeps_its_own_lines(tmp_path):
    corpus = tei(root=XI).replace("</TEI>", '<xi:include href="m/a.xml"/></TEI>')
    write(
        tmp_path,
        {"all.xml": corpus, "m/a.xml": "\n" + with_rights("<p/>", 'status="Free"'), "m/b.xml": tei()},
    )
    assert list(report(tmp_path)) == ["all.xml", "m/b.xml"]
    assert 'm/a.xml:5: availability/@status is "Free"' in run("validate", tmp_path).stdout


@pytest.mark.parametrize(
    ("document", "hint"),
    [(with_rights("<license/>"), "licence"), (with_rights("<p/>", 'status="Free"'), "free")],
)
def test_a_near_miss_gets_a_hint(document, hint):
    messages = [
        each.message for each in tei2rdf.convert(document.encode()).findings if each.severity == "violation"
    ]
    assert any(hint in message.partition("did you mean")[2] for message in messages)


@pytest.mark.parametrize("template", ["{}", "<publisher>P</publisher><availability>{}</availability>"])
def test_an_unread_include_is_no_violation(tmp_path, template):
    write(
        tmp_path, {"a.xml": tei(template.format('<xi:include href="https://example.org/r.xml"/>'), root=XI)}
    )
    findings = tei2rdf.convert(tmp_path / "a.xml").findings
    assert [each.rule for each in findings if each.severity != "info"] == ["include-not-read"]


def test_the_licence_answer_tells_of_what_was_not_read(tmp_path):
    gone = '<xi:include href="terms.xml"/>'
    files = {
        "beside.xml": with_rights(CC0 + gone, root=XI),
        "entity.xml": tei("").replace("<publicationStmt></publicationStmt>", "&terms;"),
        "text.xml": with_rights(CC0, body=gone, root=XI),
    }
    beside, entity, text = json.loads(run("licences", write(tmp_path, files), "--format", "json").stdout)
    assert [row["commercial"] for row in (beside, entity, text)] == ["unknown", "unknown", "yes"]
    assert "terms.xml" in beside["reason"] and "&terms;" in entity["reason"]


def test_valid_p4_has_no_violation():
    publication = '<date value="1999" TEIform="date"/><publisher/><availability lang="en"><p/></availability>'
    body = tei(publication).partition(">")[2].replace("</TEI>", "")
    assert tei2rdf.convert(f'<TEI.2 id="a" lang="en">{body}</TEI.2>'.encode()).conforms


def test_standard_input():
    assert "<https://example.org/tei/stdin>" in run("convert", "-", "-f", "ntriples", stdin=tei()).stdout


@pytest.mark.skipif(sys.platform != "linux", reason="needs file names of any bytes")
def test_names_and_includes_are_the_same_in_an_ascii_locale(tmp_path):
    document = with_rights('<xi:include href="règles.xml"/>', root=XI)
    write(tmp_path, {"été.xml": document, "règles.xml": CC0, os.fsdecode(b"\xff.xml"): tei()})
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = run("convert", tmp_path, "-f", "ntriples", env=ascii_only)
    assert done.stdout == run("convert", tmp_path, "-f", "ntriples").stdout
    assert all(part in done.stdout for part in ("/tei/%C3%A9t%C3%A9>", "/tei/%FF>", "/zero/1.0/"))


def test_every_odd_real_file_converts_or_is_refused_for_its_true_cause(shared):
    refused = {}
    files = list((shared / "variety").glob("*/*"))
    for path in files:
        try:
            assert len(tei2rdf.convert(path).graph)
        except tei2rdf.ReadError as error:
            refused[path.name] = error.cause
    causes = {
        **dict.fromkeys(
            ["availability.xml", "binding.xml", "publicationStmt.xml"], "root element is elementSpec"
        ),
        "header.xml": "root element is moduleSpec",
        "phi0972.phi001p.perseus-eng1.xml": "Extra content at the end",
        "MS_Arabic_816.xml": "XML declaration allowed only at the start",
    }
    assert len(files) > 60
    assert refused.keys() == causes.keys()
    assert all(causes[name] in cause for name, cause in refused.items())
