"""The sitemap, split as https://www.sitemaps.org/protocol.html demands."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from string import punctuation
from urllib.parse import quote
from xml.sax.saxutils import escape

from tei2rdf.publishing.addresses import href

MOST_ADDRESSES = 50_000
MOST_BYTES = 52_428_800
_LONGEST_ADDRESS = 2047
_FRAME = '<?xml version="1.0" encoding="UTF-8"?>\n<{0} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n{1}</{0}>\n'


def sitemaps(
    base: str, pages: Iterable[str], most_addresses: int = MOST_ADDRESSES, most_bytes: int = MOST_BYTES
) -> Iterator[tuple[str, bytes]]:
    """The files for these pages: `sitemap.xml` alone, or its numbered parts and then itself as their index."""
    base = quote(base, safe=punctuation)
    room = most_bytes - len(_FRAME.format("urlset", ""))
    names: list[str] = []
    lines: list[str] = []
    size = 0

    def part() -> tuple[str, bytes]:
        names.append(f"sitemap-{len(names) + 1}.xml")
        return names[-1], _file("urlset", lines)

    for page in pages:
        if len(address := base + href(page)) > _LONGEST_ADDRESS:
            continue
        line = _line("url", address)
        if len(lines) == most_addresses or size + len(line) > room:
            yield part()
            lines, size = [], 0
        lines.append(line)
        size += len(line)
    if names:
        yield part()
        yield "sitemap.xml", _file("sitemapindex", [_line("sitemap", base + name) for name in names])
    else:
        yield "sitemap.xml", _file("urlset", lines)


def _line(element: str, address: str) -> str:
    return f"<{element}><loc>{escape(address, {chr(39): '&apos;'})}</loc></{element}>\n"


def _file(element: str, lines: list[str]) -> bytes:
    return _FRAME.format(element, "".join(lines)).encode()
