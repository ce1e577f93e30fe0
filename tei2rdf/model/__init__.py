"""Private. What every stage shares: terms, graphs, findings, options and errors."""
