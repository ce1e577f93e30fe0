import subprocess
import sys

import pytest
from support import run

import tei2rdf
from tei2rdf.cli.main import COMMANDS


def test_version():
    assert run("--version").stdout == f"tei2rdf {tei2rdf.__version__}\n"


@pytest.mark.parametrize("command", COMMANDS)
def test_each_commands_help_has_an_example(command):
    assert f"tei2rdf {command} " in run(command, "--help").stdout.partition("Example")[2]


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_loads_no_heavy_library(command):
    arguments = [sys.executable, "-X", "importtime", "-m", "tei2rdf", *command.split(), "--help"]
    imported = subprocess.run(arguments, capture_output=True, text=True, check=True).stderr.split()
    assert not {"rdflib", "pyshacl", "lxml", "httpx", "distributed"} & set(imported)


def test_a_mistyped_command_gets_a_hint():
    done = run("covert")
    assert done.returncode == 2
    assert 'did you mean "convert"' in done.stderr


def test_completion_offers_commands_and_values():
    assert "_TEI2RDF_COMPLETE=zsh_complete" in run("completion", "zsh").stdout

    def offered(line):
        words = {"_TEI2RDF_COMPLETE": "bash_complete", "COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
        return run(env=words).stdout.split()

    assert offered("tei2rdf va") == ["plain,validate"]
    assert offered("tei2rdf convert -f nq") == ["plain,nquads"]
