"""Private. The rest of the header, with one module for each element."""
