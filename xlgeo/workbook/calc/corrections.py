"""Library functions that formualizer lacks, or computes differently from Excel on ordinary data."""

import math
from bisect import bisect_right
from collections.abc import Callable
from itertools import chain

import numpy as np

from xlgeo.core.errors import CellError
from xlgeo.workbook.calc.delegated import delegate
from xlgeo.workbook.calc.regional import Regional, can_format, note
from xlgeo.workbook.calc.scope import Function, Scope, scalar_function, taking
from xlgeo.workbook.calc.syntax import Call, Constant, Node, Range
from xlgeo.workbook.calc.values import (
    Failure,
    Grid,
    Operand,
    Rows,
    Unknown,
    attempt,
    compare,
    each,
    finite,
    first_unknown,
    to_number,
    to_text,
)


def _grid(value: Operand) -> Grid:
    if type(value) is CellError:
        raise Failure(value)
    return value if type(value) is list else [[value]]


def _of_arrays(function: Callable[..., Operand]) -> Function:
    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        def one(row: int) -> Operand:  # row by row, since each row's arrays can be large
            arrays = [scope.as_array().contents(node, (row,))[0] for node in call.arguments]
            return first_unknown(arrays) or attempt(lambda: function(*map(_grid, arrays)))

        return [one(row) for row in rows]

    return evaluate


def _sumproduct(*grids: Grid) -> Operand:
    """Text counts as zero, even if it looks like a number."""
    if len({(len(grid), len(grid[0])) for grid in grids}) > 1:
        return CellError.VALUE
    factors = [list(chain.from_iterable(grid)) for grid in grids]
    kinds = set(map(type, chain(*factors)))
    if CellError in kinds:
        return next(value for value in chain(*factors) if type(value) is CellError)
    numbers = factors
    if kinds != {float}:
        numbers = [[value if type(value) is float else 0.0 for value in values] for values in factors]
    return finite(sum(numbers[0] if len(numbers) == 1 else map(math.prod, zip(*numbers, strict=True))))


def _matrix(operation: Callable[..., np.ndarray]) -> Function:
    def calculate(*grids: Grid) -> Operand:
        for value in chain.from_iterable(chain(*grids)):
            if type(value) is not float:
                return value if type(value) is CellError else CellError.VALUE
        try:
            with np.errstate(all="ignore"):
                result = np.asarray(operation(*map(np.array, grids)), dtype=float)
        except ValueError:
            singular = len(grids) == 1 and len(grids[0]) == len(grids[0][0])
            return CellError.NUM if singular else CellError.VALUE
        return result.tolist() if np.isfinite(result).all() else CellError.NUM

    return _of_arrays(calculate)


