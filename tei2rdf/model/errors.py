"""The exceptions that tei2rdf raises. Each one's text is fit to show to a user as it is."""

from __future__ import annotations


class Tei2RdfError(Exception):
    """The base of all our exceptions."""


class OptionError(Tei2RdfError):
    """An option, or a settings, mapping, shapes, licence or query file, cannot be used."""


class ReadError(Tei2RdfError):
    """One input cannot be converted. Other inputs are not affected."""

    def __init__(self, file: str, cause: str, line: int | None = None, rule: str = "unreadable") -> None:
        super().__init__(file, cause, line, rule)
        self.file = file
        self.cause = cause
        self.line = line
        self.rule = rule

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.cause}" if self.line else f"{self.file}: {self.cause}"


class NotTeiError(ReadError):
    """The input is XML, but holds no TEI document."""

    near_miss = False


class OutputError(Tei2RdfError):
    """The output cannot be written."""


class StoreError(Tei2RdfError):
    """A triple store cannot be opened or reached, or refused a request."""
