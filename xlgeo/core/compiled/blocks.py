"""Generated code for a block of rows. Its time goes in moving arrays, so it makes as few of them as it can.

Each device has been timed against its absence; docs/performance.md has the figures.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from xlgeo.core.compiled.compiler import OPERATORS, Writer, as_products, variable
from xlgeo.core.recording import both
from xlgeo.core.trace.graph import OPERATIONS, Node

_IN_PLACE = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/", "in_unit": "/", "from_unit": "*"}
# Operations whose result is a new array of floats. A branch or a solver may hand back the array that it was given.
_OWN_ARRAY = {*_IN_PLACE, "minimum", "maximum", "at_least", "at_most", "absolute", "sqrt", "power", "log10", "tan"}


def _or_zero(condition: Any, value: Any) -> Any:
    """np.where(condition, value, 0), several times sooner where the rows are mixed.

    It multiplies each number's bits, as an integer, by 0 or 1. That leaves the processor no branch to guess, and
    gives 0 for a NaN too, which a product of floats would not.
    """
    return (np.asarray(value, float).view(np.int64) * condition).view(float)


class BlockWriter(Writer):
    """Returns a tuple of the outputs. Each is an array, or one number where the rows cannot differ."""

    def __init__(self, refusals: Sequence[Node], outputs: Sequence[Node]) -> None:
        super().__init__(refusals, outputs)
        self.scope |= OPERATIONS | {"count": np.count_nonzero, "logical_and": both}
        self.scope |= {"finite": np.isfinite, "or_zero": _or_zero}
        self._conditions = self.tested | {id(node.args[0]) for node in self.order if node.op == "where"}
        self._kept = self._conditions | self.roots
        self._last_use = {id(arg): node for node in self.order for arg in node.args}
        self._aliased = {id(arg) for node in self.order if node.op in ("where", "solve") for arg in node.args}
        self._free: list[str] = []  # variables whose value is not needed again

    def write(self, node: Node) -> None:
        key, index = id(node), self.position[id(node)]
        if node.op == "const":
            self.texts[key] = f"k{index}"
            self.scope[f"k{index}"] = np.array(node.data)[()]  # a numpy number divides by zero without raising
        elif node.op == "input":
            self.texts[key] = variable(node.data.name)
        else:
            self.line(self._statement(node), self.guards[key])
        if key in self._conditions:
            name = self.texts[key]
            self.line(f"any{index} = count({name}); some_not{index} = any{index} < {name}.size", self.guards[key])

    def _statement(self, node: Node) -> str:
        spent = {id(arg) for arg in node.args if arg.args and self._last_use[id(arg)] is node} - self._kept
        self._free += sorted(self.texts[arg] for arg in spent)
        if statement := self._in_place(node, spent - self._aliased):
            return statement
        # Assigning to a spent variable frees its array, so that the block's live arrays stay in the cache.
        name = self._free.pop() if self._free else f"v{self.position[id(node)]}"
        self.texts[id(node)] = name
        return f"{name} = {self._expression(node)}"

    def _in_place(self, node: Node, spent: set[int]) -> str:
        """`a += b`, which makes no new array, where nothing else needs `a`; otherwise ""."""
        if node.op not in _IN_PLACE:
            return ""
        orders = [node.args]
        if node.op in ("add", "multiply"):
            orders.append(node.args[::-1])
        for first, *other in orders:
            if id(first) in spent and first.op in _OWN_ARRAY:
                name = self.texts[id(node)] = self.texts[id(first)]
                self._free.remove(name)
                operand = self.texts[id(other[0])] if other else repr(node.data.factor)
                return f"{name} {_IN_PLACE[node.op]}= {operand}"
        return ""

    def _expression(self, node: Node) -> str:
        args = [self.texts[id(arg)] for arg in node.args]
        if node.op == "solve":
            name = f"solver{self.position[id(node)]}"
            self.scope[name] = node.data
            return f"{name}({', '.join(args)})"
        if node.op == "item":
            return f"{args[0]}[{node.data!r}]"
        if node.op in ("in_unit", "from_unit"):
            return f"{args[0]} {_IN_PLACE[node.op]} {node.data.factor!r}"
        if node.op == "where":
            return self._branch(node, *args)
        if template := as_products(node) or OPERATORS.get(node.op):
            return template.format(*args)
        return f"{node.op}({', '.join(args)})"

    def _branch(self, node: Node, condition: str, yes: str, no: str) -> str:
        """Where all the rows go one way, which is usual, the other side was never computed and nothing is copied."""
        otherwise = node.args[2]
        if otherwise.op == "const" and otherwise.data is False:
            mixed = f"logical_and({condition}, {yes})"
        elif otherwise.op == "const" and otherwise.data == 0:
            mixed = f"or_zero({condition}, {yes})"
        else:
            mixed = f"where({condition}, {yes}, {no})"
        some, some_not = self.test(id(node.args[0]), True), self.test(id(node.args[0]), False)
        return f"{yes} if not {some_not} else {no} if not {some} else {mixed}"

    def test(self, condition: int, holds: bool) -> str:
        index = self.position[condition]
        return f"any{index}" if holds else f"some_not{index}"

    def refuses(self, hit: str) -> str:
        return f"count({hit})"

    def ending(self, outputs: list[str]) -> str:
        return f"return ({', '.join(outputs)},) if finite({outputs[0]}).all() else None"
