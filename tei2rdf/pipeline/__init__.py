"""Private. The way of a file (find, read, map, validate, render), for one file or for millions."""

from tei2rdf.pipeline.outcome import Outcome, Render, WithTei
from tei2rdf.pipeline.run import Run, run

__all__ = ["Outcome", "Render", "Run", "WithTei", "run"]
