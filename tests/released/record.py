"""Keeps what a release wrote and answered, for the tests that hold later versions to it.

    python tests/released/record.py 637acd4

It needs git and uv. It installs that commit in a temporary folder, and writes 637acd4.tar.xz beside this file:

    examples/       the release's own examples
    store/          `load` of examples/tei
    shards/         `convert --scheduler` of examples/tei
    project.nq      `convert` of examples/project, which has a mapping and a rule of its own
    answers.json    each command's flags, and what the store answered on several days
"""

import json
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

HERE = Path(__file__).parent
DAYS = ["2026-01-01", "2040-01-01"]
FILES = ["examples/tei", "--root", "examples/tei", "--on", DAYS[0]]
COMMANDS = ["convert", "validate", "licences", "load", "query", "serve", "shapes"]


def tei2rdf(*arguments):
    command = [sys.executable, "-m", "tei2rdf", *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def flags(help_text):
    return sorted(set(re.findall(r"(?:^  |, | / )(--?[a-z][a-z-]*)", help_text, re.MULTILINE)))


def write_stored_data():
    """Runs in the release's own environment."""
    from distributed import LocalCluster

    tei2rdf("load", *FILES, "--store", "store", "--corpus", "examples")
    tei2rdf("convert", "examples/project", "--on", DAYS[0], "-o", "project.nq")
    with LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None) as cluster:
        address = cluster.scheduler_address
        tei2rdf(
            "convert", *FILES, "--scheduler", address, "--shard-size", "2", "-f", "nquads", "-o", "shards/"
        )
    listing = tei2rdf("query", "--list")
    queries = {
        name: re.findall(r"-p (\w+)=", lines)
        for name, lines in re.findall(r"^(\S+) .*\n((?: .*\n)*)", listing, re.MULTILINE)
    }

    def asked(*arguments):
        return {
            day: json.loads(tei2rdf(*arguments, "--store", "store", "--on", day, "-f", "json"))
            for day in DAYS
        }

    answers = {
        "flags": {command: flags(tei2rdf(command, "--help")) for command in COMMANDS},
        "parameters": queries,
        "licences": asked("licences"),
        "queries": {name: asked("query", name) for name in queries},
    }
    Path("answers.json").write_text(json.dumps(answers, indent=1, ensure_ascii=False), "utf-8")
    subprocess.run([sys.executable, HERE / "program.py"], check=True)


def record(commit):
    with tempfile.TemporaryDirectory() as scratch:
        source, work = Path(scratch, "source"), Path(scratch, "work")
        subprocess.run(["git", "clone", "--quiet", HERE.parents[1], source], check=True)
        subprocess.run(["git", "checkout", "--quiet", commit], cwd=source, check=True)
        shutil.copytree(source / "examples", work / "examples", ignore=shutil.ignore_patterns("output"))
        in_release = ["uv", "run", "--quiet", "--locked", "--project", source, "--extra", "cluster", "python"]
        subprocess.run([*in_release, Path(__file__).absolute(), "--inside"], cwd=work, check=True)
        with tarfile.open(HERE / f"{commit}.tar.xz", "w:xz") as archive:
            for path in sorted(work.iterdir()):
                # The database's logs tell only of the machine that wrote it.
                archive.add(path, path.name, filter=lambda each: None if "/LOG" in each.name else each)


if __name__ == "__main__":
    write_stored_data() if sys.argv[1] == "--inside" else record(sys.argv[1])
