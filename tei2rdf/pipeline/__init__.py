"""Private. The way of a file (find, read, map, validate, render), for one file or for millions."""

from tei2rdf.pipeline.outcome import OnInvalid, Outcome, Render
from tei2rdf.pipeline.run import Run, run

__all__ = ["OnInvalid", "Outcome", "Render", "Run", "run"]
