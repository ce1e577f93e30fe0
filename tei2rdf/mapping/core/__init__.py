"""Private. What all mapping modules share: the builder, subjects, text, dates, pointers and term tables."""
