"""Refusals that keep a slip in a path from destroying something."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from tei2rdf.model.errors import OptionError

if TYPE_CHECKING:
    from tei2rdf.find import Input
    from tei2rdf.model.options import Options

_XML = re.compile(rb"[\s\xef\xbb\xbf\xfe\xff]*<(?:[?!]|[\w.:-]+[\s>])")
_TEI = re.compile(rb"<(?:[\w.-]+:)?(?:TEI|teiCorpus|teiHeader)(?:\.2)?[\s>]")


def refuse_to_overwrite_tei(output: str | None) -> None:
    """`-o *.xml`, with the report's name forgotten, would otherwise destroy the first file."""
    start = b""
    if output and os.path.isfile(output):
        with suppress(OSError), open(output, "rb") as file:
            start = file.read(1 << 16).replace(b"\0", b"")  # Enough to find ASCII words in UTF-16.
    if _XML.match(start) and _TEI.search(start):
        raise OptionError(
            f"{output} is a TEI file, which -o would replace; choose another name for the output"
        )


def refuse_to_overwrite_settings(output: str | None, in_use: Iterable[str | os.PathLike[str]]) -> None:
    """Settings, rulings, mappings and shapes are written by hand, and no run can make them again."""
    if output and os.path.isfile(output) and os.path.getsize(output):
        is_read = any(os.path.isfile(each) and os.path.samefile(each, output) for each in in_use)
        if is_read or output.lower().endswith(".toml"):
            raise OptionError(
                f"{output} may hold your settings, rulings or rules, so it is not replaced; "
                "choose another name for the output"
            )


def refuse_to_overwrite(output: str | None, inputs: Iterable[Input]) -> None:
    if output and os.path.isfile(output):
        size = os.path.getsize(output)
        for source in inputs:
            if (
                source.path
                and source.size in (0, size)
                and os.path.isfile(source.path)
                and os.path.samefile(source.path, output)
            ):
                raise OptionError(f"{output} is one of the inputs; choose another name for the output")


def refuse_if_all_missing(paths: Sequence[str], inputs: Sequence[Input]) -> None:
    """A mistyped path must not replace a report, or make a store."""
    if inputs and all(each.problem for each in inputs) and not any(map(os.path.lexists, paths)):
        raise OptionError(f"{inputs[0].name}: {inputs[0].problem}")


def missing_paths(paths: Sequence[str], options: Options) -> list[str]:
    """Each named path that leads to no file, with the cause."""
    from tei2rdf.find import find

    # A pattern names no file either, and only the search knows whether it matches any.
    doubtful = [path for path in paths if path != "-" and not os.path.exists(path)]
    if not doubtful:
        return []
    with find(doubtful, options) as found:
        return [f"{each.name}: {each.problem}" for each in found.inputs if each.named and each.problem]
