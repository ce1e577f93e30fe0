"""Real statements from public projects, with model-labelled licences and answers."""

import json
import re

from rights.statements import in_document
from support import tei


def sure_rows(path):
    rows = [row for row in map(json.loads, path.read_text(encoding="utf-8").splitlines()) if row["sure"]]
    for row in rows:
        whole, count = re.subn(r"</?publicationStmt>", "", row["xml"])
        yield row, in_document(tei(whole if count else f"<publisher>Heron Press</publisher>{whole}"))


def test_licences_and_conflicts(shared):
    rows = list(sure_rows(shared / "licences" / "statements.jsonl"))
    assert len(rows) > 100
    for row, said in rows:
        assert (said.identifiers, said.conflict) == (set(row["licences"]), row["conflict"]), row["xml"]
        assert row["evidence"] in said.evidence | {"none"}, row["xml"]


def test_answers(shared):
    rows = list(sure_rows(shared / "licences" / "answers.jsonl"))
    for row, said in rows:
        for use in ("commercial", "derivatives"):
            assert said.verdicts[use[0]] in ("unknown", *row[use].split("|")), row["xml"]

    def share(answer, chosen):
        assert len(chosen) > 10
        return sum(said.verdicts["c"] == answer for said in chosen) / len(chosen)

    assert share("yes", [said for row, said in rows if row["commercial"] == "yes"]) >= 0.9
    assert (
        share("no", [said for row, said in rows if row["commercial"] == "no" and not row["licences"]]) >= 0.8
    )
    assert share("no", [said for row, said in rows if row["commercial"] == "no"]) >= 0.8
