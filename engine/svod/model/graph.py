"""Orders definitions by what they need. The only module that knows networkx."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import networkx as nx


class Dependencies:
    def __init__(self, needs: Mapping[str, Iterable[str]]) -> None:
        self._graph: nx.DiGraph[str] = nx.DiGraph()
        self._graph.add_nodes_from(needs)
        self._graph.add_edges_from((need, name) for name, these in needs.items() for need in these if need in needs)
        self._position = {name: at for at, name in enumerate(needs)}

    def cycles(self) -> list[list[str]]:
        """One circle, each name needing the next, for each knot of definitions that need each other."""
        found = []
        for knot in nx.strongly_connected_components(self._graph):
            first = min(knot, key=self._position.__getitem__)
            if len(knot) > 1 or self._graph.has_edge(first, first):
                inside = self._graph.subgraph(knot)
                paths = nx.single_source_shortest_path(inside, first)
                found.append([first, *reversed(min((paths[last] for last in inside.predecessors(first)), key=len))])
        return found

    def order(self) -> list[str]:
        """Each name after what it needs, and otherwise in the order written. Cycles are broken anywhere."""
        graph = self._graph
        if not nx.is_directed_acyclic_graph(graph):
            graph = graph.copy()
            for knot in nx.strongly_connected_components(self._graph):
                graph.remove_edges_from(self._graph.subgraph(knot).edges)
        return list(nx.lexicographical_topological_sort(graph, key=self._position.__getitem__))

    def needed_by(self, names: Iterable[str]) -> set[str]:
        return set().union(*(nx.ancestors(self._graph, name) for name in names if name in self._graph))
