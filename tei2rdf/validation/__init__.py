"""Private. Judging a file's graph with pyshacl, and saying where in the file each fault lies."""
