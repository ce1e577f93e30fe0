"""Turn the publication, licence, address and binding statements of TEI files into validated RDF.

    result = tei2rdf.convert("play.xml", base="https://library.example/tei/")
    result.graph, result.conforms, result.findings, result.serialize("turtle")

The names in `__all__` are public and stay. Every submodule is private.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tei2rdf.api.conversion import Result, convert, convert_all
    from tei2rdf.model.errors import NotTeiError, OptionError, ReadError, Tei2RdfError
    from tei2rdf.model.findings import Finding

__version__ = "0.1.0"
__all__ = [
    "Finding",
    "NotTeiError",
    "OptionError",
    "ReadError",
    "Result",
    "Tei2RdfError",
    "__version__",
    "convert",
    "convert_all",
]


def __getattr__(name: str) -> Any:
    # Loading on first use keeps the command's --help quick.
    if name not in __all__:
        raise AttributeError(f"module 'tei2rdf' has no attribute {name!r}")
    home = (
        "model.errors"
        if name.endswith("Error")
        else "model.findings"
        if name == "Finding"
        else "api.conversion"
    )
    return getattr(import_module(f"tei2rdf.{home}"), name)


def __dir__() -> list[str]:
    return __all__
