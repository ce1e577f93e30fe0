"""What `-o` says of the format."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from tei2rdf.cli.terminal import is_flag


def chosen_format(name: str | None, output: str | None, by_suffix: Mapping[str, str]) -> str | None:
    """A flag wins over the settings file, also where the flag is -o and the file gives the format."""
    return name if is_flag("format") else by_suffix.get(suffix_of(output), name)


def suffix_of(output: str | None) -> str:
    return Path(output or "").suffix.lower()
