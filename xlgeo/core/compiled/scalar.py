"""Generated code for one row, on Python's own floats, whose arithmetic takes a third of the time of numpy's."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from xlgeo.core.compiled.compiler import OPERATORS, Writer, as_products, variable
from xlgeo.core.recording import LACKS, Solver
from xlgeo.core.tables import Table
from xlgeo.core.trace.graph import OPERATIONS, Node

# Python's min and max would drop a blank or not, depending on the order of their operands.
_LESSER = "{0} if {0} <= {1} else {1} if {1} < {0} else nan"
_GREATER = "{0} if {0} >= {1} else {1} if {1} > {0} else nan"
_TEMPLATES = OPERATORS | {
    "minimum": _LESSER,
    "at_most": _LESSER,
    "maximum": _GREATER,
    "at_least": _GREATER,
    "logical_and": "{} and {}",
    "logical_or": "{} or {}",
    "logical_not": "not {}",
    "where": "{1} if {0} else {2}",
}
_MATH = {name: getattr(math, name.replace("arc", "a"), None) for name in OPERATIONS} | {
    "power": math.pow,
    "sign": lambda x: math.copysign(1.0, x) if x > 0 or x < 0 else x,
}
_DEEPEST = 16  # brackets inside brackets; Python's parser takes 200


class ScalarWriter(Writer):
    """Returns the result. A value that is used once is written inside the expression that uses it."""

    def __init__(self, refusals: Sequence[Node], outputs: Sequence[Node]) -> None:
        super().__init__(refusals, outputs)
        self.scope |= _MATH
        self._depths: dict[int, int] = {}
        self._templates = {id(node): self.template(node) for node in self.order if node.args}
        self._uses: Counter[int] = Counter()
        for node in self.order:
            for position, arg in enumerate(node.args):
                self._uses[id(arg)] += max(1, self._templates[id(node)].count(f"{{{position}}}"))

    def template(self, node: Node) -> str:
        """The expression of a node, with a field for each operand."""
        operands = ", ".join("{}" for _ in node.args)
        if node.op == "solve":
            name = f"solver{self.position[id(node)]}"
            self.scope[name] = node.data
            return f"{name}({operands})"
        if node.op == "item":
            return f"float({{}}[{node.data!r}])"
        if node.op == "in_unit":
            return f"{{}} / {node.data.factor!r}"
        if node.op == "from_unit":
            return f"{{}} * {node.data.factor!r}"
        return as_products(node) or _TEMPLATES.get(node.op) or f"{node.op}({operands})"

    def write(self, node: Node) -> None:
        key = id(node)
        if node.op == "const":
            self.texts[key] = f"({node.data if isinstance(node.data, bool) else float(node.data)!r})"
            return
        if node.op == "input":
            self.texts[key] = variable(node.data.name)
            return
        expression = self._templates[key].format(*(self.texts[id(arg)] for arg in node.args))
        depth = 1 + max(self._depths.get(id(arg), 0) for arg in node.args)
        if self._uses[key] == 1 and key not in self.roots and key not in self.tested and depth <= _DEEPEST:
            self.texts[key], self._depths[key] = f"({expression})", depth
        else:
            self.texts[key] = f"v{self.position[key]}"
            self.line(f"{self.texts[key]} = {expression}", self.guards[key])

    def test(self, condition: int, holds: bool) -> str:
        return self.texts[condition] if holds else f"not {self.texts[condition]}"

    def refuses(self, hit: str) -> str:
        return hit

    def ending(self, outputs: list[str]) -> str:
        (result,) = outputs
        return f"return {result} + 0.0 if -inf < {result} < inf else None"  # the sum makes a float, and never -0


def _with_tables(solver: Solver, names: Mapping[Table, str]) -> Callable[..., Any]:
    """`solver`, on the call's own tables in the place of those that were traced."""
    slots = {slot: names[x] for slot, x in enumerate(solver.fixed) if isinstance(x, Table) and x in names}

    def solve(tables: Mapping[str, Any], active: bool, *numbers: float) -> Mapping[str, Any]:
        fixed = list(solver.fixed)
        for slot, name in slots.items():
            fixed[slot] = tables[name]
        return solver._replace(fixed=tuple(fixed))(active, *numbers)

    return solve


class ExactWriter(ScalarWriter):
    """Returns every output, each with the very bits that the plain route gives, so that one can stand for the other.

    Its function takes first `inputs`, where the solvers find the tables. `tables` names those that were traced.
    """

    def __init__(self, refusals: Sequence[Node], outputs: Sequence[Node], tables: Mapping[Table, str]) -> None:
        self._tables = tables
        super().__init__(refusals, outputs)
        self.scope |= OPERATIONS | {"pow": math.pow, "array": np.array, "float64": np.float64}

    def template(self, node: Node) -> str:
        operands = ", ".join("{}" for _ in node.args)
        match node.op:
            case "solve":
                name = f"solver{self.position[id(node)]}"
                self.scope[name] = _with_tables(node.data, self._tables)
                return f"{name}({variable('inputs')}, {operands})"
            case "lacks":
                return f"{{}}.get({LACKS!r})"
            case "cell":
                return f"{{}}[{node.data!r}]"
            case "tuple":
                return f"({node.data}, {operands})"
            case "power":
                return "pow({}, {})"
            case "array_power":
                return "float(array({}) ** {})"
            case "divide":  # a step may well be infinite, as a safety factor with no load is, and Python would raise
                return "{0} / ({1} or float64({1}))"
            case op if op in OPERATIONS and op not in _TEMPLATES:  # numpy's last digit is not always that of `math`
                return f"float({op}({operands}))"
        return super().template(node)

    def ending(self, outputs: list[str]) -> str:
        return f"return ({', '.join(outputs)},) if -inf < {outputs[0]} < inf else None"
