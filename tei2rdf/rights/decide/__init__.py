"""Private. From the grants, limits and doubts in a graph to the answer for each document."""
