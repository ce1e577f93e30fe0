"""An input's bytes, unpacked and within the size limit."""

from __future__ import annotations

import io
import os

from tei2rdf.find import Input
from tei2rdf.model.errors import NotTeiError, ReadError
from tei2rdf.model.limits import Limits
from tei2rdf.read import header
from tei2rdf.read.rules import LimitError, past

_CHUNK = 1 << 22
_FLAGS = os.O_RDONLY | getattr(os, "O_BINARY", 0)


def load(input: Input, limits: Limits, header_only: bool = False) -> bytes:
    """The bytes. With `header_only` they may stop short of the text, with the root element closed."""
    if input.problem:
        raise (NotTeiError if input.skipped else ReadError)(input.name, input.problem)
    data = input.data
    if data is None:
        try:
            data = _from_disk(input, limits, header_only)
        except OSError as error:
            raise ReadError(input.name, f"cannot be read: {error.strerror}") from None
    _check_size(len(data), input, limits)
    if data.startswith(b"\x1f\x8b"):
        data = _gunzip(data, input.name, limits)
    return data if b"\n" in data else _with_line_feeds(data)


def _from_disk(input: Input, limits: Limits, header_only: bool) -> bytes:
    # For a small file, open() costs twice what these calls do.
    descriptor = os.open(input.path or "", _FLAGS)
    try:
        if 0 < input.size <= limits.max_file_size and not header_only:
            # Asking for a byte more shows whether it still has the size that it had when it was found.
            data = os.read(descriptor, input.size + 1)
            if len(data) == input.size:
                return data
            os.lseek(descriptor, 0, os.SEEK_SET)
        size = os.fstat(descriptor).st_size
        if header_only and (head := header.read_head(descriptor, size, limits.max_file_size)):
            return head
        _check_size(size, input, limits)
        data = os.read(descriptor, size)
        while len(data) < size and (more := os.read(descriptor, size - len(data))):
            data += more
        return data
    finally:
        os.close(descriptor)


def _check_size(size: int, input: Input, limits: Limits) -> None:
    if size > limits.max_file_size:
        raise past(limits, "max_file_size", "the file is larger than", input.name)


def _with_line_feeds(data: bytes) -> bytes:
    """Classic Mac OS ended lines with CR alone, which libxml2 does not count."""
    return data if b"\0" in data else data.replace(b"\r", b"\n")


def _gunzip(packed: bytes, file: str, limits: Limits) -> bytes:
    import gzip
    import zlib

    source = io.BytesIO(packed)
    try:
        with gzip.open(source) as stream:
            start = stream.read(_CHUNK)
            size = len(start)
            # A large file is unpacked once only to be measured, so that a bomb takes no memory.
            while not (problem := limits.unpacking("max_file_size", source.tell(), size)):
                if not (more := stream.read(_CHUNK)):
                    stream.seek(0)
                    return start if size == len(start) else stream.read(size)
                size += len(more)
            raise LimitError(file, problem)
    except (OSError, EOFError, zlib.error) as error:
        raise ReadError(file, f"this gzip file is damaged or cut short ({error})") from None
