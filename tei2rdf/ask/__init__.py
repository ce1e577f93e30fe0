"""Private. Questions put to the graphs: SPARQL queries and the licence report."""
