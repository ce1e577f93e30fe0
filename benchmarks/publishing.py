"""The cost of `tei2rdf publish`."""

from __future__ import annotations

from pathlib import Path

from benchmarks.corpora import Corpus
from benchmarks.measure import Case, tei2rdf

_SETTINGS = """\
base = "https://library.example/tei/"
[collection]
title = "A catalogue"
description = "The records on which the time and memory of publishing are measured."
publisher = "A library"
"""


def publishing(corpus: Corpus, work: Path) -> Case:
    """A whole new site from one process, with invalid files too, so that every record has its page."""
    settings, site = work / "site.toml", work / "site"
    settings.write_text(_SETTINGS, encoding="utf-8")
    options = ["--config", settings, "--root", corpus.folder, "--on-invalid", "keep", "--jobs", "1"]
    return tei2rdf("publish", corpus.folder, *options, "-o", site, output=site, files=len(corpus.files))
