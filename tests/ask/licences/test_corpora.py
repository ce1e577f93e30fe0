"""What must hold of real collections."""

from ask.licences.shelf import report
from support import write


def test_every_german_play_is_cc0_and_two_have_a_non_commercial_source(corpus):
    rows = report(corpus("gerdracor"))
    assert (len(rows), {tuple(row["licences"]) for row in rows}) == (102, {("CC0-1.0",)})
    cautions = {row["file"]: row["caution"] for row in rows if row["caution"]}
    assert list(cautions) == ["collin-coriolan.xml", "kotzebue-der-schutzgeist.xml"]
    assert all("CC-BY-NC-3.0-DE, which does not allow commercial use" in text for text in cautions.values())


def test_no_restriction_on_reading_a_bodleian_manuscript_is_its_records(corpus, tmp_path):
    records = {path.name: path.read_bytes() for path in corpus("bodleian").rglob("*.xml")}
    rows = report(write(tmp_path, {name: text for name, text in records.items() if b"<availability" in text}))
    restricted = [
        (row, each)
        for row in rows
        for each in row["related"]
        if each["status"] == "restricted" and each["wording"]
    ]
    assert len(restricted) > 200
    for row, manuscript in restricted:
        assert row["status"] != "restricted"
        assert manuscript["wording"] not in (row["wording"] or "")
        assert "restrict" not in (row["reason"] or "")
    assert not any(row["caution"] or row["withheld_for"] for row in rows)
