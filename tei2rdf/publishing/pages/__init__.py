"""One file's graph as the plain objects that templates show."""
