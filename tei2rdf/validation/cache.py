"""pyshacl's verdicts, remembered by what the shapes read.

Real corpora repeat themselves, and each shipped shape is local to one node. So pyshacl is asked about a
stand-in node that has only the values which a shape reads, and its results serve for every node with
those values. There are two levels: whole nodes, which nearly always hit, and single shapes, so that a
new date or `xml:id` sends only the shapes that read it back to pyshacl.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TypeAlias

from tei2rdf.model.graph import Graph, Node, Nodes
from tei2rdf.model.rdflib_terms import plain_graph, rdflib_graph
from tei2rdf.model.terms import TYPE, Term
from tei2rdf.validation.engine import Engine, ShaclResult
from tei2rdf.validation.locality import TARGETS, judges_each_value, predicates_read
from tei2rdf.validation.shapes import closure, sh

Values: TypeAlias = tuple[tuple[Term, ...], ...]
"""Each predicate followed by its values."""

_STAND_IN = "<urn:x-tei2rdf:node>"
SIZE = 8192


class VerdictCache:
    def __init__(self, shapes: Nodes, size: int = SIZE) -> None:
        self._shapes = shapes
        self._reads: dict[Term, dict[Term, bool]] = {}
        self._by_class: dict[Term, list[Term]] = {}
        self._engines: dict[Term, Engine] = {}
        self._whole = Engine(rdflib_graph(shapes)) if not self._index() else None
        self._all_read = frozenset({TYPE}.union(*self._reads.values()))
        self.of_node = lru_cache(size)(self._judge_node)
        self.of_shape = lru_cache(size)(self._judge_shape)

    def validate(self, graph: Graph) -> list[ShaclResult]:
        """The results that pyshacl gives for the whole graph."""
        if self._whole:
            return self._whole.validate(rdflib_graph(graph.nodes, graph.licences))
        results = []
        targeted, read = self._by_class.keys(), self._all_read
        for nodes in (graph.nodes, graph.licences):
            for subject, node in nodes.items():
                if "rdfs:subClassOf" in node:
                    # A subclass would change which nodes a shape targets.
                    return Engine(rdflib_graph(self._shapes)).validate(
                        rdflib_graph(graph.nodes, graph.licences)
                    )
                if not targeted.isdisjoint(node.get(TYPE, ())):
                    key = tuple([(predicate, *node[predicate]) for predicate in node if predicate in read])
                    for result in self.of_node(key):
                        value = subject if result.value == _STAND_IN else result.value
                        results.append(result._replace(focus=subject, value=value))
        return results

    def _index(self) -> bool:
        """Note what each targeted shape reads, and say whether all of them are local."""
        for shape, node in self._shapes.items():
            if TARGETS.isdisjoint(node) and not {"rdfs:Class", "<http://www.w3.org/2002/07/owl#Class>"} & set(
                node.get(TYPE, ())
            ):
                continue
            read = predicates_read(self._shapes, shape)
            if read is None:
                return False
            self._reads[shape] = read
            for target in node[sh("targetClass")]:
                self._by_class.setdefault(target, []).append(shape)
        return True

    def _judge_node(self, values: Values) -> tuple[ShaclResult, ...]:
        classes = next(row[1:] for row in values if row[0] == TYPE)
        results: list[ShaclResult] = []
        for shape in dict.fromkeys(shape for name in classes for shape in self._by_class.get(name, ())):
            read = self._reads[shape]
            rows = [row if read[row[0]] else _counted(row) for row in values if row[0] in read]
            if len(read) > 1 and judges_each_value(self._shapes, shape):
                # There are far fewer years than pairs of years. Any of the path's predicates will do.
                predicate = next(iter(read))
                for value in sorted({value for row in rows for value in row[1:]}):
                    results += self.of_shape(shape, ((predicate, value),))
            else:
                results += self.of_shape(shape, tuple(rows))
        return tuple(results)

    def _judge_shape(self, shape: Term, values: Values) -> tuple[ShaclResult, ...]:
        if shape not in self._engines:
            self._engines[shape] = Engine(plain_graph(closure(self._shapes, shape)))
        node: Node = {row[0]: row[1:] for row in values}
        return tuple(self._engines[shape].validate_node(shape, _STAND_IN, plain_graph({_STAND_IN: node})))


def _counted(row: tuple[Term, ...]) -> tuple[Term, ...]:
    """The predicate with as many values, which are the same for every node."""
    return row[0], *[f'"{number}"' for number in range(1, len(row))]
