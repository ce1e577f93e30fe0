"""The rules of TEI that a collection breaks, and the narrowest setting that lets each pass."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from tei2rdf.model.errors import OptionError
from tei2rdf.model.findings import Finding
from tei2rdf.model.options import Options
from tei2rdf.model.terms import annotations_of, is_literal, value_of
from tei2rdf.validation.shapes import adjusted_shapes

MOST_VALUES = 100
"""A longer list of accepted values is of no use to anyone."""


@dataclass(slots=True)
class Habit:
    """One rule that files break."""

    rule: str
    example: Finding
    files: int = 0
    values: Counter[str] = field(default_factory=Counter)
    """What `[accept]` must list, with the number of files for each. Empty if the rule must become a warning."""


def habits_in(files: Iterable[list[Finding]]) -> list[Habit]:
    """From the findings of each invalid file. The commonest habit comes first."""
    habits: dict[str, Habit] = {}
    values: dict[str, Counter[str | None]] = {}
    examples: dict[tuple[str, str | None], Finding] = {}
    for findings in files:
        broken: dict[str, set[str | None]] = {}
        for finding in findings:
            if finding.severity == "violation":
                value = _value(finding)
                broken.setdefault(finding.rule, set()).add(value)
                habits.setdefault(finding.rule, Habit(finding.rule, finding))
                examples.setdefault((finding.rule, value), finding)
        for rule, found in broken.items():
            habits[rule].files += 1
            values.setdefault(rule, Counter()).update(sorted(found, key=str))
    for rule, habit in habits.items():
        counts = values[rule]
        habit.example = examples[rule, counts.most_common(1)[0][0]]
        if None not in counts and len(counts) <= MOST_VALUES and _judges_single_values(rule):
            habit.values.update({value: n for value, n in counts.most_common() if value is not None})
    return sorted(habits.values(), key=lambda habit: (-habit.files, habit.rule))


def _value(finding: Finding) -> str | None:
    """The text that broke the rule, if it was a plain text."""
    term = dict(finding._shacl).get("value")
    return value_of(term) if term and is_literal(term) and not any(annotations_of(term)) else None


def _judges_single_values(rule: str) -> bool:
    try:
        adjusted_shapes(Options(accept={rule: ("",)}))
    except OptionError:
        return False
    return True
