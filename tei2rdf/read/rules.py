"""The warnings of reading, and the error for an input that is past a limit."""

from __future__ import annotations

from tei2rdf.model.errors import ReadError
from tei2rdf.model.findings import Finding
from tei2rdf.model.limits import Limits

RULES = {
    "encoding-mismatch": "The bytes are plainly in another encoding than the declared one.",
    "unknown-entity": "An entity has no declaration that can be read.",
    "include-not-read": "An XInclude is remote, missing, outside the root, malformed, or points at nothing.",
    "wrong-namespace": "The document is TEI by its elements, but stands in another namespace.",
    "prefix-not-resolved": "A pointer has the prefix of a prefixDef, but no pattern of it applies.",
}


class LimitError(ReadError):
    """Unlike other faults of an included file, this one refuses the including file too."""


def warning(rule: str, file: str, line: int | None, message: str, element: str | None = None) -> Finding:
    return Finding("warning", rule, file, line, element, message)


def past(limits: Limits, limit: str, fault: str, file: str, line: int | None = None) -> LimitError:
    return LimitError(file, limits.passed(limit, fault), line)
