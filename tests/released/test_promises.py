"""Programs written against a release keep working, and what it stored opens whole. See record.py."""

import json
import subprocess
import sys
import tarfile
from contextlib import closing

import pyoxigraph as ox
import pytest
from loopback import Loopback, run_here
from released.record import DAYS, FILES, HERE, flags
from support import run

import tei2rdf


@pytest.fixture(params=sorted(HERE.glob("*.tar.xz")), ids=lambda path: path.name.partition(".")[0])
def answers(request, tmp_path, monkeypatch):
    """What a release answered. The test runs in a folder with all that the release wrote."""
    with tarfile.open(request.param) as archive:
        archive.extractall(tmp_path, filter="data")
    monkeypatch.chdir(tmp_path)
    return json.loads((tmp_path / "answers.json").read_text("utf-8"))


def quads(*paths):
    return {quad for path in paths for quad in ox.parse(path=path)}


def shards(folder):
    return sorted((folder / "shards").glob("*.nq"))


def stored(store):
    return set(map(tuple, tei2rdf.query("SELECT * { GRAPH ?g { ?s ?p ?o } }", store=store)))


def as_released(new, old):
    """The new JSON, less the keys that have been added since."""
    if isinstance(new, dict) and isinstance(old, dict):
        return {key: as_released(new[key], old[key]) for key in old if key in new}
    if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
        return [as_released(*pair) for pair in zip(new, old, strict=True)]
    return new


def test_a_program_written_against_the_release_runs(answers):
    done = subprocess.run([sys.executable, HERE / "program.py"], capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")


def test_every_flag_query_parameter_and_column_stays(answers):
    for command, released in answers["flags"].items():
        assert set(flags(run(command, "--help").stdout)) >= set(released) > {"--help"}, command
    tei2rdf.load("examples/tei", store="fresh")
    for name, parameters in answers["parameters"].items():
        columns = answers["queries"][name][DAYS[0]]["head"]["vars"]
        values = {each: {"century": 15, "until": DAYS[1]}.get(each, "calf") for each in parameters}
        result = tei2rdf.query(name, store="fresh", param=values)
        assert list(map(str, result.vars))[: len(columns)] == columns, name


@pytest.mark.parametrize("describe", ["all", "statements"])
def test_every_released_triple_and_iri_stays(answers, tmp_path, describe):
    run("convert", *FILES, "--describe", describe, "-o", "tei.nq")
    run("convert", "examples/project", "--on", DAYS[0], "--describe", describe, "-o", "now.nq")
    released = quads(*shards(tmp_path), "project.nq")
    assert len(released) > 500
    assert sorted(map(str, released - quads("tei.nq", "now.nq"))) == []


@pytest.mark.parametrize("day", DAYS)
def test_its_store_gives_the_answers_that_it_gave(answers, day):
    then = answers["licences"][day]
    assert as_released(tei2rdf.licences(store="store", on=day), then) == then
    for name, by_day in answers["queries"].items():
        now = json.loads(tei2rdf.query(name, store="store", on=day).serialize(format="json"))
        assert as_released(now["results"], by_day[day]["results"]) == by_day[day]["results"], name


def test_its_store_is_whole_and_a_reload_makes_it_equal_to_a_new_one(answers, tmp_path):
    assert len(stored("store")) == len(quads(*shards(tmp_path)))
    options = {"root": "examples/tei", "corpus": "examples", "on": DAYS[0], "prune": True}
    report = tei2rdf.load("examples/tei", store="store", **options)
    assert (len(report.changed + report.unchanged), report.added, report.removed) == (4, [], [])
    tei2rdf.load("examples/tei", store="fresh", **options)
    assert stored("store") == stored("fresh")
    assert len(tei2rdf.load("examples/tei", store="store", **options).unchanged) == 4


def test_its_shard_folder_is_taken_up_and_renewed(answers, tmp_path, tmp_path_factory):
    (tmp_path / "shards" / "notes.txt").write_text("Not written by tei2rdf.")
    with closing(Loopback(tmp_path_factory.mktemp("cluster"))) as cluster:
        cluster.add_workers(1)
        arguments = ["--scheduler", cluster.address, "--shard-size", "2", "-f", "nquads", "-o", "shards/"]
        done = run_here(tmp_path, "convert", *FILES, *arguments)
    assert done.returncode == 0, done.stderr
    run("convert", *FILES, "-o", "local.nq")
    found = [quad for path in shards(tmp_path) for quad in ox.parse(path=path)]
    assert sorted(map(str, found)) == sorted(map(str, quads("local.nq")))
    assert (tmp_path / "shards" / "notes.txt").exists()