def _sorted_match(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """MATCH by bisection among the entries of the value's own type, so a header or a blank is passed over."""
    candidates: dict[tuple[int, type], list[tuple[int, Operand]]] = {}

    def position(source: Operand, value: Operand, order: Operand) -> Operand:
        grid, sign = _grid(source), -1 if to_number(order) < 0 else 1
        if type(value) is CellError or (len(grid) > 1 and len(grid[0]) > 1):
            return value if type(value) is CellError else CellError.NA
        value = 0.0 if value is None else value
        key = id(source), type(value)
        if key not in candidates:
            numbered = enumerate(chain.from_iterable(grid), 1)
            candidates[key] = [entry for entry in numbered if type(entry[1]) is type(value)]
        found = bisect_right(candidates[key], 0, key=lambda entry: sign * compare(entry[1], value))
        return float(candidates[key][found - 1][0]) if found else CellError.NA

    def one(value: Operand, source: Operand, order: Operand) -> Operand:
        return source if type(source) is Unknown else each(lambda *a: position(source, *a), [value], [order])[0]

    value, source, order = call.arguments
    sources = scope.contents(source, rows)
    return list(map(one, scope.scalars(value, rows), sources, scope.scalars(order, rows)))


def _exact_match(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """One cell's number that stands in a column, such as its greatest, needs no copy of that column in the library."""
    [inner] = call.arguments
    assert isinstance(inner, Call)
    sought, source, *_ = inner.arguments
    if len(rows) == 1 and isinstance(source, Range) and source.left == source.right:
        [value], [grid] = scope.scalars(sought, rows), scope.contents(source, rows)
        if type(value) is float and type(grid) is list:
            for position, [entry] in enumerate(grid, 1):
                if entry == value and type(entry) is float:
                    return [float(position)]
    return delegate(scope, inner, rows)


def _call(name: str, *arguments: Node | float) -> Call:
    return Call(name, tuple(Constant(item) if isinstance(item, float | int) else item for item in arguments))


def _lookup(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """MATCH, VLOOKUP and HLOOKUP: an exact search goes to the library, a sorted one is done here."""
    value, table, *rest = call.arguments
    if call.name == "MATCH":
        mode = rest[0] if rest else Constant(1.0)
        sorted_search = _call("sorted match", value, table, mode)
    else:
        mode = rest[1] if len(rest) > 1 else Constant(True)

        def index(along: Node | float, across: Node | float) -> Call:
            return _call("INDEX", table, *((along, across) if call.name == "VLOOKUP" else (across, along)))

        picked = index(_call("sorted match", value, index(0.0, 1.0), 1.0), rest[0])
        sorted_search = _call("IF", _call("<", rest[0], 1.0), Constant(CellError.VALUE), picked)
    exact_search = _call("exact match" if call.name == "MATCH" else "library", call)
    return scope.operands(_call("IF", mode, sorted_search, exact_search), rows)


def _vector_lookup(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    value, keys, *results = call.arguments
    keys = _call("array", keys)
    if results:
        return scope.operands(_call("INDEX", results[0], _call("sorted match", value, keys, 1.0)), rows)
    height, width = _call("ROWS", keys), _call("COLUMNS", keys)
    across, down = _call("HLOOKUP", value, keys, height), _call("VLOOKUP", value, keys, width)
    return scope.operands(_call("IF", _call(">", width, height), across, down), rows)


def _text(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def checked(text: Operand, code: Operand) -> Operand:
        if not can_format(to_text(code)):
            return Unknown(f"usa TEXT con el formato «{code}», que depende de Excel y de su configuración regional")
        return text

    return each(checked, delegate(scope, call, rows), scope.scalars(call.arguments[1], rows))


def _regional(kind: Regional, most_arguments: int) -> Function:
    """A library function that takes its separators from the settings, unless it gets more arguments."""

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        if len(call.arguments) <= most_arguments:
            note(kind)
        return delegate(scope, call, rows)

    return evaluate


def _search(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    lowered = (_call("LOWER", argument) for argument in call.arguments[:2])
    return delegate(scope, _call("SEARCH", *lowered, *call.arguments[2:]), rows)


def _recased(change: Callable[[str], str]) -> Function:
    """formualizer changes the case of ASCII letters only."""
    return taking(1, 1, scalar_function(lambda value: change(to_text(value))))


def _library(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    [inner] = call.arguments
    assert isinstance(inner, Call)
    return delegate(scope, inner, rows)


FUNCTIONS: dict[str, Function] = {
    "library": _library,
    "exact match": _exact_match,
    "sorted match": _sorted_match,
    "MATCH": taking(2, 3, _lookup),
    "VLOOKUP": taking(3, 4, _lookup),
    "HLOOKUP": taking(3, 4, _lookup),
    "LOOKUP": taking(2, 3, _vector_lookup),
    "SUMPRODUCT": taking(1, 255, _of_arrays(_sumproduct)),
    "MMULT": taking(2, 2, _matrix(np.matmul)),
    "MINVERSE": taking(1, 1, _matrix(np.linalg.inv)),
    "MDETERM": taking(1, 1, _matrix(np.linalg.det)),
    "TEXT": taking(2, 2, _text),
    "FIXED": _regional(Regional.WRITES, most_arguments=3),
    "NUMBERVALUE": _regional(Regional.READS, most_arguments=1),
    "SEARCH": taking(2, 3, _search),
    "UPPER": _recased(str.upper),
    "LOWER": _recased(str.lower),
    "PROPER": _recased(str.title),
}
