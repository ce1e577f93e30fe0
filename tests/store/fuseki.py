"""A stand-in for Fuseki, of which there is no package to test with.

It does what Fuseki 4.5.0 was seen to do: a bare GET of the dataset gives every quad, an endpoint that is not
configured is 404, FROM in a subquery is 400, and the default graph is not the union unless that is switched on.
"""

from contextlib import contextmanager
from urllib.parse import parse_qs

import httpx
import pyoxigraph as ox
from store.servers import relay

FORM = "application/x-www-form-urlencoded"


class Fuseki:
    def __init__(self, endpoints, union, most_rows):
        self.database = ox.Store()
        self.requests = []
        self._endpoints, self._union, self._most_rows = endpoints, union, most_rows

    def __call__(self, request, _forward):
        self.requests.append(request)
        try:
            response = self._answer(request)
        except SyntaxError as error:
            response = httpx.Response(400, text=f"Parse error: {error}")
        response.headers["Fuseki-Request-Id"] = str(len(self.requests))
        return response

    def _answer(self, request):
        path, _, parameters = request.path.partition("?")
        is_form = request.headers.get("content-type") == FORM
        fields = {
            name: value
            for name, (value,) in parse_qs(request.body.decode() if is_form else parameters).items()
        }
        endpoint = path.removeprefix("/ds").strip("/")
        if (request.method, endpoint, fields) == ("GET", "", {}):
            return httpx.Response(200, content=self.database.dump(format=ox.RdfFormat.N_QUADS))
        if not path.startswith("/ds") or endpoint not in self._endpoints:
            return httpx.Response(404)
        if "query" in fields and endpoint in ("", "sparql", "query"):
            return self._query(fields["query"])
        if "update" in fields and endpoint == "update":
            self.database.update(fields["update"])
        elif request.method == "PUT" and endpoint == "data":
            graph = ox.NamedNode(fields["graph"])
            self.database.remove_graph(graph)
            self.database.load(request.body, ox.RdfFormat.N_TRIPLES, to_graph=graph)
        else:
            return httpx.Response(400, text="No operation for request")
        return httpx.Response(204)

    def _query(self, text):
        answer = self.database.query(text, use_default_graph_as_union=self._union and "FROM" not in text)
        results = httpx.Response(200, content=answer.serialize(format=ox.QueryResultsFormat.JSON)).json()
        if "results" in results:
            del results["results"]["bindings"][self._most_rows :]
        return httpx.Response(200, json=results, headers={"Content-Type": "application/sparql-results+json"})


@contextmanager
def fuseki(endpoints=("sparql", "update", "data"), *, union=False, most_rows=10**6):
    """The server and the URL of its dataset. `most_rows` is a limit such as a proxy might set in silence."""
    server = Fuseki(endpoints, union, most_rows)
    with relay("http://127.0.0.1", server) as url:
        yield server, f"{url}/ds"
