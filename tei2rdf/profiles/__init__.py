"""Private. A file's graph in the form that another audience wants, with one module for each audience."""

EDM_FORMAT = "edm"
