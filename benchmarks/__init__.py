"""Whole processes measured side by side. Run `python -m benchmarks --help`; docs/performance.md has the method."""
