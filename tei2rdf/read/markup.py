"""The little of XML's syntax that we must know before the parser sees a file."""

from __future__ import annotations

import re

# What may look like markup and is not. Each matches to the end of the file if it is never closed,
# which keeps a search linear.
OPAQUE = rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)"
QUOTED = rb""""[^"]*"|'[^']*'"""
REST_OF_TAG = rb"""(?:[^<>"']+|"[^<"]*"|'[^<']*')*+>"""
_MISC = rb"(?:\s+|<!--.*?-->|<\?.*?\?>)*+"

INCLUDE_TAG = re.compile(rb"include\s(?<=[<:]include\s)")
BEFORE_DOCTYPE = re.compile(_MISC + rb"(?=<!DOCTYPE)", re.S | re.I)
DOCTYPE = re.compile(
    rb"""<!DOCTYPE(?:[^"'\[>]+|%b)*+(?:\[(?:[^"'<\]]+|%b|%b|<)*+\]\s*)?>""" % (QUOTED, OPAQUE, QUOTED), re.S
)
PLAIN_START = re.compile(
    rb"""(?:\xef\xbb\xbf)?
    (?:<\?xml\s+version=["']1\.0["'](?:\s+encoding=["'](?i:utf-8)["'])?(?:\s+standalone=["']\w+["'])?\s*\?>)?
    (?:\s+|<!--[^-]*+.*?-->|<\?(?!xml\s)[^?]*+.*?\?>)*+
    <[A-Za-z][^\0]""",
    re.S | re.X,
)
"""Matches a file that is in UTF-8 by its own account and has no DOCTYPE."""


def line_at(data: bytes, offset: int) -> int:
    return data.count(b"\n", 0, offset) + 1


def line_breaks(data: bytes, start: int, end: int) -> bytes:
    """What to put in place of a stretch, so that all after it stays on its line."""
    return b"\n" * data.count(b"\n", start, end)
