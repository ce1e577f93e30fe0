"""The tutorial's commands print what it shows, and the table of queries is that of the files."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pyoxigraph as ox
import pytest
from support import REPOSITORY

from tei2rdf.ask.queries import shipped

DOCS = REPOSITORY / "docs"


def table_of_queries():
    rows = ["| Name | Answers | Parameters | Columns |", "|---|---|---|---|"]
    for each in shipped():
        parameters = ", ".join(f"`{parameter.name}`" for parameter in each.parameters)
        columns = ", ".join(variable.value for variable in ox.Store().query(each.text).variables)
        rows.append(f"| `{each.name}` | {each.summary} | {parameters} | {columns} |")
    return "\n".join(rows)


def test_the_table_of_queries_is_current():
    table = table_of_queries()
    assert f"-->\n{table}\n<!--" in (DOCS / "queries.md").read_text("utf-8"), f"paste this in:\n{table}"


@pytest.mark.skipif(not shutil.which("sh"), reason="the tutorial is written for a POSIX shell")
def test_the_tutorial_runs_as_shown(tmp_path):
    shutil.copytree(REPOSITORY / "examples/tei", tmp_path / "examples/tei")
    blocks = re.findall(r"```console\n(.*?)```", (DOCS / "tutorial.md").read_text("utf-8"), re.DOTALL)
    steps = re.split(r"^\$ ", "".join(blocks), flags=re.MULTILINE)[1:]
    assert steps
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for step in steps:
        command, _, shown = step.partition("\n")
        done = subprocess.run(
            ["sh", "-c", command],
            cwd=tmp_path,
            env={**os.environ, "PATH": path, "PYTHONUNBUFFERED": "1"},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert (done.returncode, done.stdout) == (0, shown), command
