"""Private. Manuscripts and other objects, with one module for each element of their description."""
