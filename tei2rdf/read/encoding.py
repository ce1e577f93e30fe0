"""From any encoding to UTF-8, with every line left where it was."""

from __future__ import annotations

import codecs
import re

from tei2rdf.find import printable
from tei2rdf.model.errors import ReadError
from tei2rdf.model.findings import Finding
from tei2rdf.read.code_pages import CONTROL_BYTE, as_windows, is_iso
from tei2rdf.read.markup import line_at
from tei2rdf.read.rules import warning

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'
_DECLARED = re.compile(r"[\s\ufeff]*<\?xml(\s[^<>]*)\?>")
_ENCODING = re.compile(r"""encoding\s*=\s*["']([^"']+)["']""")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_ZEROS = {"x000": "utf-32-le", "000x": "utf-32-be", "x0x0": "utf-16-le", "0x0x": "utf-16-be"}
_EBCDIC = "<?xml".encode("cp037")
_ALIASES = {
    "windows-31j": "cp932",
    "windows-874": "cp874",
    "windows-949": "cp949",
    "mac-roman": "mac_roman",
    "iso-10646-ucs-2": "utf-16",
    "ucs-2": "utf-16",
    "unicode": "utf-16",
    "iso-10646-ucs-4": "utf-32",
    "ucs-4": "utf-32",
    "latin-9": "iso8859-15",
    "iso-8859-8-i": "iso8859-8",
}
# What Windows writes when it is asked for these.
_SUPERSETS = {"shift_jis": "cp932", "gb2312": "gb18030", "gbk": "gb18030", "euc_kr": "cp949", "big5": "cp950"}
_NOT_CHARSETS = ("unicode-escape", "raw-unicode-escape", "idna", "punycode", "undefined")


def to_utf8(data: bytes, file: str, findings: list[Finding]) -> bytes:
    """The file in UTF-8. It starts with DECLARATION, in place of its own and any blank before that."""
    evident = evident_encoding(data)
    start = data[:4096].decode("cp037" if data.startswith(_EBCDIC) else evident or "latin-1", "replace")
    declaration = _DECLARED.match(start)
    label = _ENCODING.search(declaration[1]) if declaration else None
    declared = printable(label[1]) if label else None
    codec, actual = _choose(data, evident, declared, file)
    fault = f"its bytes are {actual} and were read so" if actual else None
    text = None
    if is_iso(codec) and (control := CONTROL_BYTE.search(data)):
        if windows := as_windows(data, codec):
            text, fault = windows[0], f"its bytes are {windows[1]} and were read so"
        else:
            byte = f"0x{control[0][0]:02X} on line {line_at(data, control.start())}"
            fault = f"in that the byte {byte} is a control code, so letters may be garbled"
    if fault:
        message = f'the file declares the encoding "{declared}", but {fault}; correct the XML declaration'
        findings.append(warning("encoding-mismatch", file, 1, message))
    text = text or _decode(data, codec, declared, file)
    # DOS ended a file with Ctrl-Z, and some transfers pad one with zeros.
    text = text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")
    if declaration := _DECLARED.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    return DECLARATION + text.encode("utf-8", "surrogatepass")


def evident_encoding(data: bytes) -> str | None:
    """The Unicode encoding that a byte order mark, or the pattern of zeros, gives away."""
    marked = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), None)
    return marked or _ZEROS.get("".join("x" if byte else "0" for byte in data[:4]))


def _choose(data: bytes, evident: str | None, declared: str | None, file: str) -> tuple[str, str | None]:
    """The codec to use, and its name for the user if it contradicts the declaration."""
    if not declared:
        return evident or "utf-8", None
    codec = _codec(declared)
    if evident:
        family = evident.removesuffix("-le").removesuffix("-be")
        return evident, None if codec and codec.startswith(family) else family.upper()
    if not codec:
        raise ReadError(file, f'the declared encoding "{declared}" is unknown; save the file as UTF-8', 1)
    if codec.startswith(("utf-16", "utf-32")) or (codec != "utf-8" and _is_really_utf8(data, codec)):
        return "utf-8", "UTF-8"
    if codec in _SUPERSETS and not _text(data, codec):
        return _SUPERSETS[codec], None
    return codec, None


def _codec(label: str) -> str | None:
    label = label.strip().lower().removeprefix("x-")
    try:
        codec = codecs.lookup(_ALIASES.get(label, label)).name
        "<".encode(codec)  # Refuses Python's codecs that are no text encodings, such as zlib.
    except (LookupError, ValueError):
        return None
    return None if codec in _NOT_CHARSETS else codec


def _is_really_utf8(data: bytes, codec: str) -> bool:
    """Text in another encoding is hardly ever valid UTF-8, except a few East Asian characters."""
    text = None if data.isascii() else _text(data, "utf-8")
    if not text:
        return False
    as_declared = _text(data, codec)
    return not as_declared or len(as_declared) == len(data) or len(data) - len(text) >= 8


def _text(data: bytes, codec: str) -> str | None:
    try:
        return data.decode(codec)
    except UnicodeError:
        return None


def _decode(data: bytes, codec: str, declared: str | None, file: str) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(codec, "replace").count("\n") + 1
        byte = f"0x{data[error.start]:02X}"
    claim = f'declares the encoding "{declared}"' if declared else "declares no encoding"
    cause = f"the file {claim}, but the byte {byte} is not valid {codec.upper()}"
    advice = "save it as UTF-8, or name its true encoding (such as windows-1252) in the XML declaration"
    raise ReadError(file, f"{cause}; {advice}", line)
