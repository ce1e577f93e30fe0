"""Private. Writing graphs, one file's at a time, so that an export of any size streams."""

from tei2rdf.export.formats import FORMATS, Format, format_for, format_named

__all__ = ["FORMATS", "Format", "format_for", "format_named"]
