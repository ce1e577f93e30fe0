"""The control characters that JSON, Turtle and XML allow raw, but that a terminal would obey."""

from __future__ import annotations

import re

_IN_TEXT = re.compile("[\x7f-\x9f]")
_IN_UTF8 = re.compile(rb"\xc2[\x80-\x9f]")
JSON = "\\u{:04X}"
"""Turtle and its kin use this form too."""
XML = "&#x{:X};"


def escaped(text: str, form: str = JSON) -> str:
    """A serialisation with DEL and U+0080 to U+009F as escapes. They can stand only in its strings.

    >>> print(escaped('"Reed \\x9b31m"'), escaped("<t>\\x7f</t>", XML))
    "Reed \\u009B31m" <t>&#x7F;</t>
    """
    return _IN_TEXT.sub(lambda found: form.format(ord(found[0])), text)


def encoded(text: str, form: str = JSON) -> bytes:
    """`escaped`, in UTF-8. Searching the bytes first is several times as quick."""
    data = text.encode()
    has_any = b"\x7f" in data or (b"\xc2" in data and _IN_UTF8.search(data))
    return escaped(text, form).encode() if has_any else data
