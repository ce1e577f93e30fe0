"""Private. The command line: one module for each command, and the few pieces that they share."""

from tei2rdf.cli.main import main

__all__ = ["main"]
