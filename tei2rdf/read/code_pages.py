"""Files that declare a part of ISO 8859, but were written in Windows' code page for the same script."""

from __future__ import annotations

import re

# In ISO 8859 these bytes are control codes, which no text holds. Windows has quotes, dashes and letters there.
CONTROL_BYTE = re.compile(rb"[\x80-\x9f]")
_WINDOWS = {
    "iso8859-1": "1252",
    "iso8859-2": "1250",
    "iso8859-4": "1257",
    "iso8859-5": "1251",
    "iso8859-6": "1256",
    "iso8859-7": "1253",
    "iso8859-8": "1255",
    "iso8859-9": "1254",
    "iso8859-11": "874",
    "iso8859-13": "1257",
    "iso8859-15": "1252",
    "iso8859-16": "1250",
    "tis-620": "874",
}


def is_iso(codec: str) -> bool:
    return codec.startswith("iso8859-") or codec in _WINDOWS


def as_windows(data: bytes, codec: str) -> tuple[str, str] | None:
    """The text, and what its bytes are, if the code page that goes with the declared `codec` explains them.

    The two may differ in their letters too. Where the declared ones fit better, only the control codes are
    taken from Windows: someone pasted quotes or dashes into a file that was as it declares.
    """
    if not (page := _WINDOWS.get(codec)):
        return None
    windows, declared = _characters(f"cp{page}"), _characters(codec)
    mixed = declared[:0x80] + windows[0x80:0xA0] + declared[0xA0:]
    readings = [
        (data.decode("latin-1").translate(table), name)
        for table, name in ((windows, f"windows-{page}"), (mixed, f"partly windows-{page}"))
    ]
    sound = [reading for reading in readings if "\ufffd" not in reading[0]]
    return max(sound, key=lambda reading: _letters(reading[0]), default=None)


def _characters(codec: str) -> str:
    return bytes(range(256)).decode(codec, "replace")


def _letters(text: str) -> int:
    return sum(text.count(each) for each in set(text) if each.isalpha() or each == "€")
