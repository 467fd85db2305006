"""Formulas that bring their own way of being computed, as those that an export writes do."""

from collections.abc import Callable
from typing import TypeAlias

from xlgeo.workbook.calc.scope import Function, Scope
from xlgeo.workbook.calc.syntax import Call, Constant, Node
from xlgeo.workbook.calc.values import Operand, Rows
from xlgeo.workbook.formula import Formula

Results: TypeAlias = Callable[[Scope, Rows], list[Operand]]


class Prepared(Formula):
    """The engine does not parse it: it asks for its `results`, which must be those of its text in each row."""

    def results(self, scope: Scope, rows: Rows) -> list[Operand]:
        raise NotImplementedError


def node_of(results: Results) -> Node:
    """A node whose operands `results` gives. No formula can name it, since names are read in capitals."""
    return Call("prepared", (Constant(results),))


def _evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    [results] = call.arguments
    assert isinstance(results, Constant)
    return results.value(scope, rows)


FUNCTIONS: dict[str, Function] = {"prepared": _evaluate}
