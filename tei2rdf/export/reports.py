"""Findings as text, JSON, SARIF and a SHACL validation report. All but SARIF stream."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias
from urllib.parse import quote

from tei2rdf.export.controls import escaped
from tei2rdf.export.sarif import as_sarif as as_sarif
from tei2rdf.export.turtle import PROLOGUE, turtle
from tei2rdf.model.findings import Finding, as_line, conforms
from tei2rdf.model.graph import Node
from tei2rdf.model.terms import TYPE, literal
from tei2rdf.validation.shapes import RULE, SHACL

Files: TypeAlias = Iterable[tuple[str, list[Finding]]]


def as_text(files: Files) -> Iterator[str]:
    return (escaped(as_line(finding)) + "\n" for _, findings in files for finding in findings)


def as_json(files: Files) -> Iterator[str]:
    entries = (
        {"file": file, "conforms": conforms(findings), "findings": [_fields(file, each) for each in findings]}
        for file, findings in files
    )
    yield '{"files": '
    yield from _array(entries)
    yield "}\n"


def _fields(file: str, finding: Finding) -> dict[str, Any]:
    fields = {name: getattr(finding, name) for name in ("severity", "rule", "line", "element", "message")}
    return fields if finding.file == file else {**fields, "included": finding.file}


def _array(items: Iterable[object]) -> Iterator[str]:
    separator = "\n"
    yield "["
    for item in items:
        yield separator + escaped(json.dumps(item, ensure_ascii=False))
        separator = ",\n"
    yield "\n]"


def as_shacl(files: Files) -> Iterator[str]:
    """As in SHACL itself, `sh:conforms` is true only if there is no result of any severity."""
    yield f"{PROLOGUE}@prefix rule:    <{RULE}> .\n@prefix sh:      <{SHACL}> .\n"
    count = 0
    for _, findings in files:
        for finding in findings:
            count += 1
            yield escaped(turtle({f"_:result{count}": _result(finding)}))
            yield f"_:report sh:result _:result{count} .\n"
    yield f"\n_:report a sh:ValidationReport ;\n    sh:conforms {'false' if count else 'true'} .\n"


def _result(finding: Finding) -> Node:
    # A finding that no shape gave is about the file, and names its rule as shape and component.
    rule = f"<{RULE}{quote(finding.rule)}>"
    fields = {"focusNode": literal(finding.file), "sourceShape": rule, "sourceConstraintComponent": rule}
    fields.update(
        finding._shacl, resultSeverity="sh:" + finding.severity.title(), resultMessage=literal(str(finding))
    )
    return {TYPE: ("sh:ValidationResult",)} | {f"sh:{name}": (term,) for name, term in fields.items()}
