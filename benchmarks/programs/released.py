"""released.py SOURCE ARGUMENT...: runs the tei2rdf in the folder SOURCE, and not the one that is installed."""

import runpy
import sys

sys.path.insert(0, sys.argv.pop(1))
runpy.run_module("tei2rdf", run_name="__main__")
