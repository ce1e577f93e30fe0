"""Private. Rights in the graph: the grants of each statement, and the words that credit each subject."""
