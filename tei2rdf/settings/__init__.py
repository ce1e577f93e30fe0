"""Private. Options from flags or arguments, and from the nearest `tei2rdf.toml`."""

from tei2rdf.settings.file import Settings, chosen_settings, read_settings
from tei2rdf.settings.values import KEYS, build_options

__all__ = ["KEYS", "Settings", "build_options", "chosen_settings", "read_settings"]
