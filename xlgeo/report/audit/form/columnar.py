"""Formulas on numpy arrays, to sift thousands of changes at once. Whatever passes is confirmed by the real engine.

An error is NaN.
"""

import math
import operator
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import reduce
from zlib import crc32

import numpy as np

from xlgeo.audit.sweep.model import Column
from xlgeo.core.errors import CellError
from xlgeo.report.audit.form.machine import CELL, GRID, Machine, Values
from xlgeo.workbook.calc.syntax import Call, Constant, Node
from xlgeo.workbook.calc.values import Operand
from xlgeo.workbook.form import Address

LEAST_WORD = 1e100
_WORDS: dict[float, str] = {}


def _test(compare: Callable[[Column, Column], Column]) -> Callable[[Column, Column], Column]:
    return lambda left, right: np.where(np.isnan(left + right), np.nan, compare(left, right))


def _if(test: Column, yes: Column, no: Column = 0.0) -> Column:
    return np.where(np.isnan(test), np.nan, np.where(test != 0, yes, no))


def _choose(index: Column, *values: Column) -> Column:
    chosen: Column = np.nan
    for place, value in enumerate(values, 1):
        chosen = np.where(np.floor(index) == place, value, chosen)
    return chosen


def _ifs(*parts: Column) -> Column:
    return _if(parts[0], parts[1], _ifs(*parts[2:])) if parts else np.nan


def _round(number: Column, digits: Column) -> Column:
    """As `machine` does, it leaves decimals alone."""
    return np.where(digits >= 1, number, np.round(number * 10.0**digits) / 10.0**digits)


_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}
_TESTS = {"=": np.equal, "<>": np.not_equal, "<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
_PLAIN: dict[str, Callable[..., Column]] = {
    **_ARITHMETIC,
    **{name: _test(compare) for name, compare in _TESTS.items()},
    **{name: getattr(np, name.lower()) for name in ("TAN", "SIN", "COS", "EXP", "SQRT", "RADIANS", "DEGREES", "LOG10")},
    **{"ATAN": np.arctan, "ASIN": np.arcsin, "ACOS": np.arccos, "LN": np.log, "ABS": np.abs, "POWER": np.power},
    **{"last +": np.add, "last -": np.subtract, "negate": np.negative, "plus": np.positive, "array": np.positive},
    **{"IF": _if, "CHOOSE": _choose, "IFS": _ifs, "ROUND": _round},
    "%": lambda x: x / 100,
    "PI": lambda: np.pi,
    "COT": lambda x: 1 / np.tan(x),
    "ATAN2": lambda x, y: np.arctan2(y, x),
    "LOG": lambda x, base=10.0: np.log(x) / np.log(base),
    "IFERROR": lambda x, other: np.where(np.isfinite(x), x, other),
    "NOT": lambda x: _if(x, 0.0, 1.0),
}
_OVER_RANGES: dict[str, Callable[[list[Column]], Column]] = {
    "SUM": lambda values: reduce(np.add, values, 0.0),
    "PRODUCT": lambda values: reduce(np.multiply, values),
    "AVERAGE": lambda values: reduce(np.add, values) / len(values),
    "MAX": lambda values: reduce(np.maximum, values),
    "MIN": lambda values: reduce(np.minimum, values),
    "AND": lambda values: np.sign(np.abs(reduce(np.multiply, values))),
    "OR": lambda values: np.sign(reduce(np.add, map(np.abs, values))),
}


def number(value: Operand) -> float:
    """A word gets a number of its own, which serves to compare it and is absurd in arithmetic."""
    if isinstance(value, str):
        _WORDS[code := 1e200 * (2 + crc32(value.casefold().encode()))] = value
        return code
    if value is None:
        return 0.0
    return float(value) if isinstance(value, float | bool) else np.nan


class Columnar:
    """`values` are those of the cells that change, in any shapes that broadcast.

    A function that we lack here takes up to `most_slow` distinct rows to the real engine.
    """

    def __init__(
        self, machine: Machine, values: Mapping[Address, Column], place: Address, most_slow: int = 300
    ) -> None:
        self._most_slow = most_slow
        self._machine, self._values, self._place = machine, values, place

    def cell(self, cell: Address) -> Column:
        if cell in self._values:
            return self._values[cell]
        return number(self._machine.patches.get(cell, self._machine.value(cell)))

    def _members(self, node: Node) -> list[Column]:
        if not isinstance(node, Call) or node.name != GRID:
            return [self.of(node)]
        sheet, area = node.arguments[0].value  # type: ignore[union-attr]
        if len(area.rows) * len(area.columns) > 200:
            raise ValueError
        cells = (Address(sheet.name, row, column) for row, column in area.cells())
        return [self.cell(x) for x in cells if type(self._machine.value(x)) is float or x in self._machine.formulas]

    def of(self, node: Node) -> Column:
        """The value of a tree that `Machine.swept` gave."""
        if isinstance(node, Constant):
            return number(node.value)
        assert isinstance(node, Call)
        if node.name == CELL:
            return self.cell(node.arguments[0].value)  # type: ignore[union-attr]
        with suppress(TypeError, ValueError, IndexError):  # the wrong number of arguments, or a range among them
            if node.name in _PLAIN and not any(isinstance(x, Call) and x.name == GRID for x in node.arguments):
                return _PLAIN[node.name](*[self.of(argument) for argument in node.arguments])
            if node.name in _OVER_RANGES:
                return _OVER_RANGES[node.name]([x for argument in node.arguments for x in self._members(argument)])
            if node.name == "SUMPRODUCT" and all(isinstance(x, Call) and x.name == GRID for x in node.arguments):
                rows = zip(*map(self._members, node.arguments), strict=True)
                return sum(reduce(operator.mul, row) for row in rows)
        return self._slowly(node)

    def _slowly(self, node: Call) -> Column:
        cells = [cell for cell in self._machine.read_by(node) if cell in self._values]
        columns = np.broadcast_arrays(0.0, *(self._values[cell] for cell in cells))
        rows, places = np.unique(np.array([column.ravel() for column in columns]), axis=1, return_inverse=True)
        count = min(rows.shape[1], self._most_slow)
        values: Values = {
            cell: [_WORDS.get(x, x) if math.isfinite(x) else CellError.NUM for x in row[:count].tolist()]
            for cell, row in zip(cells, rows[1:], strict=True)
        }
        found = np.full(rows.shape[1], np.nan)
        found[:count] = [number(x) for x in self._machine.evaluate(node, self._place, values, count)]
        return found[places.ravel()].reshape(columns[0].shape)
