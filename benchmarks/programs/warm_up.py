"""Import all that tei2rdf may, so that Python writes its bytecode before anything is timed."""

import importlib
import pkgutil

import tei2rdf

if __name__ == "__main__":
    for module in pkgutil.walk_packages(tei2rdf.__path__, "tei2rdf."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
