"""Turn TEI headers into validated RDF."""
