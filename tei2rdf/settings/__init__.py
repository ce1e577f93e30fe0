"""Private. Options from flags or arguments, and from the nearest `tei2rdf.toml`."""

from tei2rdf.settings.file import Settings, read_settings, settings_for
from tei2rdf.settings.values import KEYS, build_options

__all__ = ["KEYS", "Settings", "build_options", "read_settings", "settings_for"]
