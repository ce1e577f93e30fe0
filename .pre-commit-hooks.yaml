- id: tei2rdf-validate
  name: Validate TEI rights, publishers, addresses and bindings
  entry: tei2rdf validate --skip-non-tei
  language: python
  files: (?i)\.(xml|tei)$
  # One process sees all the changed files, so it can tell that two have one IRI.
  require_serial: true
