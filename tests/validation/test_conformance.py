"""Against the verdicts of jing and TEI's Schematron."""

import csv
import json
import shutil

import pytest
from stock import our_results, stock_results
from support import run, write

ADVICE = {"reversed-range", "licence-conflict", "language-dropped"}


@pytest.fixture(scope="module")
def labelled(shared, corpus, tmp_path_factory):
    """A folder of all the labelled files, and each one's verdict."""
    folder = tmp_path_factory.mktemp("labelled")
    cases = [
        json.loads(line) for line in (shared / "conformance" / "cases.jsonl").read_text("utf-8").splitlines()
    ]
    write(folder, {case["name"] + ".xml": case["xml"] for case in cases})
    verdicts = {case["name"] + ".xml": case["verdict"] for case in cases}
    with (shared / "conformance" / "real-verdicts.tsv").open(encoding="utf-8") as table:
        for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE):
            name, _, inside = row["file"].partition("/")
            (folder / row["file"]).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(corpus(name) / inside, folder / row["file"])
            verdicts[row["file"]] = row["verdict"]
    return folder, verdicts


def verdict(findings):
    severities = {finding["severity"] for finding in findings if finding["rule"] not in ADVICE}
    return "invalid" if "violation" in severities else "warning" if "warning" in severities else "valid"


def test_every_verdict_is_matched(labelled):
    folder, expected = labelled
    report = json.loads(run("validate", ".", "--format", "json", cwd=folder).stdout)
    assert len(expected) == 329 + 853
    found = {entry["file"]: verdict(entry["findings"]) for entry in report["files"]}
    assert found == {name: label.replace("either", "warning") for name, label in expected.items()}


def test_stock_pyshacl_finds_the_same_in_the_export(labelled):
    folder, _ = labelled
    ours = our_results(".", cwd=folder)
    assert ours.total() > 500
    assert stock_results(run("convert", ".", "--on-invalid", "keep", cwd=folder).stdout) == ours


def test_the_lists_in_the_shapes_are_teis(shared):
    from tei2rdf.model.terms import value_of
    from tei2rdf.validation.shapes import members, parse_shapes, rule_names, sh, shipped_turtle

    shapes = parse_shapes(shipped_turtle())
    for name, rules in json.loads((shared / "conformance" / "constraints.json").read_bytes())[
        "elements"
    ].items():
        for rule, key in ("parent", "parents"), ("child", "children"), ("attribute", "attributes"):
            [head] = shapes[rule_names(shapes)[f"{name}-{rule}"]][sh("in")]
            assert set(map(value_of, members(shapes, head))) - {"calendar"} == set(rules[key])
