"""How much one input may ask of us."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

_MIB = 1 << 20


def _limit(default: int, meaning: str, *, size: bool = False) -> Any:
    return field(default=default, metadata={"help": meaning, "size": size})


@dataclass(frozen=True, slots=True)
class Limits:
    """Each field is also a flag and a key: `max_file_size` is `--max-file-size` and `max-file-size`."""

    max_file_size: int = _limit(1024 * _MIB, "Largest file, unpacked and with its includes.", size=True)
    max_depth: int = _limit(256, "Deepest nesting of elements.")
    max_entity_expansion: int = _limit(16 * _MIB, "Most text that a file's entities may add.", size=True)
    max_include_depth: int = _limit(16, "Longest chain of XIncludes.")
    max_archive_size: int = _limit(16384 * _MIB, "Most that one archive may unpack to.", size=True)
