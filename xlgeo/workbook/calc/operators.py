"""Operators, down a whole column. `values.OPERATORS` has their rules, and the short cuts here give the same."""

from functools import partial

import numpy as np

from xlgeo.workbook.calc.scope import Function, Scope
from xlgeo.workbook.calc.syntax import Call, Node
from xlgeo.workbook.calc.values import (
    LONG_COLUMN,
    OPERATORS,
    Operand,
    Rows,
    Unknown,
    broadcast,
    each,
    each_distinct,
    first_unknown,
)

_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_COMPARISONS = {
    "=": np.equal,
    "<>": np.not_equal,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
}


def _on_numbers(name: str, left: list[float], right: list[float]) -> list[Operand] | None:
    """None when some row needs one of Excel's own rules: an error, or numbers that are equal to 15 digits."""
    first, second = np.array(left), np.array(right)
    with np.errstate(all="ignore"):
        if name in _ARITHMETIC:
            results = _ARITHMETIC[name](first, second)
            return results.tolist() if np.isfinite(results).all() else None
        nearly_equal = (first != second) & (abs(first - second) < 1e-14 * abs(first))
    return None if nearly_equal.any() else _COMPARISONS[name](first, second).tolist()


def _on_columns(name: str, left: list[Operand], right: list[Operand] | None = None) -> list[Operand]:
    operation = OPERATORS[name]
    kinds = {*map(type, left), *map(type, right or ())}
    if name == "negate" and kinds == {float}:
        return [0.0 - number for number in left]
    if right is None:
        return each_distinct(operation, left)
    if kinds == {float} and name in _ARITHMETIC | _COMPARISONS:
        return _on_numbers(name, left, right) or each(operation, left, right)
    constant = right[0]
    if type(constant) not in (list, Unknown) and all(value is constant for value in right):
        return each_distinct(lambda value: operation(value, constant), left)
    return each(operation, left, right)


def _apply(name: str, *operands: list[Operand]) -> list[Operand]:
    if len(operands[0]) >= LONG_COLUMN:
        return _on_columns(name, *operands)
    first = [operand[0] for operand in operands if len(operand) == 1]
    if list in map(type, first):  # one cell's arrays, as under SUMPRODUCT
        return [first_unknown(first) or broadcast(partial(_apply, name), first)]
    return each(OPERATORS[name], *operands)


def _operator(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """`B1+B2+…+B250` is a tree as deep as it is long, so its left side is walked and not recursed into."""
    links = []
    node: Node = call
    while isinstance(node, Call) and node.name in OPERATORS:
        links.append(node)
        node = node.arguments[0]
    results = scope.scalars(node, rows)
    for link in reversed(links):
        right = [scope.scalars(argument, rows) for argument in link.arguments[1:]]
        results = _apply(link.name, results, *right)
    return results


FUNCTIONS: dict[str, Function] = dict.fromkeys(OPERATORS, _operator)
