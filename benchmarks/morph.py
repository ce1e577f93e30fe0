"""Morph-KGC, an RML engine, in an environment of its own: it pins older rdflib and pyoxigraph than we need."""

from __future__ import annotations

import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from lxml import etree

from benchmarks.corpora import Corpus
from benchmarks.measure import BenchmarkError, Case

REQUIREMENT = "morph-kgc==2.10.0"
_MAPPING = Path(__file__).with_name("morph-kgc.rml.ttl")
_MAPPED = ("publicationStmt", "publisher", "availability", "licence", "address", "binding")
_SETTINGS = """[CONFIGURATION]
output_file: out.nt
number_of_processes: 1
[TEI]
mappings: {mapping}
"""


def install(folder: Path) -> Path:
    """The environment's Python."""
    uv, python = shutil.which("uv"), folder / "bin" / "python"
    if not uv:
        raise BenchmarkError("uv is not on the PATH")
    for step in (
        ["venv", "--python", sys.executable, str(folder)],
        ["pip", "install", "--compile-bytecode", "--python", str(python), REQUIREMENT],
    ):
        done = subprocess.run([uv, "--quiet", *step], cwd=folder.parent, capture_output=True, text=True)
        if done.returncode:
            raise BenchmarkError(f"{REQUIREMENT} cannot be installed: {' '.join(done.stderr.split())[:300]}")
    return python


def case(python: Path, corpus: Corpus, folder: Path) -> Case:
    folder.mkdir()
    _merge(corpus, folder / "tei.xml")
    mapping = _MAPPING.read_text(encoding="utf-8").replace("tei.xml", (folder / "tei.xml").as_posix())
    (folder / "mapping.ttl").write_text(mapping, encoding="utf-8")
    settings = _SETTINGS.replace("out.nt", str(folder / "out.nt")).format(mapping=folder / "mapping.ttl")
    (folder / "settings.ini").write_text(settings, encoding="utf-8")
    return Case([python, "-m", "morph_kgc", folder / "settings.ini"], folder / "out.nt", len(corpus.files))


def _merge(corpus: Corpus, path: Path) -> None:
    """Do for it, untimed, what its RML cannot: read many files, number elements, and join mixed content."""
    merged = etree.fromstring('<teiCorpus xmlns="http://www.tei-c.org/ns/1.0"/>')
    parser = etree.XMLParser(collect_ids=False, resolve_entities=False)
    for number, file in enumerate(corpus.files):
        with suppress(etree.XMLSyntaxError):
            root = etree.fromstring(file.read_bytes(), parser)
            for place, element in enumerate(root.iter(*(f"{{*}}{name}" for name in _MAPPED))):
                words = " ".join("".join(element.itertext()).split())
                element.attrib.update({"doc": str(number), "key": str(place), "words": words})
            merged.append(root)
    path.write_bytes(etree.tostring(merged, encoding="utf-8"))
