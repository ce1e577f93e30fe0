"""XPath as people write it for TEI."""

from __future__ import annotations

import re

_TOKEN = re.compile(r"""\s+|"[^"]*"|'[^']*'|\d[\d.]*|[^\W\d][\w.-]*(?::(?:[^\W\d][\w.-]*|\*))?|::|.""", re.S)
_BEFORE_A_STEP = {"", "::", "(", "[", ",", "/", "|", "+", "-", "=", "<", ">", "operator"}


def with_tei_prefix(expression: str) -> str:
    """Put unprefixed element names in TEI's namespace, as XPath 2 editors do.

    >>> with_tei_prefix("//idno[@type='DOI' and not(ref)]")
    "//tei:idno[@type='DOI' and not(tei:ref)]"
    """
    written, previous, axis = [], "", ""
    for found in _TOKEN.finditer(expression):
        token = kind = found[0]
        is_name = bool(re.match(r"[^\W\d]", token))
        if (is_name or token == "*") and previous not in {*_BEFORE_A_STEP, "@", "$"}:
            kind = "operator"
        elif is_name and ":" not in token and previous not in ("@", "$"):
            of_attribute = previous == "::" and axis in ("attribute", "namespace")
            if not of_attribute and not expression[found.end() :].lstrip().startswith(("(", "::")):
                token = f"tei:{token}"
            axis, kind = token, "name"
        written.append(token)
        previous = previous if token.isspace() else kind
    return "".join(written)
