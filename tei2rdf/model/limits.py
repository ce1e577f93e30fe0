"""How much one input may ask of us."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Any

_MIB = 1 << 20
# Small files may be repetitive enough to pack as tightly as a bomb does, and can do no harm.
_HARMLESS = 64 * _MIB


def _limit(default: int, meaning: str, *, size: bool = False) -> Any:
    return field(default=default, metadata={"help": meaning, "size": size})


@dataclass(frozen=True, slots=True)
class Limits:
    """Each field is also a flag and a key: `max_file_size` is `--max-file-size` and `max-file-size`."""

    max_file_size: int = _limit(1024 * _MIB, "Largest file, unpacked and with its includes.", size=True)
    max_depth: int = _limit(256, "Deepest nesting of elements.")
    max_entity_expansion: int = _limit(16 * _MIB, "Most text that a file's entities may add.", size=True)
    max_include_depth: int = _limit(16, "Longest chain of XIncludes.")
    max_include_expansion: int = _limit(64 * _MIB, "Most text that repeated XIncludes may add.", size=True)
    max_archive_size: int = _limit(16384 * _MIB, "Most that one archive may unpack to.", size=True)
    max_compression_ratio: int = _limit(200, "Most times its size that a file may unpack to, past 64 MiB.")

    def shown(self, limit: str) -> str:
        """
        >>> Limits().shown("max_file_size"), Limits().shown("max_depth")
        ('1 GiB', '256')
        """
        value = getattr(self, limit)
        if not next(each.metadata["size"] for each in fields(self) if each.name == limit):
            return f"{value:,}"
        for unit, size in (("GiB", 1 << 30), ("MiB", _MIB), ("KiB", 1 << 10)):
            if value and value % size == 0:
                return f"{value // size:,} {unit}"
        return f"{value:,} bytes"

    def passed(self, limit: str, fault: str) -> str:
        """The message for an input that is past a limit."""
        flag = "--" + limit.replace("_", "-")
        return f"{fault} the limit of {self.shown(limit)}; if that is as it should be, raise {flag}"

    def unpacking(self, limit: str, packed: int, unpacked: int) -> str | None:
        """Why so many bytes may not be unpacked from so few, if they may not."""
        if unpacked > getattr(self, limit):
            return self.passed(limit, "unpacked, it is larger than")
        if unpacked > max(_HARMLESS, packed * self.max_compression_ratio):
            return self.passed("max_compression_ratio", "it unpacks to more times its own size than")
        return None
