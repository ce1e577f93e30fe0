"""The parser behind `rdflib.Graph().parse("play.xml", format="tei")`."""

from __future__ import annotations

import os
from io import StringIO
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from rdflib import Graph
from rdflib.parser import InputSource, Parser

from tei2rdf.api.conversion import convert
from tei2rdf.model.errors import ReadError
from tei2rdf.model.rdflib_terms import rdflib_graph


class TeiParser(Parser):
    def parse(self, source: InputSource, sink: Graph, on_invalid: str = "stop", **options: Any) -> None:
        """Keywords are those of `convert`. A graph cannot carry findings, so a violation raises
        ReadError, unless `on_invalid` is "keep" or "skip".
        """
        location = urlsplit(source.getSystemId() or "")
        path = url2pathname(location.path)
        if location.scheme == "file" and os.path.isfile(path):
            result = convert(path, **options)
        else:
            text = source.getCharacterStream()
            stream: Any = text if isinstance(text, StringIO) else source.getByteStream()
            result = convert(stream, **options)
        if result.conforms or on_invalid == "keep":
            rdflib_graph(result._graph.nodes, result._graph.licences, into=sink)
        elif on_invalid != "skip":
            fault = next(finding for finding in result.findings if finding.severity == "violation")
            raise ReadError(
                fault.file,
                f'{fault.message} (on_invalid="keep" parses it all the same)',
                fault.line,
                fault.rule,
            )
